import { globSync } from "tinyglobby";
import { beforeAll, expect, test } from "vitest";
import { project } from "./support/project.ts";

const responses = { 200: { description: "OK" } };
const api = (maxLength) => ({
  openapi: "3.0.3",
  info: { title: "Shop", version: "1" },
  paths: {
    "/": { get: { responses } },
    "/orders": { get: { responses, parameters: [{ name: "q", in: "query", schema: { type: "string", maxLength } }] } },
    "/orders/{id}/cancel": { post: { responses } },
  },
});
const versions = [
  { id: "v2", spec: "v2.json" },
  { id: "v1", spec: "v1.json" },
];
const create = (config) =>
  project({ "v1.json": api(9), "v2.json": api(5), "specsite.config.json": { versions, ...config } });
const english = create({});
const persian = create({ lang: "fa-IR", strings: { "nav.overview": "<خانه>", "shell.copy": '"</style>' } });

beforeAll(async () => {
  for (const site of [english, persian]) {
    const { status, stderr } = await site.run(["build"]);
    expect(status, stderr).toBe(0);
  }
});

const listFiles = (site, pattern) => globSync(pattern, { cwd: site.path("dist") }).sort();

test("addresses are the same in every language", () => {
  expect(listFiles(persian, "**/index.*")).toContain("v2/tags/general/index.html");
  expect(listFiles(persian, "**/index.*")).toEqual(listFiles(english, "**/index.*"));
});

test.each([
  ["v2/index.html", '<html lang="fa-IR" dir="rtl"'],
  ["v2/index.html", "پرش به محتوا"],
  ["v2/index.html", "&lt;خانه&gt;"],
  ["v2/index.html", '--word-copy:"\\22 \\3c /style>"'],
  ["v2/tags/general/index.md", "# عمومی"],
  ["v2/tags/orders/index.md", "لغو order"],
  ["v2/operations/get-orders/index.md", "## پارامترهای کوئری"],
  ["v2/changes/index.md", "اکنون به‌جای 9، حداکثر طول 5 دارد"],
])("%s has %s", (file, words) => {
  expect(persian.read(`dist/${file}`)).toContain(words);
});

test("a site ships its own language once, and no other", () => {
  const findHolders = (words) =>
    listFiles(persian, "**/*.{js,html,json}").filter((file) => persian.read(`dist/${file}`).includes(words));
  expect(findHolders("چیزی پیدا نشد")).toEqual([expect.stringMatching(/^_specsite\/start-/)]);
  expect(findHolders("Search guides, operations")).toEqual([]);
  expect(findHolders("Nichts gefunden")).toEqual([]);
});

test("diff prints English in a project of another language", async () => {
  const { stdout } = await persian.run(["diff", "v1.json", "v2.json"]);
  expect(stdout).toContain("now has a maximum length of 5, not 9");
});
