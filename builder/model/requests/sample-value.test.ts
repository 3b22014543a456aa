import fc from "fast-check";
import { expect, test } from "vitest";
import { ref, spec } from "../../../e2e/support/project.ts";
import { judge, schemas, values } from "../../../e2e/support/schemas.ts";
import { chooseExample, makeSample, sampleSchema } from "./sample-value.ts";

const [string, integer] = [{ type: "string" }, { type: "integer" }];
const object = (properties, required) => ({ type: "object", properties, ...(required && { required }) });
const components = {
  schemas: {
    Sail: object({ kind: string, masts: integer }, ["kind"]),
    Raft: object({ kind: { ...string, readOnly: true } }, ["kind"]),
    Motor: object({ kind: string, horsepower: integer }, ["kind"]),
    Node: object(
      { parent: { anyOf: [ref("Node"), { type: "null" }] }, children: { type: "array", items: ref("Node") } },
      ["parent"],
    ),
    Endless: object({ left: ref("Endless"), right: ref("Endless") }, ["left", "right"]),
    Circle: { type: "integer", anyOf: [ref("Round"), { minimum: 0 }] },
    Round: { anyOf: [ref("Circle"), { maximum: 9 }] },
  },
};
const boats = spec({ components });
const RUNS = Number(process.env.RUNS ?? 400);

test("a sample that is called valid is valid, and nearly every schema that allows anything gets one", () => {
  const candidates = fc.sample(values, { seed: 1, numRuns: 150 });
  const counts = { satisfiable: 0, missed: 0 };
  for (const schema of fc.sample(schemas, { seed: 5, numRuns: RUNS })) {
    const isValid = judge(schema);
    const { value, valid } = makeSample(boats, schema, "request");
    expect({ schema, value, valid }).toEqual({ schema, value, valid: isValid(value) });
    if (!candidates.some((candidate) => isValid(candidate))) continue;
    counts.satisfiable++;
    if (!valid) counts.missed++;
  }
  expect(counts.satisfiable).toBeGreaterThan(RUNS / 2);
  expect(counts.missed / counts.satisfiable).toBeLessThan(0.01);
});

test.each([
  [{ type: "integer", minimum: 1, multipleOf: 5 }, 5],
  [{ type: "number", exclusiveMinimum: 0.2, multipleOf: 0.1 }, 0.3],
  [{ type: "number", exclusiveMinimum: 0, exclusiveMaximum: 1 }, 0.5],
  [{ allOf: [{ type: "integer", minimum: 10, maximum: 20 }, { minimum: 1 }] }, 10],
  [{ type: "array", minItems: 2, uniqueItems: true, items: { enum: ["a", "b"] } }, ["a", "b"]],
  [{ type: "array", prefixItems: [{ type: "number" }, { type: "number" }] }, [0, 0]],
  [{ type: "string", pattern: "^password$" }, "password"],
  [{ type: "string", format: "decimal", pattern: "^-?\\d{0,6}(?:\\.\\d{0,2})?$" }, "10.00"],
  [{ type: "string", example: 17 }, "17"],
  [{ type: "string", format: "date", example: "2024-02-30" }, "2025-01-15"],
  [{ type: "string", format: "email", example: "tern@boats.example" }, "tern@boats.example"],
  [{ oneOf: [ref("Raft"), ref("Sail")], discriminator: { propertyName: "kind" } }, { kind: "Raft" }],
  [{ type: "string", enum: ["a"], example: "b" }, "a"],
  [{ type: "object", additionalProperties: integer }, { key: 1 }],
  [
    { oneOf: [ref("Sail"), ref("Motor")], discriminator: { propertyName: "kind", mapping: { wind: "Sail" } } },
    { kind: "wind", masts: 1 },
  ],
  [
    { ...object({ a: integer, b: integer, c: integer }), oneOf: [{ required: ["a"] }, { required: ["b"] }] },
    { a: 1, c: 1 },
  ],
  [
    object({
      id: integer,
      never: { type: "string", pattern: "^a$", minLength: 2 },
      huge: { type: "string", pattern: "^(a{999}){999}$" },
    }),
    { id: 1 },
  ],
  [{ ...object({ id: { readOnly: true }, name: string }), example: { id: 1, name: "Tern" } }, { name: "Tern" }],
  [ref("Node"), { parent: null, children: [{ parent: null }] }],
  [object({ id: integer, endless: ref("Endless") }), { id: 1 }],
])("%j gives %j", (schema, want) => {
  expect(sampleSchema(boats, schema)).toEqual(want);
});

test.each([
  { type: "string", pattern: "^[A-Z]{2}\\d{2}[A-Z0-9]{11,30}$" },
  { type: "string", pattern: "^(?=.*[A-Z])(?=.*\\d)(?=.*[!@#])[\\w!@#]{8,}$" },
  { type: "string", pattern: "^\\p{Lu}[\\p{L} ]+\\.$", minLength: 12 },
  { type: "string", pattern: "^[а-я]+$" },
  { type: "string", pattern: "^sk_", minLength: 20 },
  { type: "array", minItems: 3, uniqueItems: true, items: object({ day: { type: "string", format: "date" } }) },
  { type: "array", minItems: 3, uniqueItems: true, items: { type: "string", pattern: "^[a-f]{2}$" } },
  { type: "array", items: integer, contains: { minimum: 7 }, minContains: 2 },
  { type: "object", minProperties: 2, propertyNames: { pattern: "^[a-z]{2}$" }, additionalProperties: integer },
  {
    type: "object",
    allOf: ["ab", "cd"].map((names) => ({ oneOf: [...names].map((name) => object({ [name]: integer }, [name])) })),
  },
  JSON.parse(
    '{"properties":{"country":{"enum":["US"]}},"required":["country"],"type":"object","if":{"required":["country"]},"then":{"required":["zip"]}}',
  ),
])("%j gets a valid sample, the same each time", (schema) => {
  const value = sampleSchema(boats, schema);
  expect(judge(schema)(value), JSON.stringify(value)).toBe(true);
  expect(sampleSchema(boats, schema)).toEqual(value);
});

test("a named schema that was sampled before still ends where it comes to stand inside itself", () => {
  const nullable = (name) => ({ anyOf: [ref(name), { type: "null" }] });
  const ports = () =>
    spec({
      components: {
        schemas: {
          Boat: object({ port: ref("Port") }, ["port"]),
          Port: object({ ferry: nullable("Ferry") }, ["ferry"]),
          Ferry: object({ port: ref("Port") }, ["port"]),
          Line: object({ ferry: ref("Ferry") }, ["ferry"]),
          Fleet: object({ ferry: ref("Boat") }, ["ferry"]),
        },
      },
    });
  const shared = ports();
  for (const name of ["Boat", "Ferry", "Fleet", "Line", "Port"])
    expect(sampleSchema(shared, ref(name))).toEqual(sampleSchema(ports(), ref(name)));
});

test("a choice that holds itself ends", () => {
  expect(sampleSchema(boats, ref("Circle"))).toBe(0);
});

test("a response has read-only fields, and no write-only ones", () => {
  const schema = object({ id: { ...integer, readOnly: true }, password: { ...string, writeOnly: true } }, [
    "id",
    "password",
  ]);
  expect(sampleSchema(boats, schema, "response")).toEqual({ id: 1 });
});

test("the author's example wins, and a valid one before an invalid one", () => {
  expect(chooseExample(boats, { schema: integer, examples: { bad: { value: "x" }, good: { value: 3 } } })).toBe(3);
  expect(chooseExample(boats, { schema: integer, example: "x" })).toBe("x");
});

test("a date is sampled in its PHP format", () => {
  const form = object({ starts_at: { ...string, "x-php-date-format": "d/m/Y H:i" } });
  expect(makeSample(boats, form, "request").value).toEqual({ starts_at: "31/01/2025 14:30" });
});

test("an optional field is left out, and a required one is null, when only null could be made", () => {
  const twins = { nullable: true, oneOf: [{ type: "object" }, { type: "object" }] };
  const schema = { type: "object", required: ["a"], properties: { a: twins, b: twins, c: { type: "null" } } };
  expect(chooseExample(boats, { schema })).toEqual({ a: null, c: null });
});
