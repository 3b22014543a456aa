import { expect, test } from "vitest";
import { json, operation, project, spec } from "../../../e2e/support/project.ts";
import { findInvalidExamples } from "./invalid-examples.ts";

const boat = {
  type: "object",
  required: ["id"],
  properties: { id: { type: "integer", readOnly: true }, crew: { type: "integer", maximum: 4 } },
};
const withBody = (requestBody) => spec({ paths: { "/boats": { post: operation("add", { requestBody }) } } });

test.each([
  [json(boat, { example: { crew: 2 } }), []],
  [json(boat, { examples: { big: { value: { crew: 9 } } } }), ["its crew is outside the maximum of 4"]],
  [json({ type: "string", enum: ["a"], examples: ["a", "b"] }), ["it is not one of the allowed values"]],
  [json({ type: "string", nullable: true, example: null }), []],
  [{ content: { "application/xml": { schema: boat, example: "<boat/>" } } }, []],
])("%j has the findings %j", (body, reasons) => {
  const messages = findInvalidExamples(withBody(body), "").map(({ message }) => message);
  expect(messages).toEqual(reasons.map((reason) => `An example breaks its schema: ${reason}.`));
});

test("check names the line, and fails with --strict", async () => {
  const site = project({ "api.json": withBody(json(boat, { example: { crew: "two" } })) });
  const { status, stderr } = await site.run(["check", "api.json", "--strict"]);
  expect(stderr).toMatch(/api\.json:\d+:\d+: An example breaks its schema: its crew is of type string, not integer/);
  expect(status).toBe(1);
});

test.each([
  [{ key: "REDACTED", age: 1 }, 0],
  [{ key: "REDACTED", age: "old" }, 1],
  [{ key: "short", age: 1 }, 1],
])("a masked value breaks no schema, and hides no other fault: %j", (example, count) => {
  const properties = { key: { type: "string", pattern: "^sk_", minLength: 32 }, age: { type: "integer" } };
  const document = { openapi: "3.1.0", components: { schemas: { A: { properties, example } } } };
  expect(findInvalidExamples(JSON.parse(JSON.stringify(document)), "api.json")).toHaveLength(count);
});
