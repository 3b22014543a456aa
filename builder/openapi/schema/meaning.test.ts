import fc from "fast-check";
import { expect, test } from "vitest";
import { ref, spec } from "../../../e2e/support/project.ts";
import { judge, schemas, values } from "../../../e2e/support/schemas.ts";
import { readValueLabels } from "./enum-labels.ts";
import { flatten } from "./flatten.ts";
import { CONFLICTS } from "./intersect.ts";
import { nameOption, readSchema, takeOption } from "./meaning.ts";
import { findViolation } from "./validate.ts";

const RUNS = { seed: 12, numRuns: Number(process.env.RUNS ?? 400) };
const SAMPLES = fc.sample(values, { seed: 1, numRuns: 150 });
const kind = { required: ["kind"], properties: { kind: { type: "string" } } };
const pets = spec({
  components: {
    schemas: {
      Name: { type: "string", maxLength: 5 },
      Sail: kind,
      Motor: kind,
      Pet: { ...kind, discriminator: { propertyName: "kind" } },
      Cat: { allOf: [ref("Pet"), { properties: { lives: { type: "integer" } } }] },
      Dog: { allOf: [ref("Pet")] },
      Shape: {
        oneOf: [ref("Box"), ref("Ball")],
        discriminator: { propertyName: "kind", mapping: { box: "Box", ball: "Ball" } },
      },
      Box: { allOf: [ref("Shape"), kind] },
      Ball: { allOf: [ref("Shape"), kind] },
    },
  },
});
const read = (schema) => readSchema(pets, schema);

test("a flattened schema allows the same values, as Ajv judges them", () => {
  fc.assert(
    fc.property(schemas, schemas, (a, b) => {
      const flat = flatten(pets, { allOf: [a, b] });
      const [before, after] = [judge({ allOf: [a, b] }), judge(flat)];
      // Parts that contradict each other are read leniently, so they may allow more, but never less.
      const differs = (value) => (flat[CONFLICTS] ? before(value) && !after(value) : before(value) !== after(value));
      expect(SAMPLES.filter(differs)).toEqual([]);
    }),
    RUNS,
  );
});

test("a value breaks a schema exactly when Ajv says so", () => {
  fc.assert(
    fc.property(schemas, (schema) => {
      const isValid = judge(schema);
      expect(SAMPLES.filter((value) => isValid(value) !== !findViolation(pets, schema, value))).toEqual([]);
    }),
    RUNS,
  );
});

test.each([
  [
    [
      { minimum: 10, maximum: 20 },
      { minimum: 1, maximum: 100 },
    ],
    { keywords: { minimum: 10, maximum: 20 } },
  ],
  [[{ minimum: 5, exclusiveMinimum: true }, { minimum: 5 }], { keywords: { exclusiveMinimum: 5 } }],
  [[{ enum: ["b"] }, { enum: ["a", "b", "c"] }], { values: ["b"] }],
  [[{ type: "integer" }, { type: "number" }], { types: ["integer"] }],
  [[{ type: "string", nullable: true }, { type: "string" }], { nullable: false }],
  [[{ pattern: "^a" }, { pattern: "b$" }], { keywords: { pattern: "^a" }, also: [{ pattern: "b$" }] }],
  [[{ type: "object" }, { type: "array" }], { types: ["array"], conflicts: ["type"] }],
])("allOf %j means %j", (allOf, want) => {
  expect(read({ allOf })).toMatchObject(want);
});

test.each([
  { type: "string", maxLength: 5, nullable: true },
  { type: ["null", "string"], maxLength: 5 },
  { anyOf: [ref("Name"), { type: "null" }] },
  { oneOf: [{ enum: [null] }, ref("Name")] },
  { oneOf: [{ const: null }, ref("Name")] },
  { anyOf: [ref("Name"), { nullable: true }] },
  { nullable: true, allOf: [ref("Name")] },
  { allOf: [ref("Name"), { nullable: true }] },
])("%j is a short string or null", (schema) => {
  expect(read(schema)).toMatchObject({ types: ["string"], nullable: true, choices: [], keywords: { maxLength: 5 } });
  expect(findViolation(pets, schema, null)).toBeUndefined();
});

test("every choice group is kept, each with its own discriminator", () => {
  const boats = {
    anyOf: [ref("Sail"), ref("Motor")],
    discriminator: { propertyName: "kind", mapping: { wind: "Sail" } },
  };
  const meaning = read({ allOf: [{ oneOf: [{ title: "Daily" }, { title: "Hourly" }] }, boats] });
  expect(meaning.choices.map(({ options }) => options.map(nameOption))).toEqual([
    ["Daily", "Hourly"],
    ["wind", "Motor"],
  ]);
  const taken = takeOption(pets, meaning, meaning.choices[1], meaning.choices[1].options[0]);
  expect(read(taken.keywords.properties.kind).values).toEqual(["wind"]);
  expect(taken.choices).toEqual([meaning.choices[0]]);
});

test.each([
  ["Pet", ["Cat", "Dog"], undefined],
  ["Cat", [], ["Cat"]],
  ["Box", [], ["box"]],
])("%s has the variants %j and the kind %j", (name, variants, kinds) => {
  const { choices, keywords } = read(ref(name));
  expect(choices.flatMap(({ options }) => options.map(nameOption))).toEqual(variants);
  expect(read(keywords.properties.kind).values).toEqual(kinds);
});

test.each([
  { enum: [1, 2], "x-enum-varnames": ["Low", "High"], "x-enum-descriptions": ["Can wait", "Urgent"] },
  { enum: [1, 2], "x-enumNames": ["Low", "High"], "x-enumDescriptions": { 1: "Can wait", 2: "Urgent" } },
  { enum: [1, 2], "x-enumNames": ["Low", "High"], "x-enum-descriptions": { values: { 2: "Urgent" } } },
  {
    allOf: [{ enum: [1, 2], "x-enum-varnames": ["Low", "High"], "x-enum-comments": { High: "Urgent" } }, { enum: [2] }],
  },
  { oneOf: [{ const: 1 }, { const: 2, title: "High", description: "Urgent" }] },
])("%j names and describes the value 2", (schema) => {
  expect(readValueLabels(read(schema).keywords).get("2")).toEqual({ name: "High", description: "Urgent" });
});

test.each([
  [{ allOf: [{ properties: { a: {} } }], unevaluatedProperties: false }, { a: 1, b: 2 }, undefined, "is not allowed"],
  [{ allOf: [{ properties: { a: {} } }], unevaluatedProperties: false }, { a: 1 }, undefined, undefined],
  [{ required: ["id"], properties: { id: { readOnly: true } } }, {}, "request", undefined],
  [{ required: ["id"], properties: { id: { readOnly: true } } }, {}, "response", "lacks the required field id"],
  [{ multipleOf: 0.1 }, 0.3, undefined, undefined],
  [{ pattern: "^(a+)+$" }, `${"a".repeat(60)}!`, undefined, undefined],
])("%j judges %j in a %s: %s", (schema, value, travel, reason) => {
  expect(findViolation(pets, schema, value, travel)?.reason).toBe(reason);
});

test("a subtype that the mapping leaves out goes by its name, unless it is only a step to a mapped one", () => {
  const extending = (name) => ({ allOf: [{ $ref: `#/components/schemas/${name}` }] });
  const schemas = {
    Pet: { discriminator: { propertyName: "kind", mapping: { cat: "Cat" } } },
    Mammal: extending("Pet"),
    Cat: extending("Mammal"),
    Fish: extending("Pet"),
  };
  const { choices } = readSchema({ components: { schemas } }, extending("Pet"));
  expect(choices[0].options.map(({ keys }) => keys)).toEqual([["cat"], ["Fish"]]);
});
