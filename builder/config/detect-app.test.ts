import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { detectApp } from "./detect-app.ts";
import { resolvePagesFolder } from "./pages-folder.ts";

function folderWith(files) {
  const root = mkdtempSync(join(tmpdir(), "specsite-app-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return root;
}

const needs = (...names) => ({
  "package.json": JSON.stringify({ devDependencies: Object.fromEntries(names.map((name) => [name, "1"])) }),
});

test.each([
  [{ "next.config.mjs": "" }, "Next.js"],
  [needs("next"), "Next.js"],
  [{ "pages/_app.tsx": "" }, "Next.js"],
  [{ "nuxt.config.ts": "" }, "Nuxt"],
  [needs("astro", "vite"), "Astro"],
  [{ "vite.config.js": "" }, "Vite"],
  [{ "vite.config.js": "", "public/index.php": "" }, "PHP"],
  [{ "config/application.rb": "" }, "Rails"],
  [{ Gemfile: 'gem "rails", "~> 7"' }, "Rails"],
  [{ "manage.py": "" }, "Django"],
  [{ "shop/wsgi.py": "" }, "Django"],
  [needs("@sveltejs/kit"), "SvelteKit"],
  [needs("react-scripts"), "Create React App"],
  [needs("express"), "Node.js"],
  [needs("specsite", "react", "vitest"), undefined],
  [{ "package.json": "{", "public/index.html": "", Gemfile: 'gem "rake"' }, undefined],
])("%j is %s", (files, name) => {
  expect(detectApp(folderWith(files))?.name).toBe(name);
});

const guide = { "pages/about.md": "# About" };
const attached = { "pages/list.mdx": "---\noperation: listPets\n---\n" };

test.each([
  [guide, true, undefined],
  [{ ...guide, artisan: "", "vite.config.js": "" }, true, undefined],
  [{ ...guide, "vite.config.js": "" }, true, undefined],
  [{ ...guide, "vite.config.js": "", "index.html": "" }, false, "note"],
  [{ ...guide, ...needs("vite") }, false, "note"],
  [{ ...guide, "manage.py": "" }, false, "note"],
  [{ ...attached, "manage.py": "" }, true, undefined],
  [{ ...attached, "manage.py": "", "pages/views.py": "" }, false, "warning"],
  [{ ...attached, "next.config.js": "" }, false, "warning"],
  [{ "next.config.js": "", "pages/index.tsx": "" }, false, undefined],
])("with %j, pages/ is taken: %s", (files, isTaken, severity) => {
  const [root, problems] = [folderWith(files), []];
  expect(resolvePagesFolder(undefined, root, detectApp(root), problems).folder !== undefined).toBe(isTaken);
  expect(problems[0]?.severity).toBe(severity);
});
