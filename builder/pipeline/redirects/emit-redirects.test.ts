import { expect, test } from "vitest";
import type { Problem } from "../../base/problem.ts";
import { resolveRedirects } from "../../config/redirects.ts";
import { type FilesInMemory, memoryOutput } from "../../output/memory-output.ts";
import { emitRedirects, type RedirectedSite } from "./emit-redirects.ts";
import { listMovedPages } from "./version-redirects.ts";

const PAGES = ["", "v2/", "v2/new/", "v2/tags/th\u00e9/", "latest/new/"];

function emit(written: Record<string, string>, moved: [string, string][] = [], more: Partial<RedirectedSite> = {}) {
  const paths = ["v2/openapi.json", ...PAGES.flatMap((page) => [`${page}index.html`, `${page}index.md`])];
  const files: FilesInMemory = new Map(paths.map((path) => [path, () => "real"]));
  const problems: Problem[] = [];
  const site = {
    base: "/docs/",
    url: "https://example.com/docs/",
    file: undefined,
    latest: [{ from: "latest/", to: "v2/" }],
    pageUrls: PAGES.map((page) => `/docs/${encodeURI(page)}`),
    hasRules: true,
    mayHide: false,
    ...more,
  };
  const redirects = [...resolveRedirects(written, undefined, []), ...listMovedPages("v2/", { moved: new Map(moved) })];
  const rules = emitRedirects(redirects, site, memoryOutput(files, new Map()), problems);
  return {
    rules: rules.map(({ from, to }) => `${from} ${to}`),
    added: [...files.keys()].slice(paths.length),
    read: (path: string) => files.get(path)?.(),
    said: problems.map(({ severity, message }) => `${severity}: ${message}`),
  };
}

test.each([
  [{ "/a": "/v2/new" }, "/docs/a /docs/v2/new/", ["a/index.html", "a/index.md"]],
  [{ "/v1.2": "/" }, "/docs/v1.2 /docs/", ["v1.2/index.html", "v1.2/index.md"]],
  [{ "/a b.html": "/latest/new/#x" }, "/docs/a%20b.html /docs/latest/new/#x", ["a b.html"]],
  [{ "/swagger.json": "/latest/openapi.json" }, "/docs/swagger.json /docs/latest/openapi.json", []],
  [{ "/latest/a.md": "https://a.example" }, "/docs/v2/a.md https://a.example/", ["v2/a.md", "latest/a.md"]],
])("%j gives a rule and its files", (given, rule, added) => {
  expect(emit(given)).toMatchObject({ rules: [rule], added, said: [] });
});

test("an old address below an old file gets a rule, and no folder in that file's place", () => {
  const { rules, added } = emit({ "/a.html/b/": "/v2/", "/a.html": "/v2/" });
  expect([rules.length, added]).toEqual([2, ["a.html"]]);
});

test("a chain is one step, with each query and the last fragment", () => {
  expect(emit({ "/a": "/latest/b?x=1#a", "/v2/b/": "/c#b", "/c": "/v2/new/?y=2" }).rules).toEqual([
    "/docs/a /docs/v2/new/?y=2&x=1#b",
    "/docs/v2/b/ /docs/v2/new/?y=2#b",
    "/docs/c /docs/v2/new/?y=2",
  ]);
});

test.each([
  [{ "/a": "/b/", "/b": "/a/" }, {}, /^error: .* loop: \/a to \/b to \/a\.$/, 0],
  [{ "/v2/a/": "/latest/a" }, {}, /^error: .* loop/, 0],
  [{ "/a": "https://example.com/docs/a/" }, {}, /^error: .* loop/, 0],
  [{ "/": "/v2/" }, {}, /^error: .* would hide a page/, 0],
  [{ "/latest/new": "/v2/" }, {}, /^error: .* would hide a page/, 0],
  [{ "/v2/openapi.json/a/": "/v2/" }, {}, /^error: .* would hide the file \/v2\/openapi.json/, 0],
  [{ "/v2/New/": "/v2/new/" }, {}, /^warning: .* only in case/, 0],
  [{ "/a": "/v2/gone/" }, {}, /^warning: .* which the site does not have\.$/, 1],
  [{ "/a": "/v2/gone/" }, { mayHide: true }, /^warning: .* so it was left out\.$/, 0],
  [{ "/a.json": "/v2/openapi.json" }, { hasRules: false }, /^warning: .* a static host cannot redirect/, 1],
])("%j with %j is reported", (given, more, want, count) => {
  const { said, rules } = emit(given, [], more);
  expect(said[0]).toMatch(want);
  expect(rules).toHaveLength(count);
});

test("a page that a version moved leads on, with its twin and under latest/", () => {
  const { rules, read, said } = emit({ "/a": "/v2/tags/old/" }, [["tags/old/", "tags/th%C3%A9/"]]);
  expect(rules).toEqual(["/docs/a /docs/v2/tags/th%C3%A9/", "/docs/v2/tags/old/ /docs/v2/tags/th%C3%A9/"]);
  for (const folder of ["v2", "latest"]) {
    expect(read(`${folder}/tags/old/index.html`)).toContain('href="/docs/v2/tags/th%C3%A9/"');
    expect(read(`${folder}/tags/old/index.md`)).toContain("(</docs/v2/tags/th%C3%A9/index.md>)");
  }
  expect(said).toEqual([]);
});

test("a moved page gives way, in silence, to a real page and to the config", () => {
  const { rules, read, said } = emit({ "/v2/old/": "/" }, [
    ["new/", ""],
    ["old/", "new/"],
  ]);
  expect([rules, read("v2/new/index.html"), said]).toEqual([["/docs/v2/old/ /docs/"], "real", []]);
});
