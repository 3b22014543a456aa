import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { load } from "js-yaml";
import { describe, expect, onTestFinished, test } from "vitest";
import { serve } from "./support/file-host.ts";
import { json, operation, project, ref, repository, spec } from "./support/project.ts";

const fixture = (name) => readFileSync(`${repository}e2e/fixtures/scanners/${name}`, "utf8");
const configured = (version, files, rest) =>
  project({ "specsite.config.json": { versions: [version], ...rest }, ...files });
const returning = (schema) =>
  spec({ paths: { "/a": { get: operation("a", { responses: { 200: { description: "OK", ...json(schema) } } }) } } });

async function server(handler) {
  const started = await serve(handler);
  onTestFinished(started.close);
  return started.origin;
}

test.each([
  ["ronasit.json", "storage/documentation.json"],
  ["auto-swagger.json", "storage/swagger/default.json"],
  ["realtydev.json", "public/swagger-1.0.0.json"],
  ["g4t.json", "storage/app/swagger/doc.json"],
  ["routebook.json", "public/routebook.json"],
  ["nicoandra.json", "resources/api/openapi.json"],
  ["laravel-data-docs.yaml", "storage/app/private/scribe/openapi.yaml"],
  ["nestjs.json", "openapi.json"],
  ["fastify.json", "openapi.json"],
  ["fastapi.json", "openapi.json"],
  ["drf-spectacular.yml", "schema.yml"],
  ["nicoandra.json", "api.json"],
  ["g4t.json", "storage/api-docs/api-docs.json"],
  ["realtydev.json", "swagger.yml"],
])("with no config, %s is found at %s and keeps its operations", async (name, path) => {
  const site = project({ [path]: fixture(name), "public/doc.json": "null" });
  const { status, stdout, stderr } = await site.run(["build", "--report", "r.json"]);
  expect(status, stderr).toBe(0);
  expect(stdout).toContain(`from ${path}`);
  const methods = Object.values(load(fixture(name)).paths).flatMap(Object.keys);
  expect(site.json("r.json").versions[0].operations).toHaveLength(
    methods.filter((key) => /^(get|put|post|patch|delete|head|options)$/i.test(key)).length,
  );
  expect(Object.values(site.files()).filter((text) => /eyJ[\w-]{8,}\.[\w-]{8,}\.|\d\|\w{40}/.test(text))).toEqual([]);
});

test("init writes a config that builds, and overwrites nothing", async () => {
  const site = project({
    "storage/swagger/a.json": spec({ info: { title: 'x"\ncommand: evil', version: "1" } }),
    "storage/swagger/b.json": spec({ info: { title: "B", version: "2" } }),
  });
  expect((await site.run(["init"])).stdout).toContain("Wrote specsite.config.yaml");
  expect(load(site.read("specsite.config.yaml"))).toEqual({
    title: 'x"\ncommand: evil',
    versions: [
      { id: "2", spec: "storage/swagger/b.json" },
      { id: "1", spec: "storage/swagger/a.json" },
    ],
  });
  expect((await site.run(["build", "--strict"])).status).toBe(0);
  site.write({ "pages/index.mdx": "Mine" });
  expect((await site.run(["init"])).stdout).toContain("Kept pages/index.mdx");
  expect(site.read("pages/index.mdx")).toBe("Mine");
});

test("init before the first scan writes a config that finds the scanner's output later", async () => {
  const site = project({});
  expect((await site.run(["init"])).stdout).toContain("No spec was found. Run your scanner");
  site.write({ "api.json": spec() });
  expect((await site.run(["build", "--strict"])).stdout).toContain("1 operation from api.json");
});

test("a glob gives a version for each file, and - reads standard input", async () => {
  const site = configured({ spec: "specs/*.json" }, { "specs/v1.json": spec(), "specs/v2.json": spec() });
  expect((await site.run(["build"])).stdout).toMatch(/\/v2\/.*\n.*\/v1\//);
  expect((await site.run(["build", "-"], { input: JSON.stringify(spec()) })).stdout).toContain(
    "1 operation from <stdin>",
  );
});

describe("a command", () => {
  const scanner = (code, version = {}) =>
    configured(
      { command: "node scan.cjs", ...version },
      { "scan.cjs": `const spec = ${JSON.stringify(JSON.stringify(spec()))}; ${code}` },
    );

  test.each([
    ["leaves a file", 'require("fs").writeFileSync("out.json", spec); console.log("Done")', { spec: "out.json" }],
    ["prints the spec after PHP's warnings", 'console.log("PHP Deprecated:  x() in /a.php on line 1\\n" + spec)', {}],
  ])("%s", async (_, code, version) => {
    expect(await scanner(code, version).run(["build"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("1 operation"),
    });
  });

  test.each([
    ['console.error("Class not found"); process.exit(3)', {}, /failed with exit status 3.*\n {2}\| Class not found/],
    ['console.log("Nothing to do")', {}, /did not print a spec.*\n {2}\| Nothing to do/],
    ["", { spec: "out.json" }, /neither wrote out.json nor printed a spec/],
    ["setInterval(() => {}, 1000)", { timeout: 0.5 }, /did not finish within 0.5 s/],
  ])("that goes wrong fails the build: %s", async (code, version, message) => {
    expect(await scanner(code, version).run(["build"])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
  });
});

describe("a URL", () => {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: the config's own syntax
  const headers = { "X-Key": "${DOCS_KEY}" };

  test("is tried again after passing faults, with headers from the environment that stay on its origin", async () => {
    const seen = [];
    const other = await server(
      (request, response) => seen.push(request.headers["x-key"]) && response.end(JSON.stringify(spec())),
    );
    const origin = await server((request, response) => {
      seen.push(request.headers["x-key"]);
      if (seen.length === 1) return request.destroy();
      return response.writeHead(seen.length === 2 ? 503 : 302, { location: other }).end();
    });
    const result = await configured({ spec: `${origin}/spec?token=hush`, headers }).run(["build"], {
      env: { DOCS_KEY: "k" },
    });
    expect(result.status, result.stderr).toBe(0);
    expect(seen).toEqual(["k", "k", "k", undefined]);
    expect(result.stdout).toContain(`${origin}/spec`);
    expect(result.stdout + result.stderr).not.toContain("hush");
  });

  test.each([
    [(_, response) => response.writeHead(401).end(), {}, "answered 401"],
    [() => {}, { timeout: 0.1 }, "no answer within 0.1 s"],
    [() => {}, { headers }, "DOCS_KEY is not set"],
  ])("that fails says why: %#", async (handler, version, message) => {
    expect(await configured({ spec: await server(handler), ...version }).run(["build"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  });
});

describe("a $ref", () => {
  const secret = { type: "string", description: "HIDDEN-TEXT" };
  const published = async (site) => {
    const { stderr } = await site.run(["build"]);
    return {
      leaked: site.read("dist/1.0/openapi.json").includes("HIDDEN-TEXT"),
      refused: stderr.includes("[ref-refused]"),
    };
  };

  test("reads nothing outside the project, by path or by link, nor a hidden file, unless config allows it", async () => {
    const outside = project({ "secret.json": secret });
    for (const $ref of [
      outside.path("secret.json"),
      "./link.json",
      "./.private/secret.json",
      `file://${outside.path("secret.json")}`,
    ]) {
      const site = configured(
        { spec: "api.json" },
        { "api.json": returning({ $ref }), ".private/secret.json": secret },
      );
      symlinkSync(outside.path("secret.json"), site.path("link.json"));
      expect(await published(site), $ref).toEqual({ leaked: false, refused: true });
    }
    const allowed = configured(
      { spec: "api.json" },
      { "api.json": returning({ $ref: outside.path("secret.json") }) },
      { refs: { allow: [outside.root] } },
    );
    expect(await published(allowed)).toEqual({ leaked: true, refused: false });
  });

  test("fetches from another host only when config allows it", async () => {
    let requests = 0;
    const origin = await server((_, response) => ++requests && response.end(JSON.stringify(secret)));
    const files = { "api.json": returning({ $ref: `${origin}/a.json` }) };
    expect(await published(configured({ spec: "api.json" }, files))).toEqual({ leaked: false, refused: true });
    expect(requests).toBe(0);
    expect(await published(configured({ spec: "api.json" }, files, { refs: { allow: [origin] } }))).toEqual({
      leaked: true,
      refused: false,
    });
  });

  test("in a spec from a URL never reads a local file", async () => {
    const site = project({ "secret.json": secret });
    const origin = await server((_, response) =>
      response.end(JSON.stringify(returning({ $ref: `file://${site.path("secret.json")}` }))),
    );
    site.write({ "specsite.config.json": { versions: [{ spec: origin }], refs: { allow: ["."] } } });
    expect(await published(site)).toEqual({ leaked: false, refused: true });
  });
});

describe("limits hold under a memory cap", () => {
  const aliases = Array.from({ length: 12 }, (_, n) => `x-${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`).join("\n");
  test.each([
    ["aliases", () => `openapi: 3.0.0\nx-0: &a0 [lol]\n${aliases}`, "aliases expand it"],
    ["an alias inside itself", () => "openapi: 3.0.0\nx-a: &a [*a]", "contains itself"],
    ["JSON nesting", () => `{"openapi":"3.0.0","x":${"[".repeat(100_000)}${"]".repeat(100_000)}}`, "200 levels"],
    ["YAML nesting", () => `openapi: 3.0.0\nx: ${"[".repeat(100_000)}`, "200 levels"],
    ["values", () => `{"openapi":"3.0.0","x":[${"[],".repeat(6_000_000)}0]}`, "10,000,000 values"],
    ["size", () => Buffer.alloc(201 * 1024 * 1024, " "), "limit of 200 MB"],
    ["nothing to document", () => spec({ paths: [] }), "nothing to document"],
  ])("%s", async (_, content, cause) => {
    const result = await project({ "a.yaml": content() }).run(["build", "a.yaml"], {
      node: ["--max-old-space-size=128"],
    });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  });
});

test("no name in a spec writes outside the output folder", async () => {
  const names = ["../../out", "..", "/etc/x", "a\\..\\b", "__proto__", "constructor", "index.html", "\0", "%2e%2e"];
  const paths = Object.fromEntries(
    names.map((name) => [
      `/${name}`,
      { get: operation(name, { tags: [name], responses: { 200: { description: "OK", ...json(ref("__proto__")) } } }) },
    ]),
  );
  const schemas = Object.fromEntries(
    names.map((name) => [name, { type: "object", properties: Object.fromEntries(names.map((key) => [key, {}])) }]),
  );
  const site = project({
    "deep/api.json": spec({ info: { title: "A", version: "../../v" }, paths, components: { schemas } }),
  });
  const result = await site.run(["build", "api.json"], { cwd: site.path("deep") });
  expect(result.stdout, result.stderr).toContain("/v/  9 operations");
  expect([
    readdirSync(site.root),
    readdirSync(site.path("deep")),
    readdirSync(site.path("deep/dist/v/schemas"), { withFileTypes: true }).filter((entry) => entry.isDirectory())
      .length,
  ]).toEqual([["deep"], ["api.json", "dist"], names.length]);
});

test("repairs are counted by rule, listed on request, and can be turned off; --strict fails on warnings only", async () => {
  const files = { "api.json": returning({ type: "object", properties: { a: { type: "int" }, b: { type: "bool" } } }) };
  const site = configured({ spec: "api.json" }, files);
  expect(await site.run(["build", "--strict"])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/2 {2}type-names/),
  });
  expect((await site.run(["build", "--verbose"])).stderr).toMatch(/api.json:\d+:\d+: The type "bool" was translated/);

  const off = configured({ spec: "api.json" }, files, { repair: { "type-names": false } });
  await off.run(["build"]);
  expect(off.read("dist/1.0/openapi.json")).toContain('"type": "int"');

  site.write({ "api.json": spec({ servers: [] }) });
  expect((await site.run(["build", "--strict"])).status).toBe(1);
  site.write({ "specsite.config.json": { versions: [{ spec: "api.json" }], servers: ["https://api.pets.example"] } });
  expect((await site.run(["build", "--strict"])).status).toBe(0);
});
