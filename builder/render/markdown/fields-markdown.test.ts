import { expect, test } from "vitest";
import { describeNamed, describeSchema } from "../../model/fields.ts";
import { fieldMarkdown } from "./fields-markdown.ts";

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const text = { type: "string" };
const makeSpec = (others = 0) => ({
  components: {
    schemas: {
      Order: { properties: { id: text, buyer: ref("Buyer") } },
      Buyer: { properties: { email: text } },
      ...Object.fromEntries(Array.from({ length: others }, (_, index) => [`Other${index}`, text])),
    },
  },
});
const findTwin = (name) => `/${name}.md`;

test("a small spec opens the schemas inside a response", () => {
  const markdown = fieldMarkdown(describeSchema(makeSpec(), ref("Order"), "response"), { findTwin });
  expect(markdown).toBe("Type: Order.\n\n- `id` (string)\n- `buyer` (Buyer)\n  - `email` (string)");
});

test("a spec of over 500 schemas links to them, except in a request", () => {
  const spec = makeSpec(500);
  for (const field of [describeSchema(spec, ref("Order"), "response"), describeNamed(spec, "Order")])
    expect(fieldMarkdown(field, { findTwin })).toMatch(/- `id` \(string\)\n- `buyer` \(\[Buyer\]\(\/Buyer\.md\)\)$/);
  expect(fieldMarkdown(describeSchema(spec, ref("Order"), "request"))).toContain("`email`");
});

test.each([
  [10, true],
  [11, false],
])("there, a response's own schema of %i fields is opened: %s", (length, isOpened) => {
  const spec = makeSpec(500);
  spec.components.schemas.Order.properties = Object.fromEntries(Array.from({ length }, (_, at) => [`f${at}`, text]));
  const markdown = fieldMarkdown(describeSchema(spec, ref("Order"), "response"), { findTwin });
  expect([markdown.includes("`f0`"), markdown.includes("(/Order.md)")]).toEqual([isOpened, !isOpened]);
});

test("skipping repeats keeps what no schema's page has", () => {
  const state = (field) => fieldMarkdown(field, { skipsRepeats: true });
  const spec = makeSpec();
  const properties = { plain: ref("Buyer"), extended: { ...ref("Buyer"), properties: { age: text } } };
  expect(state(describeSchema(spec, ref("Order"), "response"))).toBe("Type: Order.");
  expect(state(describeNamed(spec, "Order"))).toBe("Type: object.\n\n- `id` (string)\n- `buyer` (Buyer)");
  expect(state(describeSchema(spec, { properties }, "response"))).toMatch(/`plain` \(Buyer\)\n- `extended`.*`age`/s);
});
