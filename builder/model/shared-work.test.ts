/** Rows and samples are remembered for each spec. What was asked before must never change an answer. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { ref, spec } from "../../e2e/support/project.ts";
import { describeSchema } from "./fields.ts";
import { makeSample } from "./requests/sample-value.ts";

const object = (properties, required = []) => ({ type: "object", properties, required });
const wide = (count) =>
  object(Object.fromEntries(Array.from({ length: count }, (_, n) => [`f${n}`, { type: "string" }])));
const address = object({ city: { type: "string" }, id: { type: "integer", readOnly: true } }, ["id"]);
const components = {
  schemas: {
    Wide: wide(70),
    Owner: object({ address, pets: { type: "array", items: ref("Pet") } }, ["address"]),
    Pet: object({ owner: ref("Owner"), address, more: ref("Wide") }),
  },
};

/** A few parts in many places, with some so wide that they use up a page's rows or a sample's room. */
const { schema: schemas } = fc.letrec((tie) => ({
  schema: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      address,
      wide(35),
      { type: "string" },
      { not: address },
      ...Object.keys(components.schemas).map(ref),
    ),
    fc
      .tuple(fc.dictionary(fc.constantFrom("name", "user", "shop"), tie("schema")), fc.subarray(["name", "user"]))
      .map(([properties, required]) => object(properties, required)),
    tie("schema").map((items) => ({ type: "array", items })),
  ),
}));

test.each([
  ["rows", describeSchema],
  ["samples", makeSample],
])("the %s of a schema are the same in a spec that has been used, and in a fresh one", (_, make) => {
  const used = spec({ components });
  fc.assert(
    fc.property(schemas, fc.constantFrom("request", "response"), (schema, travel) => {
      expect(make(used, schema, travel)).toEqual(make(spec({ components }), schema, travel));
    }),
    { seed: 18, numRuns: 300 },
  );
});
