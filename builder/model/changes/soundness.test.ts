/**
 * When a change is called safe, Ajv agrees: a request that was valid still is, and a response that is valid already was.
 * The one exception is that a value holds only fields that its own version's schema declares, which for a request is
 * the old one. Without it, adding any optional field would break the client that already sent that name with another type.
 */
import fc from "fast-check";
import { expect, test } from "vitest";
import { judge, schemas, values } from "../../../e2e/support/schemas.ts";
import { isObject } from "../../base/json.ts";
import { schemaComparer } from "./schemas/compare-schemas.ts";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 250);
const MAPS = ["properties", "patternProperties", "dependentSchemas"];
const LISTS = ["allOf", "oneOf", "anyOf", "prefixItems"];
const SINGLES = ["items", "not", "if", "then", "else", "contains", "propertyNames", "additionalProperties"];

const listSubschemas = (schema) =>
  isObject(schema)
    ? [
        schema,
        ...[...MAPS, ...LISTS]
          .flatMap((key) => Object.values(schema[key] ?? {}))
          .concat(SINGLES.map((key) => schema[key]))
          .flatMap(listSubschemas),
      ]
    : [];

/** A copy with one small edit somewhere: a keyword added, removed or changed, or one entry of a list or map removed. */
function mutate(schema, donor, [where, how, which]) {
  const copy = JSON.parse(JSON.stringify(schema));
  const pick = (list, number) => list[number % list.length];
  const node = pick(listSubschemas(copy), where);
  const key = pick(Object.keys(node), which);
  const gift = pick(Object.entries(donor), which);
  if (how % 4 === 0 || key === undefined) Object.assign(node, gift && { [gift[0]]: gift[1] });
  else if (how % 4 === 1) delete node[key];
  else if (/^(?:m[ia]|exclusive)/.test(key)) node[key] = Math.max(0, Math.round(node[key]) + (how % 4 === 2 ? 1 : -1));
  else if (how % 4 === 2 && /^(?:one|any)Of$/.test(key)) {
    const options = node[key];
    delete node[key];
    node[key === "oneOf" ? "anyOf" : "oneOf"] = options;
  } else if (LISTS.includes(key) && where % 2) node[key].push(donor);
  else if (Array.isArray(node[key]) && node[key].length > 1) node[key].pop();
  else if (MAPS.includes(key)) node[key][pick(["a", "b", "c"], where)] = donor;
  else delete node[key];
  return copy;
}

const judges = new WeakMap();

/** Whether a value holds only fields that `properties` or a map's schema declares: in a schema, its `allOf`, or an option that fits. */
function isDeclared(pending, value, parts = []) {
  if (typeof value !== "object" || value === null) return true;
  const [schema, ...rest] = pending.filter(isObject);
  if (schema) {
    const { allOf = [], oneOf, anyOf, ...own } = schema;
    const options = oneOf ?? anyOf;
    const next = [...rest, ...allOf, oneOf && anyOf && { anyOf }];
    return options
      ? options.some(
          (option) =>
            (judges.get(option) ?? judges.set(option, judge(option)).get(option))(value) &&
            isDeclared([...next, option], value, [...parts, own]),
        )
      : isDeclared(next, value, [...parts, own]);
  }
  if (Array.isArray(value))
    return value.every((item, index) =>
      isDeclared(
        parts.map((part) => part.prefixItems?.[index] ?? part.items),
        item,
      ),
    );
  return Object.entries(value).every(([name, field]) => {
    const found = parts.flatMap((part) => {
      const patterned = Object.entries(part.patternProperties ?? {}).filter(([key]) => new RegExp(key).test(name));
      const named = [part.properties?.[name], ...patterned.map(([, one]) => one)].filter(isObject);
      return named.length > 0
        ? named
        : [part.additionalProperties].filter((one) => isObject(one) && Object.keys(one).length > 0);
    });
    return (found.length > 0 || parts.some((part) => part.required?.includes(name))) && isDeclared(found, field);
  });
}

const pool = [
  ...new Map(
    fc
      .sample(
        fc.oneof(
          values,
          fc.dictionary(fc.constantFrom("a", "b", "c"), fc.constantFrom("a", "b", 0, 1, null), {
            noNullPrototype: true,
          }),
        ),
        { seed: 7, numRuns: 900 },
      )
      .map((one) => [JSON.stringify(one), one]),
  ).values(),
];
const spec = { openapi: "3.1.0", info: { title: "", version: "" } };
// Random schemas seldom look like an API's, so half are objects, and choices of objects, with few fields.
const small = fc.constantFrom(
  {},
  { type: "string" },
  { type: "integer" },
  { type: ["string", "null"] },
  { enum: ["a", 1] },
  { minimum: 1 },
  { const: "b" },
);
const name = fc.constantFrom("a", "b", "c");
const plain = { noNullPrototype: true };
const objects = fc.record(
  {
    type: fc.constant("object"),
    properties: fc.dictionary(name, small, { maxKeys: 2, ...plain }),
    required: fc.uniqueArray(name, { minLength: 1, maxLength: 1 }),
    additionalProperties: fc.oneof(small, fc.boolean()),
  },
  { requiredKeys: ["properties"], ...plain },
);
const composed = fc
  .tuple(
    fc.oneof(objects, fc.constant({})),
    fc.constantFrom("oneOf", "anyOf", "allOf"),
    fc.array(fc.oneof(objects, objects, small), { minLength: 1, maxLength: 3 }),
  )
  .map(([base, key, parts]) => ({ ...base, [key]: parts }));
const originals = fc.oneof(schemas, composed);
const donors = fc.oneof(schemas, objects, small);
const edits = fc.tuple(fc.nat(50), fc.nat(3), fc.nat(20));

test.each([
  ["sent", "readOnly"],
  ["received", "writeOnly"],
])(
  "a change to a %s value that is called safe is safe",
  (direction, omit) => {
    let safe = 0;
    fc.assert(
      fc.property(originals, donors, edits, fc.boolean(), (schema, donor, edit, isUndone) => {
        const pair = [schema, mutate(schema, donor, edit)];
        const [before, after] = isUndone ? pair.reverse() : pair;
        if (JSON.stringify(before) === JSON.stringify(after)) return;
        // Under `not` and `if`, Ajv skips the keywords after a `prefixItems` that is longer than the array.
        if (pair.flatMap(listSubschemas).some((one) => one.prefixItems && (one.contains ?? one.uniqueItems))) return;
        if (schemaComparer([spec, spec], direction, omit)(before, after).some(({ risk }) => risk !== "safe")) return;
        safe++;
        const [source, target] = direction === "sent" ? [before, after] : [after, before];
        const [fitsSource, fitsTarget] = [judge(source), judge(target)];
        const lost = pool
          .filter((value) => fitsSource(value) && !fitsTarget(value))
          .find((value) => isDeclared([source], value));
        expect(lost, JSON.stringify({ before, after, lost })).toBeUndefined();
      }),
      { seed: Number(process.env.PROPERTY_SEED ?? 12), numRuns: RUNS },
    );
    expect(safe).toBeGreaterThan(RUNS / 4);
  },
  600_000,
);

test("a schema compared with its copy has no change", () => {
  fc.assert(
    fc.property(schemas, (schema) => {
      expect(schemaComparer([spec, spec], "sent", "readOnly")(schema, structuredClone(schema))).toEqual([]);
    }),
    { seed: 12, numRuns: RUNS },
  );
});
