import { load } from "js-yaml";
import { describe, expect, test } from "vitest";
import { json, operation, project, ref, spec } from "./support/project.ts";

const string = { type: "string" };
const id = { name: "id", in: "path", required: true, schema: { type: "integer" } };

const shop = () =>
  spec({
    servers: [{ url: "http://localhost/api" }],
    paths: {
      "/v1/users": {
        get: operation("v1.users", { tags: ["user"], summary: "List" }),
        post: operation("v1.store", { tags: ["user"], security: [{ key: [] }], requestBody: json({ type: "object" }) }),
      },
      "/v1/users/{id}": {
        parameters: [id],
        get: operation("v1.show", {
          tags: ["user"],
          responses: { 200: { description: "", ...json(ref("App.Internal.User")) } },
        }),
      },
      "/v1/users/me": {
        get: operation("v1.me", {
          tags: ["user"],
          responses: { 200: { description: "Me", ...json(string, { example: "kept" }) } },
        }),
      },
      "/v2/orders": { get: operation("v2.orders", { tags: ["order"], "x-audience": ["partner"] }) },
    },
    components: {
      securitySchemes: { key: { type: "apiKey", in: "header", name: "X-Shop" } },
      schemas: {
        "App.Internal.User": { oneOf: [ref("App.Internal.Admin")], discriminator: { propertyName: "kind" } },
        "App.Internal.Admin": {
          type: "object",
          properties: { pay: { type: "Money" }, born: { type: "string", format: "birthday" } },
        },
      },
    },
  });

const configured = (config, files = {}, version = {}) =>
  project({
    "api.json": shop(),
    "specsite.config.json": { versions: [{ id: "v1", spec: "api.json", ...version }], ...config },
    ...files,
  });

async function exported(...args) {
  const { status, stdout, stderr } = await configured(...args).run(["export"]);
  expect(status, stderr).toBe(0);
  return { ...JSON.parse(stdout), stderr };
}

test("an overlay changes and removes, and warns of an action that matches nothing", async () => {
  const actions = [
    { target: "$.paths['/v1/users'].get", update: { summary: "All users" } },
    { target: "$.paths['/v1/users/{id}']", remove: true },
    { target: "$.paths['/nope']", update: { summary: "x" } },
  ];
  const result = await exported(
    { overlays: "o.json" },
    { "o.json": { overlay: "1.0.0", info: { title: "O", version: "1" }, actions } },
  );
  expect(result.paths["/v1/users"].get.summary).toBe("All users");
  expect([result.paths["/v1/users/{id}"], result.components.schemas]).toEqual([undefined, {}]);
  expect(result.stderr.match(/o.json:.*/g)).toEqual([
    expect.stringMatching(/^o.json:\d+:\d+: The target \$.paths\['\/nope'\] matches nothing/),
  ]);
});

test("a partial spec only adds", async () => {
  const partial = {
    paths: {
      "/v1/users": {
        get: { summary: "Mine", responses: { 200: { description: "Mine" }, 429: { description: "Slow" } } },
        put: operation("put"),
      },
      "/health": { get: operation("health") },
    },
    components: { schemas: { Extra: string, "App.Internal.Admin": string } },
  };
  const { paths, components } = await exported({}, { "p.json": partial }, { overlays: ["p.json"] });
  expect(paths).toMatchObject({
    "/v1/users": {
      get: { summary: "List", responses: { 200: { description: "OK" }, 429: { description: "Slow" } } },
      put: {},
    },
    "/health": { get: {} },
  });
  expect(components.schemas).toMatchObject({ Extra: string, "App.Internal.Admin": { type: "object" } });
});

test("config sets info, responses, types, formats and names", async () => {
  const result = await exported(
    {
      info: { title: "Site", description: "About" },
      securitySchemes: { key: { type: "http", scheme: "bearer" } },
      responses: { 200: "Done", 401: { description: "Sign in", addTo: "secured" } },
      types: { Money: { type: "integer", description: "Cents" } },
      formats: { birthday: { format: "date" } },
      rename: { schemas: { "App.": "Never.", "App.Internal.": "Public." }, tags: { user: "Users" } },
      tagOrder: ["order", "Users"],
    },
    {},
    { info: { title: "Version" }, servers: ["https://api.shop.example"] },
  );
  expect(result).toMatchObject({
    info: { title: "Version", description: "About" },
    tags: [{ name: "order" }, { name: "Users" }],
    stderr: expect.not.stringContaining("warning"),
  });
  expect(result.paths["/v1/users"].get.responses).toEqual({ 200: { description: "OK" } });
  expect(result.paths["/v1/users"].post).toMatchObject({
    tags: ["Users"],
    responses: { 401: { description: "Sign in" } },
  });
  expect(result.paths["/v1/users/{id}"].get.responses[200]).toEqual({
    description: "Done",
    ...json(ref("Public.User")),
  });
  expect(result.components.schemas).toEqual({
    "Public.User": {
      oneOf: [ref("Public.Admin")],
      discriminator: { propertyName: "kind", mapping: { "App.Internal.Admin": ref("Public.Admin").$ref } },
    },
    "Public.Admin": {
      type: "object",
      properties: { pay: { type: "integer", description: "Cents" }, born: { type: "string", format: "date" } },
    },
  });
});

test.each([
  [{ include: { paths: "/v1/**", methods: "GET" } }, ["v1.users", "v1.show", "v1.me"]],
  [{ exclude: { paths: ["/v1/users/{id}"], methods: ["post"] } }, ["v1.users", "v1.me", "v2.orders"]],
  [{ exclude: { operationIds: "v1.*" } }, ["v2.orders"]],
  [{ include: { tags: "Orders" }, rename: { tags: { order: "Orders" } } }, ["v2.orders"]],
  [{ include: { groups: "partner" } }, ["v2.orders"]],
  [{ exclude: { groups: "default" } }, ["v2.orders"]],
])("%j", async (config, ids) => {
  expect(JSON.stringify((await exported(config)).paths).match(/(?<="operationId":")[^"]+/g)).toEqual(ids);
});

test("one spec becomes several versions, and each can be exported as YAML", async () => {
  const versions = ["v2", "v1"].map((name) => ({ id: name, spec: "api.json", include: { paths: `/${name}/**` } }));
  const site = configured({ versions });
  expect((await site.run(["build"])).stdout).toMatch(/\/v2\/ {2}1 operation.*\n.*\/v1\/ {2}4 operations/);
  await site.run(["export", "--version", "v1", "--out", "out.yaml"]);
  expect(load(site.read("out.yaml"))).toEqual(site.json("dist/v1/openapi.json"));
  expect(await site.run(["export", "--out", "api.json"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("own sources"),
  });
});

test("transforms in a .ts config run before anything is hidden", async () => {
  const site = project({
    "api.json": shop(),
    "specsite.config.ts": `import { defineConfig, type Transform } from "specsite";
      const stamp: Transform = (spec, { version }) => { spec.info.title = version; spec.paths!["/v1/users"].get!["x-internal"] = true; };
      export default defineConfig({ versions: [{ id: "v7", spec: "api.json" }], transforms: [stamp, async (spec) => ({ ...spec, "x-big": 2n ** 63n })] });`,
  });
  const { stdout } = await site.run(["export"]);
  expect(stdout).toMatch(/"title": "v7".*"x-big": 9223372036854775808/s);
  expect(stdout).not.toContain("v1.users");
});

const entry = (method, path, status, response, request, headers = []) => ({
  request: {
    method,
    url: `http://localhost:8000${path}`,
    headers,
    ...(request && { postData: { mimeType: "application/json", text: JSON.stringify(request) } }),
  },
  response: {
    status,
    content: {
      mimeType: "application/json; charset=utf-8",
      encoding: "base64",
      text: Buffer.from(JSON.stringify(response)).toString("base64"),
    },
  },
});
const har = {
  log: {
    entries: [
      entry("POST", "/api/v1/users", 422, { message: "Bad" }, { name: "" }),
      entry(
        "POST",
        "/api/v1/users",
        200,
        { echo: "key is s3cr3t-value", next: "/a?page=2&token=abc", session: { id: "x" } },
        { name: "Ana", password: "hunter2" },
        [{ name: "X-Shop", value: "s3cr3t-value" }],
      ),
      entry("GET", "/api/v1/users/me", 200, { name: "Me" }),
      entry("GET", "/api/v1/users/7", 200, { name: "Seven" }),
      entry("GET", "/api/v1/reports/12", 200, {}),
    ],
  },
};

test("recordings give masked examples where there are none", async () => {
  const { paths } = await exported({ recordings: "*.har" }, { "run.har": har });
  const example = (holder) => holder.content["application/json"].example;
  expect(example(paths["/v1/users"].post.requestBody)).toEqual({ name: "Ana", password: "REDACTED" });
  expect(example(paths["/v1/users"].post.responses[200])).toEqual({
    echo: "key is REDACTED",
    next: "/a?page=2&token=REDACTED",
    session: { id: "REDACTED" },
  });
  expect(example(paths["/v1/users/me"].get.responses[200])).toBe("kept");
  expect([paths["/v1/users/{id}"].parameters[0].example, example(paths["/v1/users/{id}"].get.responses[200])]).toEqual([
    7,
    { name: "Seven" },
  ]);
});

describe("check", () => {
  const routes = [
    { method: "GET|HEAD", uri: "api/v1/users/{user}", middleware: ["api"] },
    { method: "PUT|PATCH", uri: "api/v1/users/{user}", middleware: ["api"] },
    { method: "GET|HEAD", uri: "dashboard", middleware: ["web"] },
    { method: "GET|HEAD", uri: "sanctum/csrf-cookie" },
  ];
  const files = {
    "run.har": har,
    "routes.json": routes,
    "pages/a.md": "---\noperation: v2.orders\n---\nOrders.",
    "pages/b.md": "---\noperation: gone\n---",
  };

  test("counts MDX in coverage, names what is lacking, and builds nothing", async () => {
    const site = configured({ recordings: "run.har" }, files);
    const { status, stdout, stderr } = await site.run(["check", "--routes", "routes.json", "--min-coverage", "33"]);
    expect(status, stderr).toBe(0);
    expect(stdout).toMatch(
      /user +25% \(1 of 4\)\n {2}order +100% \(1 of 1\)\n {2}Routes not in the spec {2}0% \(0 of 1\).*lacks a description for id.*Coverage: 33.3% \(2 of 6\)/s,
    );
    expect(stderr.match(/(?:A recording shows|The app has the route) [^,]+/g)).toEqual([
      "A recording shows POST /v1/users answering 422",
      "A recording shows GET /api/v1/reports/{id}",
      "The app has the route PUT|PATCH /api/v1/users/{user}",
    ]);
    expect(stderr).toContain("[orphaned-page]");
    expect(Object.keys(site.files(".")).filter((name) => name.includes("dist"))).toEqual([]);
  });

  test("gates on coverage and on redocly.yaml's rules, as JSON and as annotations", async () => {
    const low = await configured({}, files).run(["check", "--min-coverage", "41", "--format", "json"]);
    expect([low.status, JSON.parse(low.stdout).coverage]).toEqual([1, { documented: 2, total: 5, percent: 40 }]);
    const linted = await configured({}, { "redocly.yaml": "rules:\n  info-license: error" }).run([
      "check",
      "--format",
      "github",
    ]);
    expect([linted.status, linted.stdout]).toEqual([
      1,
      expect.stringMatching(/^::error file=api.json,line=3,col=\d+,title=redocly\/info-license::/m),
    ]);
  });

  test("has a page that is published only when config asks", async () => {
    for (const issuesPage of [true, false]) {
      const site = configured({ issuesPage }, files);
      await site.run(["build"]);
      expect(/40% \(2 of 5\).*orphaned-page/s.test(site.files()["v1/issues/index.html"])).toBe(issuesPage);
    }
  });
});

test.each([
  [
    { overlays: "x.json" },
    { overlay: "1.0.0", actions: [{ target: "$[", remove: true }] },
    /x.json:5:\d+: Invalid JSONPath/,
  ],
  [{ overlays: "x.json" }, { overlay: "9", actions: [] }, /x.json:1: This is not an Overlay/],
  [{ overlays: "x.json" }, { name: "x" }, /x.json:1: This is neither/],
  [{ recordings: "x.json" }, '{"log": {"entries": [{"req', /x.json:1:\d+: The file is cut off/],
  [{ recordings: "x.json" }, { log: { entries: [{}] } }, /x.json:4:\d+: Entry 1 has no request/],
  [{ routes: "x.json", issuesPage: true }, { routes: [] }, /x.json:1: This is not a list of routes/],
  [{ rename: { schemas: { "App.Internal.User": "A", "App.Internal.Admin": "A" } } }, "", /would both be named "A"/],
])("bad input to %j is an error that leaves the site whole", async (config, content, message) => {
  const site = configured({});
  await site.run(["build"]);
  const before = site.files();
  site.write({ "x.json": content, "specsite.config.json": { versions: [{ spec: "api.json" }], ...config } });
  expect(await site.run(["build"])).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  expect(site.files()).toEqual(before);
});
