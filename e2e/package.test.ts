/** The packed package, in a project that has only its `dependencies`. In the checkout, every other library is at hand. */
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import iconv from "iconv-lite";
import { globSync } from "tinyglobby";
import { parseSync, Visitor } from "vite";
import { beforeAll, expect, test } from "vitest";
import { listImports } from "../scripts/layers.ts";
import { json, operation, project, repository, spec } from "./support/project.ts";

const { dependencies, devDependencies } = JSON.parse(readFileSync(join(repository, "package.json"), "utf8"));
const user = project({ "package.json": { type: "module" } });
const installed = user.path("node_modules/specsite");
const readPacked = (file: string) => readFileSync(join(installed, file), "utf8");

beforeAll(() => {
  const pack = ["pack", repository, "--ignore-scripts", "--silent"];
  const tarball = execFileSync("npm", pack, { cwd: user.root, encoding: "utf8" }).trim();
  mkdirSync(installed, { recursive: true });
  execFileSync("tar", ["-xzf", user.path(tarball), "--strip-components=1", "-C", installed]);
  for (const name of Object.keys(dependencies)) {
    mkdirSync(dirname(user.path("node_modules", name)), { recursive: true });
    symlinkSync(join(repository, "node_modules", name), user.path("node_modules", name));
  }
});

/** Runs a script in the project, expects it to succeed, and gives what it printed. */
function runNode(script: string, ...args: string[]): string {
  const env = { ...process.env, NODE_PATH: "" };
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], { cwd: user.root, env });
  expect(status, `${stdout}${stderr}`).toBe(0);
  return String(stdout);
}

const specsite = (...args: string[]) => runNode(join(installed, "bin/specsite.js"), ...args);

/** The modules named in calls such as `__require("a")` and `createRequire(url)("a")`. */
function listRequires(file: string, source: string): string[] {
  const names: string[] = [];
  new Visitor({
    CallExpression({ callee, arguments: [first] }) {
      const called = callee.type === "CallExpression" ? callee.callee : callee;
      if (called.type !== "Identifier" || !/^(?:_*require|createRequire)(?:\$\d+)?$/.test(called.name)) return;
      if (first?.type === "Literal") names.push(String(first.value));
      if (first?.type === "TemplateLiteral") names.push(first.quasis[0].value.raw);
    },
  }).visit(parseSync(file, source).program);
  return names;
}

test("the packages that it imports are exactly its dependencies", () => {
  const files = globSync(["bin", "lib/**/*.{js,cjs,ts,cts}"], { cwd: installed, ignore: ["lib/app"] });
  const packages = files
    .flatMap((file) => [...listImports(file, readPacked(file)), ...listRequires(file, readPacked(file))])
    .filter((name) => !name.startsWith(".") && !isBuiltin(name))
    .map((name) => /^(?:@[^/]+\/)?[^/]+/.exec(name)?.[0]);
  expect(new Set(packages)).toEqual(new Set(Object.keys(dependencies)));
});

test.each(["@shikijs/langs", "@shikijs/engine-oniguruma"])("%s has the version of the bundled shiki", (name) => {
  expect(dependencies[name]).toBe(devDependencies.shiki);
});

test.each([
  ["builder/NOTICES.txt", /## zod .*\n\nMIT License/],
  ["builder/NOTICES.txt", /## @redocly\/openapi-core /],
  ["server/NOTICES.txt", /## react-dom /],
  ["libraries/beautiful-mermaid.NOTICES.txt", /## elkjs .*\n\nIts source code is available/],
  ["types/zod/LICENSE", /MIT License/],
])("lib/%s has the notice %s", (file, notice) => {
  expect(readPacked(`lib/${file}`)).toMatch(notice);
});

test("it builds a page with a component, coloured code and a diagram, from a TypeScript config", () => {
  user.write({
    "mdx/api.json": spec(),
    "mdx/specsite.config.ts": `import { defineConfig } from "specsite";
      export default defineConfig({ versions: [{ id: "v1", spec: "api.json" }] });`,
    "mdx/sum.tsx": "export const Sum = () => <b>{40 + 2}</b>;",
    "mdx/pages/guide.mdx":
      'import { Sum } from "../sum.tsx";\n\n# Guide\n\n<Sum />\n\n```php\necho 1;\n```\n\n```mermaid\ngraph TD\n  A --> B\n```\n',
  });
  specsite("build", "--config", "mdx/specsite.config.ts", "--out", "mdx-site");
  const page = Object.values(user.files("mdx-site")).find((text) => text.includes("<b>42</b>"));
  expect(page).toContain("--code-dark:");
  expect(page).toMatch(/<figure[^>]*diagram.*<svg/s);
});

test("it reads a spec in two files, one with comments and in Windows-1251", () => {
  const description = "Список всех питомцев, которые сейчас живут в нашем магазине";
  const responses = { 200: { description: "OK", ...json({ $ref: "pet.json" }) } };
  user.write({
    "split/api.json": spec({ paths: { "/pets": { get: operation("listPets", { responses }) } } }),
    "split/pet.json": iconv.encode(`// A pet\n${JSON.stringify({ type: "object", description })}`, "win1251"),
  });
  specsite("build", "split/api.json", "--out", "split-site");
  expect(Object.values(user.files("split-site")).join()).toContain(description);
});

test("its exports have types, and bad input rejects with the exported BuildError", () => {
  user.write({
    "api/tsconfig.json": { compilerOptions: { strict: true, module: "nodenext", target: "es2023", types: [] } },
    "api/use.ts": `import { build, BuildError, defineConfig } from "specsite";
      // @ts-expect-error: there is no such driver
      defineConfig({ ui: { drivers: ["other"] } });
      const config = defineConfig({ versions: [{ spec: "absent.json" }] });
      await build({ config }).catch((error: unknown) => console.log(error instanceof BuildError));`,
  });
  runNode(join(repository, "node_modules/typescript/bin/tsc"), "--project", "api");
  expect(runNode("api/use.js")).toBe("true\n");
});
