import { expect, test } from "vitest";
import { json, operation, ref, spec } from "../../../e2e/support/project.ts";
import { repair } from "../../repair/repair.ts";
import { buildModel } from "../model.ts";
import { changesBetween } from "./changes.ts";
import { splitShared } from "./shared-changes.ts";

const [string, integer] = [{ type: "string" }, { type: "integer" }];
const object = (properties, required = []) => ({ type: "object", properties, required });

/** An API in which /a sends the schema A, and /b receives a list of B. */
function toModel(schemas) {
  const answer = { description: "OK", ...json({ type: "array", items: ref("B") }) };
  const paths = {
    "/a": { post: operation("a", { requestBody: json(ref("A")) }) },
    "/b": { get: operation("b", { responses: { 200: answer } }) },
  };
  return buildModel(repair(structuredClone(spec({ paths, components: { schemas } })), "", []));
}

const holding = (S, use: object = ref("S")) => ({ A: object({ one: use }), B: object({ two: use }), S });
const inheriting = (S) => ({
  A: { allOf: [ref("S"), object({ a: string })] },
  B: { allOf: [ref("S"), object({ b: string })] },
  S,
});
const nullable = { allOf: [ref("S")], nullable: true };

test.each([
  ["a field", holding(object({ x: string })), holding(object({})), ["S both ! `x` was removed. /a,/b"], []],
  [
    "a nullable use",
    holding(object({ x: string }), nullable),
    holding(object({}), nullable),
    ["S both ! `x` was removed. /a,/b"],
    [],
  ],
  [
    "a field in a list",
    holding(object({ x: { type: "array", items: object({ y: string }) } })),
    holding(object({ x: { type: "array", items: object({}) } })),
    ["S both ! `x[].y` was removed. /a,/b"],
    [],
  ],
  [
    "verdicts that differ",
    holding({ ...string, enum: ["x"] }),
    holding({ ...string, enum: ["x", "y"] }),
    ["S received ! The value may now be `y`. /b", "S sent - The value may now be `y`. /a"],
    [],
  ],
  [
    "an inherited field",
    inheriting(object({ x: string })),
    inheriting(object({ x: integer })),
    ["S both ! `x` changed from string to integer. /a,/b"],
    [],
  ],
  ["a rule at each use", holding(string), holding(string, { allOf: [ref("S")], maxLength: 3 }), [], ["/a", "/b"]],
  ["a schema that one operation has", holding(string), { ...holding(string), A: object({}) }, [], ["/a"]],
  [
    "another schema in its place",
    { ...holding(string), T: integer },
    { ...holding(string, ref("T")), T: integer },
    [],
    ["/a", "/b"],
  ],
])("%s", (_, before, after, shared, own) => {
  const { schemas, operations } = splitShared(changesBetween(toModel(before), toModel(after)));
  const lines = schemas.flatMap(({ name, groups }) =>
    groups.flatMap(({ direction = "both", changes, operations: reached }) =>
      changes.map(
        ({ message, breaking }) =>
          `${name} ${direction} ${breaking ? "!" : "-"} ${message} ${reached.map(({ path }) => path)}`,
      ),
    ),
  );
  expect(lines).toEqual(shared);
  expect(operations.map(({ subject }) => subject.path)).toEqual(own);
});
