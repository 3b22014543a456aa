import { expect, test } from "vitest";
import { startsOpen, trails, visibleRows } from "../../../site/data/nav-rows.ts";
import type { NavNode } from "../../../site/data/page.ts";
import { createSidebarViews } from "./sidebar-view.ts";

const makeTag = (name: string, operations: number): NavNode => ({
  label: name,
  route: `tags/${name}/`,
  children: Array.from({ length: operations }, (_, index) => ({
    label: `${name} ${index}`,
    route: `operations/${name}-${index}/`,
    method: "get",
  })),
});
const makeHeading = (label: string, ...children: NavNode[]): NavNode => ({ label, heading: true, children });

test.each<[string, NavNode[]]>([
  ["a small API, whose tags start open", [makeHeading("API", makeTag("a", 2), makeTag("b", 3))]],
  ["closed tags", [{ label: "Overview", route: "" }, makeHeading("API", makeTag("a", 20), makeTag("b", 20))]],
  ["two groups of one name", [makeHeading("G", makeTag("a", 20), makeTag("b", 1)), makeHeading("G", makeTag("a", 20))]],
  ["a group in a group", [{ label: "F", children: [{ label: "O", route: "o/", children: [makeTag("a", 40)] }] }]],
])("a view has the rows that the browser shows: %s", (_name, nav) => {
  const viewWith = createSidebarViews(nav);
  const byDefault = startsOpen(nav);
  for (const trail of trails(nav).values())
    for (const open of [trail, trail.slice(0, -1)]) {
      const want = visibleRows(nav, (key, node) => open.includes(key) || byDefault(node));
      const view = viewWith(open);
      const line = want.findLastIndex(({ key }) => key === trail.at(-1));
      expect(view.length).toBe(want.length);
      expect(view.findLine(trail.at(-1) ?? "")).toBe(line);
      expect(view.slice(0, Infinity)).toEqual(want);
      expect(view.slice(line, line + 3)).toEqual(want.slice(line, line + 3));
    }
});

test("the views of 3,000 tags share their rows", () => {
  const nav = Array.from({ length: 3000 }, (_, index) => makeTag(`t${index}`, 1));
  const viewWith = createSidebarViews(nav);
  const firstRows = [...trails(nav).values()].map((trail) => viewWith(trail.slice(0, 1)).slice(0, 1)[0]);
  // The first tag's row is open in its own view, and closed in all others.
  expect(new Set(firstRows).size).toBe(2);
});
