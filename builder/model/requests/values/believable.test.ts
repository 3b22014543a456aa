import { expect, test } from "vitest";
import { operation, ref, spec } from "../../../../e2e/support/project.ts";
import { listOperations } from "../../../openapi/operations.ts";
import { buildModel } from "../../model.ts";
import { DEFAULT_READING } from "../../reading.ts";
import { listCredentials } from "../credentials.ts";
import { fillPath, sampleRequest } from "../sample-request.ts";
import { chooseExample, sampleSchema } from "../sample-value.ts";

const [string, integer] = [{ type: "string" }, { type: "integer" }];
const object = (properties) => ({ type: "object", properties });

function sampleField(owner: string, name: string, schema: object, others = {}) {
  const document = spec({ components: { schemas: { ...others, [owner]: object({ [name]: schema }) } } });
  return sampleSchema(document, ref(owner))[name];
}

test.each([
  ["CreateUserRequest", "name", string, "Jane Doe"],
  ["UserProduct", "name", string, "Desk lamp"],
  ["BoatResource", "name", string, "Example boat"],
  ["Boat", "slug", string, "example-boat"],
  ["Boat", "hullShape", string, "example-hull-shape"],
  ["Boat", "船", string, "example"],
  ["Boat", "FIRST_NAME", string, "Jane"],
  ["Boat", "firstname", string, "Jane"],
  ["Boat", "owner[name]", string, "Jane Doe"],
  ["Boat", "owner", object({ data: object({ name: string }) }), { data: { name: "Jane Doe" } }],
  ["Boat", "billing-email", string, "jane.doe@example.com"],
  ["Boat", "email", { ...string, maxLength: 19 }, "jo@example.com"],
  ["Boat", "emails", { type: "array", items: string }, ["jane.doe@example.com"]],
  ["Boat", "email", { ...string, example: "string" }, "jane.doe@example.com"],
  ["Boat", "email", { ...string, example: "" }, "jane.doe@example.com"],
  ["Boat", "type", { enum: ["number", "string"], example: "string" }, "string"],
  ["Boat", "phone", { ...string, pattern: "^\\d{10}$" }, "2025550123"],
  ["Boat", "gateway", { ...string, format: "ipv4" }, "192.0.2.1"],
  ["Boat", "ends_at", { ...string, format: "date" }, "2025-02-15"],
  ["Boat", "password_confirmation", string, "Example-Passw0rd!"],
  ["Boat", "price", { ...string, format: "decimal", pattern: "^-?\\d{0,6}(?:\\.\\d{0,2})?$" }, "19.99"],
  ["Boat", "price", integer, 1999],
  ["Boat", "id", integer, 1],
  ["Boat", "per_page", { ...integer, maximum: 15 }, 10],
  ["Boat", "is_deleted", { type: "boolean" }, false],
  ["Login", "grant_type", { ...string, pattern: "password" }, "password"],
  ["Login", "scope", { ...string, default: "" }, ""],
])("%s's %s, %j, is %j", (owner, name, schema, want) => {
  expect(sampleField(owner, name, schema)).toEqual(want);
});

test.each([
  ["berth", "berth", string, "B7", "B7"],
  ["boatId", "id", integer, 42, 42],
  ["quantity", "quantity", integer, 1184787364, 2],
  ["owner", "owner", string, 3, "janedoe"],
  ["name", "name", string, "Tern", "Example trip"],
  ["berth", "berth", { ...string, pattern: "^\\d$" }, "B7", "1"],
  ["berth", "berth", string, "REDACTED", "example-berth"],
  ["password", "password", string, "hunter2", "Example-Passw0rd!"],
])("a trip's %s, where a boat's %s has an example", (name, other, schema, example, want) => {
  expect(sampleField("Trip", name, schema, { Boat: object({ [other]: { example } }) })).toBe(want);
});

test("an example that is all junk counts as none, and one with a real value stays", () => {
  const schema = object({ city: string, age: integer });
  expect(chooseExample(spec({}), { schema, example: { city: "string", age: 0 } })).toEqual({
    city: "Springfield",
    age: 34,
  });
  expect(chooseExample(spec({}), { schema, example: { city: "string", age: 9 } })).toEqual({ city: "string", age: 9 });
});

test.each([
  ["/repos/{owner}/{repo}", {}, "/repos/janedoe/example-repo"],
  ["/users/{user}/posts/{post}", {}, "/users/1/posts/1"],
  ["/users/{name}", {}, "/users/jane-doe"],
  ["/boats/{slug}", {}, "/boats/example-boat"],
  ["/repos/{owner}/{repo}", { "believable-samples": false }, "/repos/string/string"],
])("%s with the rules %j is %s", (path, rules, want) => {
  const parameters = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: "path",
    required: true,
    schema: string,
  }));
  const model = buildModel(spec({ paths: { [path]: { get: operation("a", { parameters }) } } }), {
    ...DEFAULT_READING,
    rules,
  });
  expect(fillPath(path, sampleRequest(model.spec, model.operations[0], undefined))).toBe(want);
});

test.each([
  ['Token-based authentication with required prefix "Token"', "Token "],
  ["Enter it as Bearer <token>.", "Bearer "],
  ['Send the key without the "Bearer" prefix.', ""],
  ["Token from your settings.", ""],
])("a key described as %j has the prefix %j", (description, prefix) => {
  const securitySchemes = { key: { type: "apiKey", in: "header", name: "Authorization", description } };
  const document = spec({
    paths: { "/a": { get: operation("a") } },
    security: [{ key: [] }],
    components: { securitySchemes },
  });
  expect(listCredentials(document, listOperations(document)[0]).credentials).toMatchObject([{ prefix }]);
});
