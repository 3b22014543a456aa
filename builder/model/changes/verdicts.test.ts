import { expect, test } from "vitest";
import { json, operation, project, ref, spec } from "../../../e2e/support/project.ts";
import { repair } from "../../repair/repair.ts";
import { buildModel } from "../model.ts";
import { changesBetween } from "./changes.ts";

const [string, integer] = [{ type: "string" }, { type: "integer" }];
const object = (properties, rest) => ({ type: "object", properties, ...rest });
const array = (rest) => ({ type: "array", ...rest });
const text = (rest) => ({ ...string, ...rest });
const api = (post, rest) => spec({ openapi: "3.1.0", paths: { "/a": { post: operation("a", post) } }, ...rest });
const answer = (rest, status = 200) => ({ responses: { [status]: { description: "OK", ...rest } } });

/** The worst that is said of a change. */
function verdict(...documents) {
  const models = documents.map((document) => buildModel(repair(JSON.parse(JSON.stringify(document)), "", [])));
  const changes = changesBetween(...models).flatMap((change) => change.changes);
  if (changes.length === 0) return "same";
  return changes[0].possibly ? "possibly" : changes[0].breaking ? "breaking" : "safe";
}

const inRequest = (a, b, rest = []) =>
  verdict(...[a, b].map((one, side) => api({ requestBody: json(one) }, rest[side])));
const inResponse = (a, b) => verdict(...[a, b].map((one) => api(answer(json(one)))));
// biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
const when = (branch) => object({ a: string, b: string }, { if: { required: ["a"] }, then: branch });
const [sail, motor] = ["masts", "power"].map((name) => object({ [name]: integer }, { required: [name] }));
const either = { oneOf: [{ required: ["a"] }, { required: ["b"] }] };

test.each([
  ["a bound in allOf", { allOf: [{ ...integer, minimum: 1 }, { minimum: 0 }] }, { ...integer, minimum: 2 }],
  ["multipleOf", { ...integer, multipleOf: 2 }, { ...integer, multipleOf: 4 }],
  ["a pattern", string, text({ pattern: "^a" })],
  ["a second pattern", text({ pattern: "^a" }), { allOf: [text({ pattern: "^a" }), { pattern: "b$" }] }],
  ["a format", { ...integer, format: "int64" }, { ...integer, format: "int32" }],
  ["a schema", undefined, string],
  ["items", array(), array({ items: string })],
  ["a tuple's place", array({ prefixItems: [{}] }), array({ prefixItems: [string] })],
  ["a closed tuple", array({ prefixItems: [string] }), array({ prefixItems: [string], items: false })],
  ["unevaluatedItems", array({ prefixItems: [string] }), array({ prefixItems: [string], unevaluatedItems: string })],
  ["uniqueItems", array(), array({ uniqueItems: true })],
  ["contains", array(), array({ contains: string })],
  ["minContains", array({ contains: string }), array({ contains: string, minContains: 2 })],
  ["a map", object({}, { additionalProperties: true }), object({}, { additionalProperties: string })],
  ["unevaluatedProperties", object({}), object({}, { unevaluatedProperties: false })],
  ["patternProperties", object({}), object({}, { patternProperties: { "^a": string } })],
  ["propertyNames", object({}), object({}, { propertyNames: { maxLength: 3 } })],
  ["maxProperties", object({}), object({}, { maxProperties: 3 })],
  ["a required name with no property", { type: "object" }, { type: "object", required: ["a"] }],
  ["dependentRequired", object({}), object({}, { dependentRequired: { a: ["b"] } })],
  ["dependentSchemas", object({}), object({}, { dependentSchemas: { a: { required: ["b"] } } })],
  ["not", text({ not: { enum: ["a"] } }), text({ not: { enum: ["a", "b"] } })],
  ["then", when({}), when({ properties: { b: { maxLength: 1 } } })],
  ["contentSchema", text({ contentSchema: {} }), text({ contentSchema: integer })],
  ["an option", { oneOf: [sail, motor, string] }, { oneOf: [sail, motor] }],
  ["a second choice", { oneOf: [sail, motor] }, { allOf: [{ oneOf: [sail, motor] }, either] }],
  ["a limit beside a choice", object({ a: string }, either), object({ a: text({ maxLength: 1 }) }, either)],
  ["null in an enum", { type: ["string", "null"], enum: ["a", null] }, { type: ["string", "null"], enum: ["a"] }],
])("allowing less breaks a request, and allowing more a response: %s", (_, wide, narrow) => {
  expect([inRequest(wide, narrow), inRequest(narrow, wide)]).toEqual(["breaking", "safe"]);
  expect([inResponse(wide, narrow), inResponse(narrow, wide)]).toEqual(["safe", "breaking"]);
});

test.each([
  [["a"], "breaking"],
  [[], "breaking"],
  [["a", "b", "c"], "same"],
  [undefined, "same"],
])("a request's x-extensible-enum of a and b becomes %j: %s", (values, want) => {
  expect(inRequest(text({ "x-extensible-enum": ["a", "b"] }), text({ "x-extensible-enum": values }))).toBe(want);
});

test.each([
  ["const and enum", { const: "a" }, text({ enum: ["a"] })],
  ["an integer's bound", { ...integer, exclusiveMinimum: 0 }, { ...integer, minimum: 1 }],
  ["a list of types", { type: ["string", "integer"] }, { anyOf: [integer, string] }],
  ["options that cannot overlap", { oneOf: [string, integer] }, { anyOf: [integer, string] }],
  ["nested options", { anyOf: [sail, motor, string] }, { anyOf: [string, { anyOf: [motor, sail] }] }],
  ["a split enum", { enum: ["a", "b", "c"] }, { anyOf: [{ enum: ["a", "b"] }, { const: "c" }] }],
  ["null", { type: ["string", "null"] }, { oneOf: [{ type: "null" }, string] }],
  ["an open enum", { anyOf: [text({ enum: ["a"] }), string] }, { anyOf: [text({ enum: ["b"] }), string] }],
  ["base64", text({ format: "byte" }), text({ contentEncoding: "base64" })],
  [
    "a field moved into each option",
    object({ id: string }, { oneOf: [sail, motor] }),
    { oneOf: [sail, motor].map((one) => ({ allOf: [object({ id: string }), one] })) },
  ],
])("the same on the wire: %s", (_, a, b) => {
  expect([inRequest(a, b), inRequest(b, a), inResponse(a, b), inResponse(b, a)]).toEqual(Array(4).fill("same"));
});

test.each([
  ["another pattern", text({ pattern: "^a" }), text({ pattern: "^b" }), "possibly"],
  [
    "anyOf to oneOf",
    { anyOf: [text({ minLength: 1 }), text({ maxLength: 3 })] },
    { oneOf: [text({ minLength: 1 }), text({ maxLength: 3 })] },
    "possibly",
  ],
  ["another condition", when({ required: ["b"] }), { ...when({ required: ["b"] }), if: {} }, "possibly"],
  ["an unknown limit", object({}), object({}, { dependencies: { a: ["b"] } }), "possibly"],
  ["a type that was implied", { properties: { a: string } }, object({ a: string }), "possibly"],
  [
    "parts that disagree",
    object({ a: string, b: string }, { additionalProperties: false }),
    { allOf: [object({ a: string }, { additionalProperties: false }), object({ b: string })] },
    "possibly",
  ],
  [
    "another part is closed",
    { allOf: [{ ...sail, additionalProperties: false }, motor] },
    { allOf: [sail, { ...motor, additionalProperties: false }] },
    "possibly",
  ],
  [
    "null fits a second option",
    { oneOf: [{ required: ["a"], maxLength: 0 }, text({ enum: ["a"] })] },
    { oneOf: [{ required: ["a"], maxLength: 0 }, { enum: ["a", null] }] },
    "possibly",
  ],
  ["read-only", object({ a: string }), object({ a: text({ readOnly: true }) }), "breaking"],
  [
    "no longer read-only",
    object({ a: text({ readOnly: true }) }, { required: ["a"] }),
    object({ a: string }, { required: ["a"] }),
    "breaking",
  ],
])("in a request: %s", (_, before, after, want) => {
  expect(inRequest(before, after)).toBe(want);
});

test("a discriminator's property and mapping are compared", () => {
  const schemas = { components: { schemas: { Sail: sail, Motor: motor } } };
  const boat = (propertyName, key) => ({
    oneOf: [ref("Sail"), ref("Motor")],
    discriminator: { propertyName, mapping: { [key]: ref("Sail").$ref, motor: ref("Motor").$ref } },
  });
  const from = (after) => inRequest(boat("kind", "sail"), after, [schemas, schemas]);
  expect([boat("kind", "sail"), boat("kind", "yacht"), boat("type", "sail")].map(from)).toEqual([
    "same",
    "breaking",
    "breaking",
  ]);
});

const query = (rest) => api({ parameters: [{ name: "q", in: "query", schema: string, ...rest }] });
const list = array({ items: string });
const header = (name, rest) => api(answer({ headers: { [name]: { schema: string, ...rest } } }));
const body = (type, media = { schema: string }) => api({ requestBody: { content: { [type]: media } } });
const form = (encoding) =>
  body("multipart/form-data", { schema: object({ a: object({}) }), encoding: { a: encoding } });
const named = (type, name) => body(type, { schema: object({ a: text({ xml: { name } }) }) });
const served = (...urls) => api({}, { servers: urls.map((url) => ({ url })) });
const oauth = (flows) =>
  api({ security: [{ o: [] }] }, { components: { securitySchemes: { o: { type: "oauth2", flows } } } });
const flow = (tokenUrl) => ({ tokenUrl, scopes: {} });
const calling = (schema) =>
  api({ callbacks: { done: { "{$request.query.url}": { post: { requestBody: json(schema), ...answer() } } } } });
const until = (date) => ({ deprecated: true, "x-sunset": date });
const staged = (stage) => api({ "x-stability-level": stage });
const field = (rest, holder) => api({ requestBody: json(object({ a: text(rest) }, holder)) });
const assuming = (value, rest) => query({ schema: { default: value }, ...rest });
const linked = (id) => api(answer({ links: { next: { operationId: "a", parameters: { id } } } }));

test.each([
  ["explode", query({ schema: list }), query({ schema: list, explode: false }), "breaking"],
  ["explode on a string", query(), query({ explode: false }), "same"],
  ["a value becomes a list", query(), query({ schema: list }), "safe"],
  ["allowReserved", query({ allowReserved: true }), query(), "breaking"],
  ["allowEmptyValue", query(), query({ allowEmptyValue: true }), "safe"],
  ["content", query(), query({ schema: undefined, ...json(string) }), "breaking"],
  ["an exploded object", query(), query({ name: "all", schema: object({ q: string }) }), "same"],
  ["a deep object", query({ name: "q[a]" }), query({ style: "deepObject", schema: object({ a: string }) }), "same"],
  ["a header's case", header("X-A"), header("x-a"), "same"],
  ["a header's type", header("X-A"), header("X-A", { schema: integer }), "breaking"],
  ["a header may be absent", header("X-A", { required: true }), header("X-A"), "breaking"],
  ["a wider media range", body("image/png"), body("image/*"), "safe"],
  ["a narrower media range", body("image/*"), body("image/png"), "breaking"],
  ["a charset", body("text/plain"), body("Text/Plain; charset=utf-8"), "same"],
  ["a part's type", form({}), form({ contentType: "application/xml" }), "breaking"],
  ["a part's default type", form({}), form({ contentType: "application/json" }), "same"],
  ["an XML name", named("application/xml", "a"), named("application/xml", "b"), "breaking"],
  ["an XML name in JSON", named("application/json", "a"), named("application/json", "b"), "same"],
  ["a narrower status range", api(answer({}, "2XX")), api(answer()), "safe"],
  ["a wider status range", api(answer()), api(answer({}, "2XX")), "possibly"],
  ["a body under a status range", api(answer(json(string), "4XX")), api(answer(json(integer), 404)), "breaking"],
  ["a host", served("https://a.example"), served("https://b.example"), "breaking"],
  ["an operation's host", served("https://a.example"), api({ servers: [{ url: "https://b.example" }] }), "breaking"],
  ["a base path", served("https://a.example/api"), served("https://a.example/rest"), "breaking"],
  ["another server", served("https://a.example"), served("https://a.example", "https://b.example"), "safe"],
  ["a server's version", served("https://a.example/v1"), served("https://A.example:443/v2/"), "same"],
  ["a scanner's localhost", served("http://localhost:8000/api"), served("https://a.example/api"), "same"],
  ["a token URL", oauth({ password: flow("/token") }), oauth({ password: flow("/login") }), "breaking"],
  ["a flow", oauth({ password: flow("/token") }), oauth({ clientCredentials: flow("/token") }), "breaking"],
  ["a callback holds more", calling({ enum: [1] }), calling({ enum: [1, 2] }), "breaking"],
  ["a callback holds less", calling({ enum: [1, 2] }), calling({ enum: [1] }), "safe"],
  ["a callback is gone", calling(string), api({}), "breaking"],
  ["another default", assuming("a"), assuming("b"), "possibly"],
  ["another list as the default", assuming(["a"]), assuming(["b"]), "possibly"],
  ["no default any more", assuming(false), assuming(undefined), "possibly"],
  ["a first default", assuming(undefined), assuming("a"), "safe"],
  ["an empty default", assuming([]), assuming(undefined), "same"],
  ["a required parameter's default", assuming(1, { required: true }), assuming(2, { required: true }), "safe"],
  ["a field's default", field({ default: "a" }), field({ default: "b" }), "possibly"],
  ["a required field's default", ...["a", "b"].map((one) => field({ default: one }, { required: ["a"] })), "safe"],
  ["an earlier sunset", api(until("2031-06-01")), api(until("2031-01-01")), "possibly"],
  ["a later sunset", api(until("2031-01-01")), api(until("2031-06-01")), "safe"],
  ["a sunset that is no date", api(until("2031-01-01")), api(until("soon")), "possibly"],
  [
    "a sunset in other words",
    api(until("2031-01-01")),
    api({ deprecated: true, "x-sunset-date": "2031-01-01T00:00:00Z" }),
    "same",
  ],
  ["a parameter loses its sunset", query(until("2031-01-01")), query(until()), "possibly"],
  ["a sunset is called off", query(until("2031-01-01")), query(), "safe"],
  ["a field's sunset", field(until("2031-06-01")), field(until("2031-01-01")), "possibly"],
  ["a lower stability", staged("stable"), staged("beta"), "possibly"],
  ["a higher stability", staged("alpha"), staged("beta"), "safe"],
  ["a redirect was the success", api(answer({}, 302)), api(answer()), "breaking"],
  ["default was the success", api(answer(json(string), "default")), api(answer(json(integer))), "possibly"],
  ["default is given its code", api(answer(json(string), "default")), api(answer(json(string))), "safe"],
  ["a link", linked("$response.body#/id"), linked("$response.body#/key"), "possibly"],
])("an operation: %s", (_, before, after, want) => {
  expect(verdict(before, after)).toBe(want);
});

test("diff shows what is possibly breaking, fails on it, and warns of what it could not read", async () => {
  const site = project({
    "a.json": query({ schema: text({ pattern: "^a" }) }),
    "b.json": query({ schema: text({ pattern: "^b" }) }),
    "c.json": query({ schema: ref("Gone") }),
  });
  const run = (...flags) => site.run(["diff", "a.json", "b.json", ...flags]);
  expect(await run("--fail-on", "breaking")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("? Possibly breaking: The query"),
    stderr: "",
  });
  expect((await run("--format", "markdown")).stdout).toContain("- **Possibly breaking:** The query");
  expect(JSON.parse((await run("--format", "json")).stdout)).toMatchObject({
    breaking: true,
    operations: [{ breaking: true, possibly: true, changes: [{ breaking: true, possibly: true }] }],
  });
  expect((await site.run(["diff", "a.json", "c.json"])).stderr).toMatch(/c\.json.*Gone.*leads to nothing/);
});

test("in OpenAPI 3.0, adding fields to a nullable schema keeps it nullable", () => {
  const rest = { openapi: "3.0.3", components: { schemas: { Base: object({}, { nullable: true }) } } };
  const from = (more) => inRequest(ref("Base"), { allOf: [ref("Base"), object({ a: string }, more)] }, [rest, rest]);
  expect([from({}), from({ nullable: false })]).toEqual(["safe", "breaking"]);
});
