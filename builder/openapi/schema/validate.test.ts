import { expect, test } from "vitest";
import { ref, spec } from "../../../e2e/support/project.ts";
import { findViolation } from "./validate.ts";

const VARIANTS = 50;

/** A `Node` that is one of many variants, each with a `child` that `wrap` leads back to `Node`. */
function tree(wrap) {
  const names = Array.from({ length: VARIANTS }, (_, n) => `Variant${n}`);
  const variants = names.map((name) => [name, { properties: { child: wrap(name), kind: { const: name } } }]);
  return spec({ components: { schemas: { Node: { oneOf: names.map(ref) }, ...Object.fromEntries(variants) } } });
}

const nest = (kind) => ({ child: { child: { kind }, kind: "Variant1" }, kind: "Variant0" });

test.each([
  ["a bare ref", () => ref("Node")],
  ["a described ref", (description) => ({ ...ref("Node"), description })],
  ["an allOf", (description) => ({ description, nullable: true, allOf: [ref("Node")] })],
  ["a choice with null", (title) => ({ title, anyOf: [ref("Node"), { type: "null" }] })],
])("a recursive choice through %s is checked once for each level, and not for each variant", (_, wrap) => {
  let checks = 0;
  const count = () => ++checks < 0;
  expect(findViolation(tree(wrap), ref("Node"), nest("Variant2"), undefined, count)).toBeUndefined();
  expect(checks).toBeLessThan(VARIANTS * 20);
  expect(findViolation(tree(wrap), ref("Node"), nest("Other"))).toBeDefined();
});

test("a ref with a limit beside it does not take the result of the bare ref", () => {
  const api = spec({ components: { schemas: { Any: {} } } });
  const holding = (child) => ({ properties: { child } });
  const schema = { allOf: [holding(ref("Any")), holding({ ...ref("Any"), required: ["id"] })] };
  expect(findViolation(api, schema, { child: {} })).toEqual({ path: ["child"], reason: "lacks the required field id" });
});
