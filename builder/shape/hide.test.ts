import { expect, test } from "vitest";
import { readSchema } from "../openapi/schema/meaning.ts";
import { hide } from "./hide.ts";
import { describePart } from "./parts.ts";
import { visibility } from "./visibility.ts";

const internal = { "x-internal": true };
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const answering = (name) => ({ responses: { 200: { content: { "application/json": { schema: ref(name) } } } } });
const listFields = (spec, name) => Object.keys(readSchema(spec, ref(name)).keywords.properties ?? {});

function run(paths, schemas = {}, filters = {}) {
  const spec = { openapi: "3.1.0", paths, components: { schemas } };
  const visible = visibility(spec, { includes: [], excludes: [], showInternal: false, tagNames: {}, ...filters });
  return { spec, hidden: hide(spec, visible, undefined) };
}

test("an override hides a field from one subtype, which stays a subtype", () => {
  const { spec, hidden } = run(
    { "/pets": { get: answering("Pet") } },
    {
      Pet: { properties: { kind: {}, cost: {} }, discriminator: { propertyName: "kind" } },
      Cat: { allOf: [ref("Pet"), { properties: { cost: { ...internal } } }] },
      Dog: { allOf: [ref("Pet")] },
    },
  );
  expect([listFields(spec, "Cat"), listFields(spec, "Dog")]).toEqual([["kind"], ["kind", "cost"]]);
  expect(readSchema(spec, ref("Pet")).choices[0].options.flatMap(({ keys }) => keys)).toEqual(["Cat", "Dog"]);
  expect(hidden.parts).toEqual([{ kind: "property", owner: "Cat", parents: [], name: "cost", reason: "mark" }]);
});

test("an override in a schema that contains itself ends, with the field hidden", () => {
  const parent = { allOf: [ref("Node"), { properties: { cost: { ...internal } } }] };
  const { spec } = run({ "/a": { get: answering("Node") } }, { Node: { properties: { cost: {}, parent } } });
  const { properties } = readSchema(spec, spec.components.schemas.Node.properties.parent).keywords;
  expect([Object.keys(properties), listFields(spec, "Node")]).toEqual([["parent"], ["cost", "parent"]]);
});

test("a path's parameter that one operation hides stays in the others", () => {
  const debug = { name: "debug", in: "query" };
  const { spec, hidden } = run({
    "/a": { parameters: [debug], get: { parameters: [{ ...debug, ...internal }] }, put: {}, post: { ...internal } },
  });
  expect(spec.paths["/a"]).toEqual({ get: {}, put: { parameters: [debug] }, parameters: [] });
  expect(hidden.parts.map((part) => describePart(part))).toEqual([
    "the operation POST /a",
    'the query parameter "debug" of GET /a',
  ]);
});

test.each([
  [{ "x-audience": "Admin" }, 1],
  [{ "X-Audiences": ["staff", "admin"] }, 1],
  [{ "x-audience": "staff, admin" }, 1],
  [{ "x-audience": { admin: true } }, 1],
  [{ "x-audience": "administrator" }, 0],
  [{ "x-internal": null }, 1],
  [{ "x-internal": "Off" }, 0],
  [{ "x-internal": false, "x-excluded": true }, 1],
  [{ "x-hidden": true }, 0],
])("with the group admin excluded, %j hides %i", (get, want) => {
  expect(run({ "/a": { get } }, {}, { excludes: [{ groups: ["admin"] }] }).hidden.operations).toHaveLength(want);
});

test("an operation whose responses are all hidden is still valid", () => {
  const { spec } = run({ "/a": { get: { responses: { 200: { ...internal } } } } });
  expect(Object.keys(spec.paths["/a"].get.responses)).toEqual(["default"]);
});
