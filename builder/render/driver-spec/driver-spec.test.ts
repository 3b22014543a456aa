import fc from "fast-check";
import { expect, test } from "vitest";
import { json, operation, ref, spec } from "../../../e2e/support/project.ts";
import { buildModel } from "../../model/model.ts";
import { driverSpec } from "./driver-spec.ts";

const text = { type: "string" };
const NAMED = {
  Small: { type: "integer", maximum: 20 },
  Named: { type: "object", properties: { name: text } },
  Van: { type: "object", required: ["kind"], properties: { kind: text } },
  Bus: { type: "object", required: ["kind"], properties: { kind: { enum: ["bus"] } } },
};

/** The named schemas as the drivers get them. */
function restate(schemas, openapi = "3.1.0") {
  const document = spec({ openapi, components: { schemas: { ...NAMED, ...schemas } } });
  const before = JSON.stringify(document);
  const { components } = driverSpec(buildModel(document));
  expect(JSON.stringify(document), "the spec that the downloads are made from").toBe(before);
  for (const schema of Object.values(components.schemas)) delete schema["x-specsite-route"];
  return components.schemas;
}

test.each([
  ["parts with different fields", { allOf: [ref("Named"), { properties: { age: ref("Small") }, type: "object" }] }],
  ["a ref with words", { allOf: [ref("Small")], description: "Seats" }],
  ["a choice of refs", { oneOf: [ref("Van"), ref("Named")] }],
  ["a ref or null", { anyOf: [ref("Van"), { type: "null" }] }],
])("%s stays as it is", (_name, schema) => expect(restate({ It: schema }).It).toEqual(schema));

test.each([
  ["the tighter bound", { allOf: [ref("Small"), { maximum: 100 }] }, { type: "integer", maximum: 20 }],
  ["a limit beside a ref", { ...ref("Small"), maximum: 5 }, { type: "integer", maximum: 5 }],
  ["the common values", { allOf: [{ enum: ["b"] }, { enum: ["a", "b"] }] }, { enum: ["b"] }],
  ["null only if each part allows it", { allOf: [{ type: ["string", "null"] }, text] }, text],
  ["a value or null", { anyOf: [text, { type: "null" }] }, { type: ["string", "null"] }],
  ["a const that Redoc would hide", { const: 0 }, { enum: [0] }],
  [
    "a field that two parts limit, and the refs of the others",
    { allOf: [{ properties: { a: ref("Small"), b: ref("Van") } }, { properties: { a: { maximum: 50 } } }] },
    { type: "object", properties: { a: { type: "integer", maximum: 20 }, b: ref("Van") } },
  ],
  [
    "a second pattern, in words",
    { allOf: [{ pattern: "^a" }, { pattern: "b$" }] },
    { pattern: "^a", description: 'It must also satisfy `{"pattern":"b$"}`.' },
  ],
  [
    "options that narrow what is beside them",
    { type: "integer", minimum: 1, oneOf: [{ minimum: 10 }, { maximum: 3 }] },
    { oneOf: [{ type: "integer", minimum: 10 }, { allOf: [{ type: "integer", minimum: 1 }, { maximum: 3 }] }] },
  ],
  [
    "a key for each variant",
    { oneOf: [ref("Van"), ref("Bus")], discriminator: { propertyName: "kind", mapping: { v: "Van" } } },
    {
      oneOf: [ref("Van"), ref("Bus")],
      discriminator: { propertyName: "kind", mapping: { v: ref("Van").$ref, bus: ref("Bus").$ref } },
    },
  ],
  [
    "a label for every value, with nothing unsafe",
    { enum: [1, 2, 3], "x-enumNames": ["One", "Two"], "x-enum-descriptions": ["<b onclick=x>Low</b>"] },
    { enum: [1, 2, 3], "x-enumDescriptions": { 1: "<div><p>One: <b>Low</b></p></div>", 2: "Two", 3: "" } },
  ],
])("the drivers get %s", (_name, schema, want) => expect(restate({ It: schema }).It).toEqual(want));

test("OpenAPI 3.0 keeps its own spelling of null", () => {
  const schemas = { A: { anyOf: [text, { nullable: true }] }, B: { oneOf: [ref("Van"), { nullable: true }] } };
  expect(restate(schemas, "3.0.3")).toMatchObject({
    A: { type: "string", nullable: true },
    B: { oneOf: [ref("Van"), { type: "null" }] },
  });
});

test("groups past the limit on combinations are stated in words", () => {
  const group = (name) => ({ oneOf: [1, 2, 3, 4, 5, 6].map((n) => ({ title: name + n, required: [name + n] })) });
  expect(restate({ It: { allOf: [..."abc"].map(group) } }).It.description).toMatch(/^It must also be one of `c1`, /);
});

test("merging schemas that hold themselves ends, however many fields they share", () => {
  const node = (name, maxProperties, count) => ({
    maxProperties,
    properties: Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}`, ref(name)])),
  });
  const isBounded = (count) => {
    const { It } = restate({ A: node("A", 8, count), B: node("B", 9, count), It: { allOf: [ref("A"), ref("B")] } });
    return It.maxProperties === 8 && JSON.stringify(It).length < 50_000 * count;
  };
  fc.assert(fc.property(fc.integer({ min: 1, max: 12 }), isBounded), { seed: 1, numRuns: 4 });
});

test("bodies share a named schema's samples, and one with an example gets none", () => {
  const answering = (id, rest) => ({
    get: operation(id, { responses: { 200: { description: "OK", ...json(ref("Named"), rest) } } }),
  });
  const paths = { "/a": answering("a"), "/b": answering("b", { example: { name: "Ada" } }) };
  const given = driverSpec(buildModel(spec({ paths, components: { schemas: NAMED } })));
  const media = (path) => given.paths[path].get.responses[200].content["application/json"];
  expect(media("/a")["x-specsite-response"]).toBe("Named");
  expect(given.components.schemas.Named["x-specsite-response"]).toEqual({ "": { name: "Ada" } });
  expect(media("/b")).toEqual({ schema: ref("Named"), example: { name: "Ada" } });
});

test.each([
  ["is left to the drivers when it is plain", text, undefined],
  ["gets a sample when a schema that it leads to is not", { type: "string", pattern: "^x$" }, { "": { id: "x" } }],
])("the payload of one of very many webhooks %s", (_name, Id, want) => {
  const requestBody = json({ type: "object", properties: { id: ref("Id") } });
  const others = Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`hook${index}`, {}]));
  const webhooks = { ...others, paid: { post: operation("paid", { requestBody }) } };
  const given = driverSpec(buildModel(spec({ openapi: "3.1.0", webhooks, components: { schemas: { Id } } })));
  expect(given.webhooks.paid.post.requestBody.content["application/json"]["x-specsite-request"]).toEqual(want);
});

test("JSON comes first, as in the code samples", () => {
  const requestBody = { content: { "text/xml": { schema: text }, ...json(text).content } };
  const given = driverSpec(buildModel(spec({ paths: { "/a": { post: operation("a", { requestBody }) } } })));
  expect(Object.keys(given.paths["/a"].post.requestBody.content)).toEqual(["application/json", "text/xml"]);
});
