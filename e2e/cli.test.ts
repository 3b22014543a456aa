import { mkdirSync, readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { operation, project, repository, spec, start } from "./support/project.ts";

test("builds named specs with no config, newest first, and reports their addresses", async () => {
  const site = project({
    "old.json": spec({ info: { title: "Pets", version: "1.9" } }),
    "new.yaml": "openapi: 3.1.0\ninfo: {title: Pets, version: 1.10}\npaths:\n  /pets/{id}:\n    $ref: ./pet.yaml",
    "pet.yaml":
      "get:\n  parameters: [{name: id, in: path, required: true, schema: {type: string}}]\n  responses: {200: {description: A pet}}",
  });
  const result = await site.run(["build", "old.json", "new.yaml", "--base", "docs", "--report", "report.json"]);
  expect(result.status, result.stderr).toBe(0);
  expect(result.stderr).toContain("Building 1.10\n");
  expect(result.stdout).toContain("/docs/1.10/  1 operation from new.yaml");
  expect(site.json("report.json").versions).toMatchObject([
    {
      id: "1.10",
      url: "/docs/1.10/",
      operations: [{ method: "GET", path: "/pets/{id}", url: "/docs/1.10/operations/get-pets-by-id/" }],
    },
    { id: "1.9", operations: [{ url: "/docs/1.9/operations/list-pets/" }] },
  ]);
  expect(site.read("dist/1.10/operations/get-pets-by-id/index.html")).toContain("A pet");
  expect(site.read("dist/index.html")).toContain("Version 1.10");
  expect(site.read("dist/1.9/index.html")).toContain("1.9 is an older version.");
  expect(site.read("dist/third-party-notices.txt")).toMatch(
    /## react-dom .*## redoc .*## swagger-ui-react .*Apache License/s,
  );
});

test("the same input gives the same bytes, and each page its own title", async () => {
  const site = project();
  for (const out of ["a", "b"])
    await site.run(["build", "--config", `${repository}specsite.config.yaml`, "--out", out]);
  const files = site.files("a");
  expect(files).toEqual(site.files("b"));
  const titles = Object.keys(files)
    .filter((name) => /^v\d\/.*html$/.test(name))
    .map((name) => /<title>(.*?)</.exec(files[name])[1]);
  expect(titles.length).toBeGreaterThan(80);
  expect(new Set(titles).size).toBe(titles.length);
  expect(Object.values(files).filter((text) => text.includes(repository) || text.includes(site.root))).toEqual([]);
});

describe("bad input gives the file, the line, the cause and a hint", () => {
  test.each([
    [
      { "specsite.config.yaml": "title: Pets\nversions:\n  - spec: a.json\n    depreciated: true" },
      [],
      /specsite.config.yaml:4:5: Unknown key "versions\[0\].depreciated".*\n {2}hint: Did you mean "deprecated"\?/,
    ],
    [
      { "specsite.config.yaml": "ui:\n  default: redok" },
      [],
      /yaml:2:3: "ui.default" must be redoc, swagger or plain, not "redok".*\n {2}hint: Did you mean "redoc"/,
    ],
    [{ "specsite.config.yaml": "accent: #f00" }, [], /yaml:1:1: "accent" must be text, not null.*\n.*quotes/],
    [
      { "specsite.config.ts": "\nthrow new Error('No luck')" },
      [],
      /specsite.config.ts:2: The config failed to run: No luck/,
    ],
    [
      { "a.json": '{\n"openapi": "3.0.0"\n"paths": {}}' },
      ["a.json"],
      /a.json:3:1: Invalid JSON: comma expected.*\n {2}hint: /,
    ],
    [
      { "a.yaml": "openapi: 3.0.0\npaths:\n  /a:\n    $ref: b.yaml", "b.yaml": "get:\n  a: b: c" },
      ["a.yaml"],
      /b.yaml:2:\d+: Invalid YAML.*\n {2}hint: /,
    ],
    [{ "api.json": spec() }, ["apo.json"], /apo.json: The file does not exist.*\n {2}hint: Did you mean "api.json"/],
  ])("%#", async (files, args, message) => {
    const { status, stderr } = await project(files).run(["build", ...args]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(status).toBe(1);
  });
});

test.each([
  [["biuld"], 'Did you mean "build"?'],
  [["build", "--otu", "x"], 'Did you mean "--out"?'],
  [["build", "--out"], "--out needs a value"],
  [["preview", "--port", "x"], "--port must be a number"],
  [[], "Usage:"],
])("wrong usage exits 2: %j", async (args, message) => {
  expect(await project().run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

describe("nothing is lost", () => {
  async function built() {
    const site = project({ "api.json": spec() });
    expect((await site.run(["build", "api.json"])).status).toBe(0);
    return [site, site.files()];
  }

  test("a failed build leaves the previous site, and still writes its report", async () => {
    const [site, before] = await built();
    site.write({ "pages/broken.mdx": "<Open>" });
    expect((await site.run(["build", "api.json", "--report", "r.json"])).status).toBe(1);
    expect(site.files()).toEqual(before);
    expect(site.json("r.json").problems).toMatchObject([{ severity: "error", file: "pages/broken.mdx" }]);
    expect(readdirSync(site.root).sort()).toEqual(["api.json", "dist", "pages", "r.json"]);
  });

  test.each(["SIGINT", "SIGKILL"])("so does one ended by %s, and the next build clears up", async (signal) => {
    const [site, before] = await built();
    site.write({
      "big.json": spec({
        paths: Object.fromEntries(Array.from({ length: 20_000 }, (_, n) => [`/p${n}`, { get: operation(`op${n}`) }])),
      }),
    });
    const running = start(["build", "big.json"], { cwd: site.root });
    await running.until(/Building/);
    running.child.kill(signal);
    expect((await running.done).status).toBe(signal === "SIGINT" ? 130 : null);
    expect(site.files()).toEqual(before);
    await site.run(["build", "api.json"]);
    expect(readdirSync(site.root).sort()).toEqual(["api.json", "big.json", "dist"]);
  });

  test("a folder with someone else's files is refused", async () => {
    const [site, before] = await built();
    site.write({ "dist/1.0/notes.txt": "mine" });
    for (const out of ["dist", "."]) {
      expect(await site.run(["build", "api.json", "--out", out])).toMatchObject({
        status: 1,
        stderr: expect.stringContaining("did not write"),
      });
    }
    expect(site.files()).toEqual({ ...before, "1.0/notes.txt": "mine" });
  });

  test("a rebuild drops old pages and keeps a host's own state", async () => {
    const [site] = await built();
    site.write({ "dist/.wrangler/state": "kept", "api.json": spec({ info: { title: "Pets", version: "2" } }) });
    await site.run(["build", "api.json"]);
    expect(Object.keys(site.files()).filter((name) => name.startsWith("1.0"))).toEqual([]);
    expect(site.read("dist/.wrangler/state")).toBe("kept");
  });

  test("the working folder can be the output", async () => {
    const site = project({ "api.json": spec() });
    mkdirSync(site.path("here"));
    for (const _ of [1, 2])
      expect((await site.run(["build", "../api.json", "--out", "."], { cwd: site.path("here") })).status).toBe(0);
    expect(site.read("here/index.html")).toContain("Pets");
  });
});

test("a Laravel app's web root is not copied, nor a spec in a public folder", async () => {
  const site = project({ "public/index.php": "<?php", "public/doc.json": spec(), "public/app.js": "" });
  await site.run(["build", "public/doc.json"]);
  expect(Object.keys(site.files()).filter((name) => /^(index.php|doc.json|app.js)/.test(name))).toEqual([]);
  const plain = project({ "public/doc.json": spec(), "public/app.js": "" });
  await plain.run(["build", "public/doc.json"]);
  expect(Object.keys(plain.files()).filter((name) => /^(doc.json|app.js)/.test(name))).toEqual(["app.js"]);
});

test("preview serves the site under its base, with a real 404", async () => {
  const site = project({ "api.json": spec() });
  await site.run(["build", "api.json", "--base", "/docs/"]);
  const preview = start(["preview", "--port", "0"], { cwd: site.root });
  try {
    const [url] = await preview.until(/http:\/\/127\.0\.0\.1:\d+\/docs\//);
    expect(await (await fetch(`${url}1.0/operations/list-pets`)).text()).toContain("List pets");
    const missing = await fetch(`${url}..%2fapi.json`);
    expect([missing.status, await missing.text()]).toEqual([404, expect.stringContaining("Page not found")]);
  } finally {
    preview.child.kill();
  }
});

test("the package's exports build from a .ts config", async () => {
  const site = project({
    "api.json": spec(),
    "specsite.config.ts":
      'import { defineConfig } from "specsite";\nconst title: string = "Typed";\nexport default defineConfig({ title, versions: [{ id: "v9", spec: "api.json" }] });',
  });
  const { build } = await import("specsite");
  expect((await build({ cwd: site.root })).versions[0].url).toBe("/v9/");
  expect(site.read("dist/v9/index.html")).toContain("Pets · Typed");
});
