/** Random schemas and values for property tests, and Ajv as the judge of what a schema allows. */
import Ajv from "ajv/dist/2020.js";
import fc from "fast-check";

// Few names and values, so that a random value often fits a random schema.
const name = fc.constantFrom("a", "b", "c");
const number = fc.constantFrom(-1, 0, 1, 2, 2.5, 3, 6, 10);
const scalar = fc.oneof(number, fc.constantFrom("", "a", "b", "ab", "abc", "12", true, false, null));
const count = fc.nat(3);
const type = fc.constantFrom("string", "integer", "number", "boolean", "array", "object", "null");
const names = fc.uniqueArray(name, { minLength: 1, maxLength: 2 });

/** Small JSON values. */
export const values = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(name, tie("value"), { maxKeys: 3, noNullPrototype: true }),
  ),
})).value;

const one = (key, value) => value.map((drawn) => ({ [key]: drawn }));
const LIMITS = [
  one("type", type),
  one("type", type),
  one("type", fc.uniqueArray(type, { minLength: 2, maxLength: 3 })),
  one("enum", fc.uniqueArray(scalar, { minLength: 1, maxLength: 4 })),
  one("const", scalar),
  ...["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"].map((key) => one(key, number)),
  one("multipleOf", fc.constantFrom(0.5, 2, 3)),
  ...["Length", "Items", "Properties"].flatMap((unit) => [one(`min${unit}`, count), one(`max${unit}`, count)]),
  one("pattern", fc.constantFrom("^a", "b$", "^[0-9]+$")),
  one("uniqueItems", fc.constant(true)),
  one("required", names),
  one("dependentRequired", fc.dictionary(name, names, { maxKeys: 1, noNullPrototype: true })),
];
const combined = (keywords) =>
  fc.array(fc.oneof(...keywords), { maxLength: 3 }).map((parts) => Object.assign({}, ...parts));

/** Schemas of JSON Schema 2020-12, with every keyword that limits a value but `unevaluated…`. */
export const schemas = fc.letrec((tie) => {
  const inner = tie("schema");
  const list = fc.array(inner, { minLength: 1, maxLength: 3 });
  const map = (key) => fc.dictionary(key, inner, { minKeys: 1, maxKeys: 2, noNullPrototype: true });
  const applicators = [
    ...["allOf", "allOf", "allOf", "oneOf", "anyOf", "prefixItems"].map((key) => one(key, list)),
    ...["items", "not", "propertyNames"].map((key) => one(key, inner)),
    // With no maxContains, Ajv lets an empty array pass on the strength of the array before it.
    inner.map((contains) => ({ contains, maxContains: 2 })),
    ...["properties", "properties", "dependentSchemas"].map((key) => one(key, map(name))),
    one("patternProperties", map(fc.constantFrom("^a", "[bc]"))),
    one("additionalProperties", fc.oneof(inner, fc.boolean())),
    fc.record(Object.fromEntries(["if", "then", "else"].map((key) => [key, inner])), {
      requiredKeys: ["if", "then"],
      noNullPrototype: true,
    }),
  ];
  const nested = fc.tuple(combined(LIMITS), combined(applicators)).map(([limits, below]) => ({ ...limits, ...below }));
  return { schema: fc.oneof({ maxDepth: 2 }, combined(LIMITS), { arbitrary: nested, weight: 2 }) };
}).schema;

// Without allErrors, Ajv skips the keywords after a prefixItems that is longer than the array.
const ajv = new Ajv({
  allErrors: true,
  strict: false,
  validateFormats: false,
  validateSchema: false,
  code: { optimize: false },
});
// Ajv's tracking for `unevaluated…`, which these schemas do not use, throws on some mixes of anyOf and patternProperties.
ajv.opts.unevaluated = false;

/** Ajv's test for a schema. Its refs lead into `components`. */
export const judge = (schema, components = {}) => ajv.compile({ allOf: [schema], components });
