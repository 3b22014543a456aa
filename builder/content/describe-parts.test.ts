import fc from "fast-check";
import { expect, test } from "vitest";
import { judge, schemas, values } from "../../e2e/support/schemas.ts";
import { describeSchema } from "../model/fields.ts";
import { listOperations } from "../openapi/operations.ts";
import { fieldMarkdown } from "../render/markdown/fields-markdown.ts";
import { describeOperationParts, describeSchemaParts } from "./describe-parts.ts";

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const text = { type: "string" };
const object = (properties) => ({ type: "object", properties });
const post = (schema) => ({ post: { requestBody: { content: { "application/json": { schema } } } } });
const body = (spec, path = "/a") => spec.paths[path].post.requestBody.content["application/json"].schema;
const stated = (spec, path) => fieldMarkdown(describeSchema(spec, body(spec, path)));
const toSpec = (schema, named, openapi = "3.1.0") =>
  JSON.parse(
    JSON.stringify({ openapi, paths: { "/a": post(schema), "/b": post(schema) }, components: { schemas: named } }),
  );
const withoutWords = (spec) =>
  JSON.parse(JSON.stringify(spec, (key, value) => (key === "description" ? undefined : value)));

function describeFirst(spec, meta) {
  const found = [];
  describeOperationParts(spec, listOperations(spec)[0], meta, (_key, _name, isFound) => found.push(isFound));
  return found;
}

test("prose never changes what validates", () => {
  const [a, b] = [ref("A"), ref("B")];
  const uses = [
    a,
    { ...a, properties: { a: b }, unevaluatedProperties: false },
    { allOf: [a, b], additionalProperties: false },
    { oneOf: [a, b] },
    { oneOf: [a, b], discriminator: { propertyName: "c" } },
    { properties: { a, b }, items: b },
  ];
  const holder = fc.tuple(schemas, schemas, schemas).map(([rest, a, b]) => ({ properties: { a, b }, ...rest }));
  const paths = fc.array(fc.constantFrom("a", "b", "c", "a.a", "a.b", "b.a", "*.a"), { minLength: 1, maxLength: 3 });
  let described = 0;
  fc.assert(
    fc.property(
      fc.oneof(holder, fc.constantFrom(...uses)),
      fc.record({ A: holder, B: holder }),
      fc.constantFrom("3.0.3", "3.1.0"),
      paths,
      fc.array(values, { minLength: 40, maxLength: 40 }),
      (schema, named, openapi, names, samples) => {
        const spec = toSpec(schema, named, openapi);
        const meta = { fields: Object.fromEntries(names.map((name) => [name, "Words"])) };
        describeSchemaParts(spec, "B", { fields: { [names[0]]: "Others" } }, () => {});
        if (describeFirst(spec, meta).includes(true)) {
          described++;
          expect(JSON.stringify(spec)).toContain("Words");
        }
        const before = samples.map(
          (
            (test) => (value) =>
              test(value)
          )(judge(schema, { schemas: named })),
        );
        for (const path of ["/a", "/b"]) {
          const after = judge(body(spec, path), spec.components);
          expect(samples.map((value) => after(value))).toEqual(before);
        }
      },
    ),
    { seed: 12, numRuns: 150 },
  );
  expect(described).toBeGreaterThan(75);
}, 60_000);

const payment = {
  oneOf: [ref("Card"), ref("Bank")],
  discriminator: { propertyName: "type", mapping: { card: ref("Card").$ref } },
};
const pets = {
  Pet: { ...object({ type: text, name: text }), discriminator: { propertyName: "type" } },
  Cat: { allOf: [ref("Pet"), object({ lives: text })] },
  Dog: { allOf: [ref("Pet")] },
};

test.each([
  ["a discriminator and its mapping", payment, { Card: object({ pan: text }), Bank: object({ iban: text }) }, "pan"],
  ["a parent's discriminator", ref("Pet"), pets, "name"],
  ["a discriminator's subtypes", ref("Pet"), pets, "lives"],
  [
    "every oneOf",
    {
      allOf: [
        object({ a: text }),
        { oneOf: [{ required: ["a"] }, { required: ["b"] }] },
        { oneOf: [{ required: ["c"] }, { required: ["d"] }] },
      ],
    },
    {},
    "a",
  ],
  ["a map", { additionalProperties: object({ a: text }) }, {}, "*.a"],
])("only descriptions change, and the page shows them: %s", (_name, schema, named, field) => {
  for (const openapi of ["3.0.3", "3.1.0"]) {
    const spec = toSpec(schema, named, openapi);
    expect(describeFirst(spec, { fields: { [field]: "Words" } })).toEqual([true]);
    expect(withoutWords(spec)).toEqual(toSpec(schema, named, openapi));
    expect(stated(spec, "/a")).toContain("Words");
  }
});

test("words about one use of a shared schema stay there, though it leads to itself", () => {
  const named = {
    Node: object({ next: ref("Node"), at: ref("Place") }),
    Place: object({ city: text }),
    List: { items: ref("List") },
  };
  const spec = toSpec({ anyOf: [ref("Node"), ref("List")] }, named);
  expect(describeFirst(spec, { fields: { "at.city": "Words", "next.at": "More", absent: "No" } })).toEqual([
    true,
    true,
    false,
  ]);
  expect(stated(spec, "/a")).toMatch(/More.*Words/s);
  expect(spec.components.schemas).toEqual(named);
});

test("a schema that is used once keeps its ref", () => {
  const spec = toSpec(ref("Pet"), { Pet: object({ name: text }) });
  delete spec.paths["/b"];
  describeFirst(spec, { fields: { name: "Words" } });
  expect(body(spec)).toEqual(ref("Pet"));
  expect(stated(spec, "/a")).toContain("Words");
});

test("words about a subtype's inherited field do not reach its siblings", () => {
  const spec = toSpec(ref("Cat"), pets);
  describeSchemaParts(spec, "Cat", { fields: { name: "Words" } }, () => {});
  expect(stated(spec, "/a")).toContain("Words");
  expect(spec.components.schemas).toEqual({
    ...pets,
    Cat: { ...pets.Cat, properties: { name: { ...text, description: "Words" } } },
  });
});

test.each([
  ["3.0.3", { name: "q", in: "query", description: "Words" }],
  ["3.1.0", { $ref: "#/components/parameters/q", description: "Words" }],
])("in %s, a shared parameter is described for one operation", (openapi, want) => {
  const [q, other] = [{ $ref: "#/components/parameters/q" }, { $ref: "#/components/parameters/r" }];
  const id = { name: "id", in: "path" };
  const parameters = { q: { name: "q", in: "query" }, r: { name: "r", in: "query" } };
  const spec = structuredClone({
    openapi,
    paths: { "/a": { parameters: [id], get: { parameters: [q, other] } } },
    components: { parameters },
  });
  describeFirst(spec, { parameters: { q: "Words", id: "Which" } });
  expect(spec.paths["/a"]).toEqual({
    parameters: [id],
    get: { parameters: [want, other, { ...id, description: "Which" }] },
  });
  expect(spec.components.parameters).toEqual(parameters);
});
