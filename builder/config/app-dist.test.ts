import { expect, test } from "vitest";
import { project } from "../../e2e/support/project.ts";
import { findDistOwner } from "./app-dist.ts";

const vite = { devDependencies: { vite: "7" } };

test.each([
  [{ "nest-cli.json": {} }, "nest-cli.json"],
  [{ "package.json": vite, "index.html": "" }, "vite in package.json"],
  [{ "tsconfig.json": '{ "compilerOptions": { /* out */ "outDir": "./dist" } }' }, "tsconfig.json"],
  [{ "package.json": { main: "dist/index.js" } }, "package.json"],
  [{ "package.json": { scripts: { start: "node dist/server.js" } } }, "package.json"],
  [{ "pyproject.toml": "[build-system]" }, "pyproject.toml"],
  [{ "package.json": vite, artisan: "" }, undefined],
  [{ "tsconfig.json": '{\n  // "outDir": "./dist",\n  "outDir": "dist-server"\n}' }, undefined],
  [{ "package.json": { scripts: { docs: "specsite build --out dist" } } }, undefined],
])("with %j, dist is taken by %s", (files, want) => {
  expect(findDistOwner(project(files).root)).toBe(want);
});
