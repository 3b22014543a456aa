/** No output replaces an input, is cut short in silence, or changes who may read it. */
import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, linkSync, mkdirSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { bin, operation, project, spec } from "./support/project.ts";

function sources() {
  const site = project({
    "specsite.config.yaml":
      "versions: [{ spec: api.json }]\noverlays: overlay.yaml\nrecordings: run.har\nroutes: routes.json",
    "broken.yaml": "versions: 3",
    "api.json": spec({
      paths: { "/pets": { get: operation("listPets", { responses: { 200: { $ref: "ok.json" } } }) } },
    }),
    "ok.json": { description: "OK" },
    "overlay.yaml": "overlay: 1.0.0\nactions: [{ target: $.info, update: { description: Hello } }]",
    "run.har": { log: { entries: [] } },
    "routes.json": [],
    "pages/index.md": "Hello",
  });
  symlinkSync("ok.json", site.path("soft.json"));
  linkSync(site.path("ok.json"), site.path("hard.json"));
  return site;
}

test.each([
  "build --report api.json",
  "build --report pages/../hard.json",
  "build --report routes.json",
  "build --report pages/index.md",
  "build --config broken.yaml --report api.json",
  "build --config broken.yaml --report broken.yaml",
  "build --config broken.yaml --report ok.json",
  "export --out soft.json",
  "export --out run.har",
  "export api.json --out specsite.config.yaml",
  "export api.json --out overlay.yaml",
])("%s changes nothing", async (command) => {
  const site = sources();
  const before = site.files(".");
  expect(await site.run(command.split(" "))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("own sources"),
  });
  expect(site.files(".")).toEqual(before);
});

test("a build does not replace the folder that holds its spec", async () => {
  const site = project({ "api.json": spec() });
  await site.run(["build", "api.json"]);
  const before = site.files();
  expect((await site.run(["build", "dist/1.0/openapi.json", "--base", "/a/"])).stderr).toContain("own sources");
  expect(site.files()).toEqual(before);
});

test("an earlier report, export or site is replaced, and keeps its mode", async () => {
  const site = project({ "api.json": spec(), "r.json": { versions: [], problems: [] }, "out.json": spec() });
  mkdirSync(site.path("dist"));
  const modes = { dist: 0o750, "r.json": 0o600, "out.json": 0o664 };
  for (const [name, mode] of Object.entries(modes)) chmodSync(site.path(name), mode);
  expect((await site.run(["build", "api.json", "--report", "r.json"])).status).toBe(0);
  expect((await site.run(["export", "api.json", "--format", "postman", "--out", "out.json"])).status).toBe(0);
  expect([site.json("r.json").versions.length, site.json("out.json").item.length]).toEqual([1, 1]);
  for (const [name, mode] of Object.entries(modes)) expect(statSync(site.path(name)).mode & 0o777, name).toBe(mode);
});

test.each(["link", "link/docs"])("--out %s, with a dangling link, names its target", async (out) => {
  const site = project({ "api.json": spec() });
  symlinkSync("gone", site.path("link"));
  expect(await site.run(["build", "api.json", "--out", out])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("link: This is a link to gone, which does not exist."),
  });
});

function runInShell(script) {
  const site = project({
    "api.json": spec({ info: { title: "Pets", version: "1", description: "word ".repeat(50_000) } }),
  });
  const env = { ...process.env, NODE: process.execPath, BIN: bin };
  return spawnSync("bash", ["-c", `specsite() { "$NODE" "$BIN" "$@"; }; ${script}`], {
    cwd: site.root,
    env,
    encoding: "utf8",
  });
}

test
  .skipIf(!existsSync("/dev/full"))
  .each([
    "specsite export api.json > /dev/full",
    "specsite diff api.json api.json > /dev/full",
    "ulimit -f 100; specsite export api.json > cut.json",
  ])("%s fails, and says so", (script) => {
  expect(runInShell(script)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Standard output cannot be written"),
  });
});

test("a closed pipe is quiet", () => {
  expect(runInShell("set -o pipefail; specsite export api.json | head -c 1")).toMatchObject({ status: 0, stderr: "" });
});
