import { readdirSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { operation, project, spec } from "./support/project.ts";

const description = [
  "[A](#tag/berths/operation/listBerths) [B](#tag/Zakazy) [C](#section/Paging) [D](#notes) [E](#operation/gone)",
  '[F](#operation/purge) [G](#/staff/listBerths) [H](#tag/staff) <a name="notes"></a>',
].join(" ");
const site = project({
  "api.json": spec({
    info: { title: "T", version: "1", description: "# Paging\n\nTen." },
    paths: {
      "/boats": { get: operation("listBoats", { tags: ["Заказы"], description }) },
      "/berths": { get: operation("listBerths", { tags: ["berths"] }) },
      "/all": { delete: operation("purge", { tags: ["staff"], "x-internal": true }) },
    },
  }),
  "docs/start.mdx": "# Start\n\n[A](#/operations/listBerths) [B](/operations/list-boats/#query.page)",
  "specsite.config.json": { versions: [{ id: "v1", spec: "api.json" }], pages: "docs" },
});
const result = {};
beforeAll(async () => {
  Object.assign(result, await site.run(["build"]));
  expect(result.status, result.stderr).toBe(0);
});

test.each(["operations/list-boats/index.html", "operations/list-boats/index.md", "all/spec.json"])(
  "the links in %s lead to pages",
  (file) => {
    const text = site.read(`dist/v1/${file}`);
    for (const want of ["/v1/operations/list-berths/", `/v1/tags/${encodeURIComponent("заказы")}/`, "/v1/#paging"])
      expect(text).toContain(want);
    expect(text).not.toMatch(/#(?:tag|section|operation)\//);
  },
);

test("a guide may use an old link, or a field's", () => {
  const markdown = site.read("dist/v1/guides/start/index.md");
  expect(markdown).toContain("[A](/v1/operations/list-berths/) [B](/v1/operations/list-boats/#query.page)");
});

test("the download keeps the links as they were written", () => {
  expect(site.read("dist/v1/openapi.json")).toContain("[A](#tag/berths/operation/listBerths)");
});

test("only the dead link is warned about", () => {
  expect(`${result.stdout}${result.stderr}`.match(/The link #\S+/g)).toEqual(["The link #operation/gone"]);
});

test("no file names the hidden operation or its tag", () => {
  const files = readdirSync(site.path("dist/v1"), { recursive: true }).filter((name) => /\.\w+$/.test(name));
  expect(files.filter((name) => /purge|staff/.test(site.read(`dist/v1/${name}`)))).toEqual([]);
});
