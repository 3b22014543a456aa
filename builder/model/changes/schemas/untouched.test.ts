import { expect, test } from "vitest";
import type { Schema, Spec } from "../../../../site/data/openapi.ts";
import { schemaRef } from "../../../openapi/pointer.ts";
import { createUntouchedTest } from "./untouched.ts";

const ref = (name: string): Schema => ({ $ref: schemaRef(name) });
const toSpec = (id: Schema, openapi = "3.1.0"): Spec => ({
  openapi,
  info: { title: "", version: "" },
  components: {
    schemas: {
      Id: id,
      User: { properties: { id: ref("Id"), team: ref("Team") } },
      Team: { items: ref("User") },
      Tree: { items: ref("Tree") },
      Pet: { discriminator: { propertyName: "kind" } },
    },
  },
});
const [OLD, NEW] = [toSpec({ type: "integer" }), toSpec({ type: "string" })];

test.each<[string, Schema, Schema, boolean]>([
  ["the same words", { type: "string" }, { type: "string" }, true],
  ["other words", { type: "string" }, { type: "integer" }, false],
  ["a loop that did not change", { not: ref("Tree") }, { not: ref("Tree") }, true],
  ["a change two refs away", ref("Team"), ref("Team"), false],
  ["a discriminator, which may have new subtypes", ref("Pet"), ref("Pet"), false],
  ["a ref into a schema", { $ref: `${schemaRef("Tree")}/items` }, { $ref: `${schemaRef("Tree")}/items` }, false],
])("%s", (_, before, after, want) => {
  expect(createUntouchedTest([OLD, NEW])(before, after)).toBe(want);
});

test("nothing is untouched across versions of OpenAPI", () => {
  expect(createUntouchedTest([toSpec({}, "3.0.3"), toSpec({})])({}, {})).toBe(false);
});
