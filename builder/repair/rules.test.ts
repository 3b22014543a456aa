import { describe, expect, test } from "vitest";
import { json, operation, ref, spec } from "../../e2e/support/project.ts";
import { repair, review } from "./repair.ts";

function run(document, options) {
  const problems = [];
  review(repair(document, "", problems, options), "", problems, options);
  return {
    ...document,
    codes: problems.map(({ code }) => code),
    warnings: problems.filter(({ severity }) => severity === "warning"),
  };
}

const [string, integer] = [{ type: "string" }, { type: "integer" }];
const object = (properties, required) => ({ type: "object", properties, ...(required && { required }) });
const list = (items) => ({ type: "array", items });
const inPath = (name, rest) => ({ name, in: "path", required: true, schema: string, ...rest });

describe("schemas", () => {
  test.each([
    ["empty-arrays", { type: "object", properties: [], required: [], enum: [] }, object({})],
    ["empty-arrays", object({ a: [], b: list([]) }), object({ a: {}, b: list({}) })],
    ["nulls", { type: "integer", description: null, example: "", default: null }, { type: "integer", default: null }],
    ["key-spelling", { max_length: 3, readonly: true }, { maxLength: 3, readOnly: true }],
    ["containers", object({ a: "string", b: "#/components/schemas/User" }), object({ a: string, b: ref("User") })],
    ["containers", object([{ name: "a", type: "string" }]), object({ a: string })],
    [
      "value-types",
      { nullable: "true", maximum: "255", title: 5, enum: { 0: "a", 2: "b" } },
      { nullable: true, maximum: 255, title: "5", enum: ["a", "b"] },
    ],
    ["value-types", { enum: { a: "First" } }, { enum: ["a"], "x-enumDescriptions": { a: "First" } }],
    [
      "required-flags",
      object({ a: { ...string, required: "true" }, b: { ...string, required: false } }),
      object({ a: string, b: string }, ["a"]),
    ],
    ["json-examples", { ...object({}), example: '{"a": [1]}' }, { ...object({}), example: { a: [1] } }],
    ["enum-values", { type: "integer", enum: ["1", "2"], default: "1" }, { type: "integer", enum: [1, 2], default: 1 }],
    ["type-names", { type: "character varying(255)" }, { type: "string", maxLength: 255 }],
    ["type-names", { type: "bigint unsigned" }, { type: "integer", format: "int64" }],
    ["type-names", { type: "?datetime" }, { type: "string", format: "date-time", nullable: true }],
    ["type-names", { type: "bool[]" }, list({ type: "boolean" })],
    ["type-names", { type: "mixed" }, {}],
    ["type-names", { type: "App\\Models\\User" }, { allOf: [ref("User")] }],
    ["type-names", { type: "Money" }, { description: "The spec gives the type as `Money`, and does not define it." }],
    ["array-items", { type: "array" }, list({})],
    ["array-items", list([string]), list(string)],
    ["array-items", { type: "array", properties: { items: string } }, list(string)],
    [
      "schema-dialect",
      { type: ["integer", "null"], exclusiveMinimum: 0 },
      { type: "integer", nullable: true, minimum: 0, exclusiveMinimum: true },
    ],
    ["schema-dialect", { type: "string", nullable: true }, { type: ["string", "null"] }, "3.1.0"],
    ["schema-dialect", { nullable: true, allOf: [ref("User")] }, { anyOf: [ref("User"), { type: "null" }] }, "3.1.0"],
    [
      "schema-dialect",
      { prefixItems: [string], additionalItems: false },
      { prefixItems: [string], items: false },
      "3.1.0",
    ],
    ["schema-dialect", { minimum: 1, exclusiveMinimum: true }, { exclusiveMinimum: 1 }, "3.1.0"],
    ["patterns", { pattern: "/^\\d{5}$/u" }, { pattern: "^\\d{5}$" }],
    ["patterns", { pattern: "#^a[b-d\\s]\\d$#i" }, { pattern: "^[aA][b-dB-D\\s]\\d$" }],
    ["ref-spelling", { $ref: "#components/schemas/User" }, ref("User")],
    ["ref-spelling", { $ref: "User" }, ref("User")],
    ["ref-spelling", { $ref: "#/definitions/user" }, ref("User")],
    ["deep-refs", ref("User/properties/id"), ref("User.id")],
    [
      "ref-siblings",
      { ...ref("User"), type: "object", description: "Owner" },
      { allOf: [ref("User")], description: "Owner" },
    ],
    [
      "dangling-refs",
      ref("Gone"),
      { description: "The spec refers to `#/components/schemas/Gone` here, but does not define it." },
    ],
    ["dangling-refs", ref("Subject"), { description: expect.stringContaining("does not define it") }],
    ["stray-keys", { ...string, unique: "true" }, { ...string, "x-unique": "true" }],
    [
      "required-names",
      { ...object({ id: string }, ["Id"]), additionalProperties: false },
      { ...object({ id: string }, ["id"]), additionalProperties: false },
    ],
    ["required-names", object({ a: string }, ["b"]), object({ a: string, b: {} }, ["b"])],
    [
      "rule-names",
      object({ "items.*.qty": integer, items: string }, ["items", "items.*.qty"]),
      object({ items: list(object({ qty: integer }, ["qty"])) }, ["items"]),
    ],
    [
      "rule-names",
      object({ address: { type: "array" }, "address.city": string }, ["address.city"]),
      object({ address: object({ city: string }, ["city"]) }),
    ],
    ["rule-names", object({ "roles[]": string }, ["roles[]"]), object({ roles: list(string) }, ["roles"])],
    [
      "rule-names",
      { ...object({ "a.b": string }), example: { a: { b: "x" } } },
      { ...object({ a: object({ b: string }) }), example: { a: { b: "x" } } },
    ],
    [
      "rule-names",
      object({ lines: list([object({ id: integer })]) }, ["lines.*.id"]),
      object({ lines: list(object({ id: integer }, ["id"])) }),
    ],
    [
      "rule-names",
      object({ "__proto__.*.polluted": string }),
      JSON.parse(JSON.stringify(object({ KEY: list(object({ polluted: string })) })).replace("KEY", "__proto__")),
    ],
  ])("%s: %j", (rule, given, wanted, openapi = "3.0.3") => {
    const result = run(
      spec({
        openapi,
        components: {
          schemas: structuredClone({ Subject: JSON.parse(JSON.stringify(given)), User: object({ id: integer }) }),
        },
      }),
    );
    expect(result.components.schemas.Subject).toEqual(wanted);
    expect(result.codes).toContain(rule);
    expect(result.warnings.length).toBe(JSON.stringify(result.components).includes("does not define") ? 1 : 0);
    expect(Object.keys(Object.prototype)).toEqual([]);
  });

  test.each([
    object({ "odata.count": integer, "odata.next": string }),
    object({ name: string, "name.keyword": string }),
    { ...object({ app: object({}), "app.name": string }), example: { "app.name": "x" } },
  ])("a real key with a dot stays: %j", (Subject) => {
    expect(
      run(spec({ components: { schemas: { Subject: structuredClone(Subject) } } })).components.schemas.Subject,
    ).toEqual(Subject);
  });

  test("braces leave a name, and refs follow", () => {
    const { components } = run(
      spec({ components: { schemas: { "users{id}Object": { ...string }, Holder: list(ref("users{id}Object")) } } }),
    );
    expect(components.schemas).toEqual({
      users_id_Object: { ...string, title: "users{id}Object" },
      Holder: list(ref("users_id_Object")),
    });
  });
});

describe("operations", () => {
  const optional = { description: "Optional: the path also works without this segment." };
  test.each([
    [
      "a/{id?}",
      { parameters: [inPath("id?", { required: false })] },
      "/a/{id}",
      { parameters: [inPath("id", optional)] },
    ],
    ["", {}, "/", {}],
    ["/a/{user:slug}", {}, "/a/{user}", { parameters: [inPath("user")] }],
    [
      "/a/{id}",
      { parameters: [inPath("id"), inPath("id", { description: "Which", schema: integer })] },
      "/a/{id}",
      { parameters: [inPath("id", { description: "Which", schema: integer })] },
    ],
    ["/a/{post}", { parameters: [inPath("id")] }, "/a/{post}", { parameters: [inPath("post")] }],
    [
      "/a",
      { parameters: [inPath("id")] },
      "/a",
      { parameters: [], description: expect.stringContaining("path parameter `id`") },
    ],
    ["/a/{id}", { parameters: [{ name: "id", in: null }] }, "/a/{id}", { parameters: [inPath("id", { schema: {} })] }],
    [
      "/a/{id}",
      { requestBody: { 0: inPath("id"), ...json(string) } },
      "/a/{id}",
      { parameters: [inPath("id")], requestBody: json(string) },
    ],
    [
      "/a",
      { parameters: [{ name: "q", in: "query", type: "int", enum: ["1"] }], consumes: [] },
      "/a",
      { parameters: [{ name: "q", schema: { type: "integer", enum: [1] } }] },
    ],
    [
      "/a",
      { responses: { "200 OK": "Fine", "4xx": [] } },
      "/a",
      { responses: { 200: { description: "Fine" }, "4XX": { description: "" } } },
    ],
    ["/a", { responses: { 200: ref("User") } }, "/a", { responses: { 200: json(ref("User")) } }],
    ["/a", { responses: [] }, "/a", { responses: { default: { description: "The spec documents no response." } } }],
    [
      "/a",
      { security: { key: "read write" }, tags: "pets" },
      "/a",
      { security: [{ key: ["read", "write"] }], tags: ["pets"] },
    ],
    ["/a", { security: [[]] }, "/a", { security: [{}] }],
    [
      "/a",
      { requestBody: { content: { "multipart/form-data": { schema: object({ "photos[]": string }) } } } },
      "/a",
      { requestBody: { content: { "multipart/form-data": { schema: object({ "photos[]": string }) } } } },
    ],
  ])("%s %j", (path, given, wantedPath, wanted) => {
    const { paths } = run(
      JSON.parse(
        JSON.stringify(
          spec({ paths: { [path]: { post: operation("a", given) } }, components: { schemas: { User: string } } }),
        ),
      ),
    );
    expect(Object.keys(paths)).toEqual([wantedPath]);
    expect(paths[wantedPath].post).toMatchObject(wanted);
  });

  test("two spellings of a path lose no operation", () => {
    const { paths } = run(
      spec({
        paths: { "/a": { get: operation("one") }, a: { put: operation("two") }, "//a": { get: operation("three") } },
      }),
    );
    expect(paths).toMatchObject({
      "/a": { get: { operationId: "one" }, put: { operationId: "two" } },
      "/a#2": { get: { operationId: "three" } },
    });
  });

  test("repeated ids all change, whatever their order", () => {
    const { paths } = run(
      spec({ paths: { "/a": { get: operation("index") }, "/b/{id}": { get: operation("index") } } }),
    );
    expect(Object.values(paths).map(({ get }) => get.operationId)).toEqual(["index_get_a", "index_get_b_by_id"]);
  });
});

test("security schemes get one type each, and an undefined one is named but not invented", () => {
  const result = run(
    spec({
      securityDefinitions: {
        key: { type: "apiKey", name: "K", in: "Header", scheme: "bearer" },
        jwt: { type: "bearer" },
        app: { type: "oauth2", flows: { application: { tokenUrl: "/t", scopes: [] } } },
      },
      security: [{ JWT: [] }, { ghost: [] }],
    }),
  );
  expect(result.components.securitySchemes).toEqual({
    key: { type: "apiKey", name: "K", in: "header", "x-scheme": "bearer" },
    jwt: { type: "http", scheme: "bearer" },
    app: { type: "oauth2", flows: { clientCredentials: { tokenUrl: "/t", scopes: {} } } },
  });
  expect(result.security).toEqual([{ jwt: [] }, { ghost: [] }]);
  expect(result.warnings).toMatchObject([{ code: "undefined-schemes", message: expect.stringContaining('"ghost"') }]);
});

test.each([
  [undefined, "names no server"],
  [[{ url: "http://localhost:8000/api" }], "readers cannot reach"],
  [[{ url: "http://shop.test" }], "readers cannot reach"],
  [[{ url: '{{ config("app.url") }}' }], "never filled in"],
])("servers %j get a warning that names the config key", (servers, words) => {
  expect(run(JSON.parse(JSON.stringify(spec({ servers })))).warnings).toMatchObject([
    { message: expect.stringContaining(words), hint: expect.stringContaining("config key servers") },
  ]);
});

describe("credentials", () => {
  const masked = (example, options) =>
    run(spec({ components: { schemas: { A: { example } } } }), options).components.schemas.A.example;
  const jwt = ["eyJhbGciOiJIUzI1NiJ9", "eyJzdWIiOiJtYWRlLXVwIn0", "c2lnbmF0dXJl"].join(".");
  test.each([
    [{ a: [`Bearer ${jwt}`] }, { a: ["Bearer REDACTED"] }],
    [`17|${"aB3".repeat(16)}`, "REDACTED"],
    ["curl -H 'Authorization: Bearer q8Zr2LmX91sTvB4nKd07'", "curl -H 'Authorization: Bearer REDACTED'"],
    [`-----BEGIN RSA ${"PRIVATE"} KEY-----\nAAAA\nBBBB\n-----END RSA PRIVATE KEY-----`, "REDACTED"],
    [
      { refresh_token: "def502".repeat(9), checksum: "def502".repeat(9) },
      { refresh_token: "REDACTED", checksum: "def502".repeat(9) },
    ],
    ["Bearer YOUR_ACCESS_TOKEN_HERE", "Bearer YOUR_ACCESS_TOKEN_HERE"],
    ["Basic authentication is supported", "Basic authentication is supported"],
  ])("%j", (given, wanted) => {
    expect(masked(given)).toEqual(wanted);
  });

  test("masking can be turned off", () => {
    expect(masked(jwt, { repair: { secrets: false } })).toBe(jwt);
  });
});

test.each([
  ["application/json", object({}), { a: 1 }],
  ["application/problem+json", undefined, { a: 1 }],
  ["application/json", string, '{"a": 1}'],
  ["text/plain", object({}), '{"a": 1}'],
])("a JSON string as the example of %s with the schema %j gives %j", (type, schema, value) => {
  const content = { [type]: { ...(schema && { schema }), examples: { small: { value: '{"a": 1}' } } } };
  const { paths } = run(spec({ paths: { "/a": { post: operation("add", { requestBody: { content } }) } } }));
  expect(paths["/a"].post.requestBody.content[type].examples.small).toEqual({ value });
});
