import { expect, test } from "vitest";
import { navigationRenderer } from "./navigation-html.ts";

/** The sidebar of a route, in an API with one tag: each row's label, and each gap's number of rows. */
function listLines(operations: number, route: string) {
  const children = Array.from({ length: operations }, (_, at) => ({
    label: `o${at}`,
    route: `o${at}/`,
    method: "get",
  }));
  const nav = [
    { label: "Overview", route: "" },
    { label: "Tag", route: "tags/tag/", children },
  ];
  const { sidebar } = navigationRenderer({ nav, url: "/v1/" }, "/")(route);
  return [...sidebar.matchAll(/<bdi>(\w+)|--rows:(\d+)/g)].map(([, label, rows]) => label ?? Number(rows));
}

test("a long sidebar is cut to a window around the page's row", () => {
  const lines = listLines(400, "o50/");
  expect([lines.length, lines[0], lines[9]]).toEqual([28, "o41", "o50"]);
});

test("in a very large API, an operation has its own row in the same place, and its tag has the window", () => {
  expect(listLines(600, "o50/")).toEqual(["Tag", 8, "o50", 18]);
  expect(listLines(600, "o0/")).toEqual(["Tag", 1, "o0", 25]);
  expect(listLines(600, "tags/tag/").slice(0, 4)).toEqual(["Overview", "Tag", "o0", "o1"]);
});
