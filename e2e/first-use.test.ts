/** What a new user meets in an app's repository: the output folder, the server, and the route list. */
import { existsSync } from "node:fs";
import { load } from "js-yaml";
import { describe, expect, onTestFinished, test } from "vitest";
import { build } from "../lib/builder/index.js";
import { operation, project, spec, start } from "./support/project.ts";

describe("out", () => {
  test("init leaves dist to a NestJS app, and build and preview follow", async () => {
    const site = project({
      "nest-cli.json": {},
      "package.json": { name: "bookshop-api" },
      "dist/main.js": "the app",
      "openapi.json": spec({ info: { title: "", version: "1" } }),
    });
    await site.run(["init"]);
    expect(load(site.read("specsite.config.yaml"))).toMatchObject({ title: "Bookshop API", out: "docs-site" });
    expect((await site.run(["build"])).stdout).toMatch(/Built docs-site .*See it with: specsite preview\n/s);
    expect(site.files()).toEqual({ "main.js": "the app" });

    const preview = start(["preview", "--port", "0"], { cwd: site.root });
    onTestFinished(() => void preview.child.kill());
    const [, url] = await preview.until(/Serving docs-site at (\S+)/);
    expect(await (await fetch(`${url}1/`)).text()).toContain("Bookshop API");
  });

  test("is relative to the config, gives way to --out, and holds no report", async () => {
    const site = project({ "docs/specsite.config.yaml": "out: site", "docs/openapi.json": spec() });
    const options = { cwd: site.root, config: "docs/specsite.config.yaml" };
    await expect(build({ ...options, report: "docs/site/r.json" })).rejects.toThrow(/output folder/);
    expect(existsSync(site.path("docs/site"))).toBe(false);
    expect((await build(options)).out).toBe(site.path("docs/site"));
    const { stdout } = await site.run(["build", "--out", "dist"], { cwd: site.path("docs") });
    expect(stdout).toContain("specsite preview dist\n");
  });
});

describe("a local server", () => {
  const local = "http://localhost:8000/api";
  const overlay = (target, update) => ({
    overlay: "1.0.0",
    info: { title: "o", version: "1" },
    actions: [{ target, update }],
  });
  const exportWith = async (config, args = [], files = {}) => {
    const site = project({ "api.json": spec({ servers: [{ url: local }] }), "specsite.config.json": config, ...files });
    const { status, stdout, stderr } = await site.run(["export", ...args]);
    return { status, stderr, servers: status === 0 && JSON.parse(stdout).servers };
  };

  test("from the scanner is warned about, with a flag that keeps its path", async () => {
    const { stderr } = await exportWith({ overlays: "o.json" }, [], { "o.json": overlay("$.info", { title: "Shop" }) });
    expect(stderr).toContain("--server https://api.example.com/api,");
  });

  test.each([
    ["the flag", { versions: [{ spec: "api.json", servers: ["https://old.example"] }] }, ["--server", local], {}],
    ["config", { servers: [local] }, [], {}],
    ["an overlay", { overlays: "o.json" }, [], { "o.json": overlay("$.servers[0]", { url: local }) }],
  ])("from %s is not", async (_name, config, args, files) => {
    const { servers, stderr } = await exportWith(config, args, files);
    expect(servers, stderr).toEqual([{ url: local }]);
    expect(stderr).not.toContain("warning");
  });

  test.each(["api.example.com", "localhost:8000", "https://me:secret@api.example.com", "https://a.example/?key=1"])(
    "is not replaced by %s",
    async (server) => {
      const { status, stderr } = await exportWith({}, ["--server", server]);
      expect([status, stderr]).toEqual([2, expect.stringMatching(/^--server must(?!.*secret)/)]);
      await expect(build({ cwd: project().root, server })).rejects.toThrow("The server must");
    },
  );
});

test("a schema.yml that is no spec, or lies beside one, is passed over", async () => {
  const other = await project({ "schema.yml": "models: [{{ broken" }).run(["check"]);
  expect(other.stderr).toContain("No spec was found");
  const both = project({ "schema.yml": spec({ info: { title: "Old", version: "9" } }), "openapi.json": spec() });
  expect(JSON.parse((await both.run(["check", "--format", "json"])).stdout).versions).toHaveLength(1);
});

test("a missing route counts once, against the version whose paths it shares", async () => {
  const get = { get: operation("find", { summary: "Find a pet by name" }) };
  const site = project({
    "specsite.config.json": { versions: ["v2", "v1"].map((id) => ({ id, spec: `${id}.json` })) },
    "v1.json": spec({ paths: { "/api/v1/pets": get } }),
    "v2.json": spec({ paths: { "/api/v2/pets": get } }),
    "routes.json": [
      { method: "GET|HEAD", uri: "api/v2/pets/{name?}" },
      { method: "PUT|PATCH", uri: "api/v1/owners/{owner}", domain: "a.example" },
      { method: "PUT|PATCH", uri: "api/v1/owners/{owner}", domain: "b.example" },
      { method: "POST", uri: "oauth/token" },
    ],
  });
  const { status, stdout } = await site.run([
    "check",
    "--routes",
    "routes.json",
    "--min-coverage",
    "70",
    "--format",
    "json",
  ]);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    coverage: { documented: 2, total: 3, percent: 66.6, missingRoutes: 1 },
    versions: [{ coverage: { percent: 100 } }, { id: "v1", coverage: { percent: 50, missingRoutes: 1 } }],
  });
});
