import { gzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { project, spec } from "./support/project.ts";

/** The most that a page may load before any driver, in gzipped bytes. The benchmark has the same bound on scripts. */
const BUDGETS = { js: 110_000, css: 8_000 };

const site = project({ "api.json": spec(), "specsite.config.json": { versions: [{ id: "v1", spec: "api.json" }] } });
beforeAll(async () => {
  const { status, stderr } = await site.run(["build"]);
  expect(status, stderr).toBe(0);
});

/** The scripts and style sheets that a page's tags load, with the shell and all that those import statically. */
function listShellFiles(html) {
  const tags = html.matchAll(/<(?:script|link)\b[^>]*\b(?:src|href)="\/_specsite\/([^"]+)"/g);
  const names = new Set([...tags].map(([, name]) => name));
  for (const name of names) {
    const pattern = name.startsWith("start-")
      ? /\bimport\("\.\/([^"]+)"/g
      : /\b(?:from|import)\s*["']\.\/([^"']+)["']/g;
    const imports = site.read(`dist/_specsite/${name}`).matchAll(pattern);
    for (const [, imported] of imports) names.add(imported);
  }
  return [...names];
}

test.each([
  ["v1/", "js"],
  ["v1/", "css"],
  ["v1/operations/list-pets/", "js"],
  ["v1/operations/list-pets/", "css"],
])("%s keeps the shell's %s within its budget", (page, kind) => {
  const names = listShellFiles(site.read(`dist/${page}index.html`)).filter((name) => name.endsWith(`.${kind}`));
  const bytes = names.reduce((sum, name) => sum + gzipSync(site.read(`dist/_specsite/${name}`)).length, 0);
  expect(names).toContainEqual(expect.stringMatching(/^main-/));
  expect(bytes, `the gzipped size of ${names.join(", ")}`).toBeLessThanOrEqual(BUDGETS[kind]);
});
