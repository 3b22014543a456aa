import { expect, test } from "vitest";
import { json, operation, project, ref, spec } from "./support/project.ts";

const string = { type: "string" };
const internal = { "x-internal": true };
const shop = ({ mark = {}, tag = "Admin", paths = {}, ...rest } = {}) =>
  spec({
    servers: [{ url: "https://api.example.com" }],
    paths: {
      "/api/users/{id}": {
        get: operation("showUser", {
          tags: ["Users"],
          parameters: [{ name: "id", in: "path", required: true, schema: string }],
          responses: { 200: { description: "OK", ...json(ref("User")) } },
        }),
      },
      "/api/admin/costs": { get: operation("listCosts", { tags: [tag], ...mark }) },
      ...paths,
    },
    components: {
      schemas: { User: { type: "object", properties: { id: string, cost_price: { ...string, ...mark } } } },
    },
    ...rest,
  });

const configured = (config, files = {}) =>
  project({
    "api.json": shop(),
    "specsite.config.json": { versions: [{ id: "v1", spec: "api.json" }], ...config },
    ...files,
  });
const twoVersions = {
  versions: [
    { id: "v2", spec: "v2.json" },
    { id: "v1", spec: "api.json" },
  ],
};
const overlay = (...actions) => ({ "o.json": { overlay: "1.0.0", info: { title: "O", version: "1" }, actions } });

test.concurrent.each([
  [
    "filter values that match nothing",
    { exclude: { tags: ["admin"], paths: ["/admin"], methods: ["delet"], operationIds: ["{listCost,showUsers}"] } },
    {},
    [
      /"admin" under exclude.tags.*\n.*"Admin"/,
      /"\/admin" under.*\n.*"\/api\/admin\/\*\*"/,
      /"delet".*\n.*"delete"/,
      /"listCost".*\n.*"listCosts"/,
    ],
  ],
  [
    "a tag that one version has in another case",
    { ...twoVersions, exclude: { tags: ["Admin"] } },
    { "v2.json": shop({ tag: "ADMIN" }) },
    [/"Admin" under exclude.tags matches nothing in v2/],
  ],
  [
    "overlay actions that do nothing",
    { overlays: "o.json" },
    overlay(
      { target: "$.paths['/admin/costs']", remove: true },
      { target: "$.paths.*[?(@.operationId == 'listCost')]", remove: true },
      { target: "$..properties.costPrice", remove: true },
      { target: "$.paths['/api/admin/costs']", remove: false },
    ),
    [/is \$.paths\['\/api\/admin\/costs'\]/, /is .*'listCosts'/, /is \$..properties.cost_price/, /does nothing/],
  ],
  [
    "a value that is neither true nor false",
    {},
    { "api.json": shop({ mark: { "x-internal": "beta" } }) },
    [/neither true nor false/],
  ],
  [
    "marks that cannot hide",
    { overlays: "p.json" },
    {
      "api.json": shop({
        ...internal,
        paths: { "/a": { get: { responses: { 200: { description: "OK" }, ...internal } } } },
        mark: { "x-hidden": true },
      }),
      "p.json": { components: { schemas: { User: internal } } },
    },
    [/api.json:\d+:\d+: "x-internal" hides nothing/, /p.json:.*a partial spec only adds/, /"x-hidden" only takes/],
  ],
  [
    "hidden names in a page and in its partial",
    {},
    {
      "api.json": shop({ mark: internal }),
      "pages/a.mdx": 'import Part from "./_part.mdx"\n\nSend cost\\_price.\n\n<Part />',
      "pages/_part.mdx": "Call `GET /api/admin/costs`.",
    },
    [/a.mdx:3: "cost_price" is hidden/, /_part.mdx:1: "\/api\/admin\/costs" is hidden/],
  ],
  [
    "what an older version still publishes",
    twoVersions,
    { "v2.json": shop({ mark: internal }) },
    [
      /v2 hides the operation GET \/api\/admin\/costs, but it is published in v1/,
      /v2 hides the property "cost_price" of User/,
    ],
  ],
  [
    "an operation whose only security scheme is hidden",
    { security: [{ staff: [] }], securitySchemes: { staff: { type: "http", scheme: "basic", ...internal } } },
    {},
    [/Every security scheme of GET \/api\/users\/\{id\} and 1 other operation is hidden/],
  ],
])("--strict fails on %s", async (_, config, files, warnings) => {
  const { status, stderr } = await configured(config, files).run(["build", "--strict", "--verbose"]);
  for (const warning of warnings) expect(stderr).toMatch(warning);
  expect(status).toBe(1);
});

test.concurrent.each([
  [
    "a value that one version has",
    { ...twoVersions, exclude: { paths: ["/debug"], methods: ["head"] } },
    { "v2.json": shop({ paths: { "/debug": { get: operation("debug") } } }) },
  ],
  ["what a newer version releases", twoVersions, { "api.json": shop({ mark: internal }), "v2.json": shop() }],
  [
    "one spec divided into versions",
    { versions: ["users", "admin"].map((id) => ({ id, spec: "api.json", include: { paths: [`/api/${id}/**`] } })) },
    { "pages/a.md": "Call `/api/admin/costs`." },
  ],
])("--strict passes on %s", async (_, config, files) => {
  const { status, stderr } = await configured(config, files).run(["build", "--strict"]);
  expect(status, stderr).toBe(0);
});

test("x-hidden keeps a page, and links to it, but not its place in the sidebar", async () => {
  const site = configured(
    {},
    {
      "api.json": shop({ paths: { "/beta": { get: operation("beta", { tags: ["Trial"], "x-hidden": true }) } } }),
      "pages/a.md": "[Try it](/operations/beta/)",
    },
  );
  const { status, stderr } = await site.run(["build", "--strict"]);
  expect(status, stderr).toBe(0);
  expect(site.read("dist/v1/operations/beta/index.html")).toContain("/beta");
  expect(site.read("dist/v1/guides/a/index.html")).toContain('href="/v1/operations/beta/"');
  expect(site.read("dist/v1/nav.json")).not.toMatch(/beta|Trial/);
});
