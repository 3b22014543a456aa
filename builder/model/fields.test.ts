import fc from "fast-check";
import { expect, test } from "vitest";
import { schemas as randomSchemas } from "../../e2e/support/schemas.ts";
import { html } from "../base/html.ts";
import { htmlToText } from "../content/description.ts";
import { listKeys } from "../openapi/keys.ts";
import { schemaTableHtml } from "../render/html/embed-html.ts";
import { detailsHtml, flagsHtml, typeHtml } from "../render/html/fields-html.ts";
import { fieldMarkdown } from "../render/markdown/fields-markdown.ts";
import { describeNamed, describeSchema } from "./fields.ts";

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const [text, integer] = [{ type: "string" }, { type: "integer" }];
const schemas = {
  Sail: { properties: { kind: text, masts: integer } },
  Motor: { properties: { kind: text } },
  Pet: { properties: { kind: text }, discriminator: { propertyName: "kind" } },
  Cat: { allOf: [ref("Pet"), { properties: { lives: integer } }] },
  Node: { properties: { next: { allOf: [ref("Node"), { properties: { extra: text } }] } } },
};
const spec = { components: { schemas } };
const url = (name) => `/${name}/`;

/** The words alone, without the punctuation in which HTML and Markdown differ. */
const toWords = (stated) =>
  stated
    .replace(/\\|`/g, "")
    .replace(/(?<=\s)- |[(),.:]/g, " ")
    .replace(/\s+/g, " ")
    .trim();
const htmlWords = (markup) => toWords(htmlToText(markup.replaceAll("<", " <")));

function state(schema) {
  const field = describeSchema(spec, schema);
  return {
    html: htmlWords(html`${typeHtml(field, url)}${flagsHtml(field)}${detailsHtml(field, url)}`.markup),
    markdown: toWords(fieldMarkdown(field).replace(/^Type: /, "")),
  };
}

// biome-ignore-start lint/suspicious/noThenProperty: `then` is a keyword of JSON Schema
const STATEMENTS = [
  [{ type: "string", format: "date", description: "When" }, "string (date) When"],
  [{ readOnly: true, writeOnly: true, deprecated: true }, "any read-only write-only deprecated"],
  [{ enum: ["a", ""], default: "a" }, 'string One of: a, "". Default: a'],
  [{ const: 1 }, "integer Always: 1"],
  [{ example: 1 }, "any Example: 1"],
  [{ examples: [[1]] }, "any Example: [1]"],
  [
    {
      allOf: [
        { minimum: 10, maximum: 20 },
        { minimum: 1, maximum: 100 },
      ],
    },
    "any Range: 10 to 20",
  ],
  [{ allOf: [{ enum: ["a", "b"] }, { enum: ["b", "c"] }] }, "string Always: b"],
  [{ allOf: [{ minimum: 5 }, { maximum: 1 }] }, "any Range: 5 to 1, which nothing satisfies"],
  [
    { allOf: [text, integer] },
    "integer The spec contradicts itself: its allOf parts have no type in common, and the last is shown",
  ],
  [{ exclusiveMinimum: 0, exclusiveMaximum: 9, multipleOf: 3 }, "any Range: > 0 and < 9. Multiple of: 3"],
  [{ minimum: 0, exclusiveMinimum: true, maximum: 9 }, "any Range: > 0 and ≤ 9"],
  [{ minLength: 1, maxLength: 5 }, "any Length: 1 to 5"],
  [{ allOf: [{ pattern: "^a" }], pattern: "b$" }, "any Pattern: ^a. And the pattern: b$"],
  [
    { items: { ...text, maxLength: 2 }, minItems: 1, maxItems: 3, uniqueItems: true },
    "array of string Items: 1 to 3. Items are unique. Length (each item): ≤ 2",
  ],
  [{ items: { type: ["string", "null"] } }, "array of nullable string"],
  [{ items: { items: text } }, "array of array Each item string"],
  [{ prefixItems: [text], items: integer }, "array [0] string Each later item integer"],
  [{ prefixItems: [text], items: false }, "array No other items. [0] string"],
  [{ prefixItems: [text], unevaluatedItems: integer }, "array [0] string Any other item integer"],
  [
    { contains: { const: 1 }, minContains: 2, maxContains: 3 },
    "array Contains items that match integer How many: 2 to 3. Equals: 1",
  ],
  [{ properties: { a: text, b: false }, required: ["a", "c"] }, "object Must have: c. a string required b not allowed"],
  [
    { additionalProperties: integer, minProperties: 1, maxProperties: 2 },
    "object Number of fields: 1 to 2. Any key integer",
  ],
  [{ properties: { a: text }, additionalProperties: false }, "object No other fields. a string"],
  [{ properties: { a: text }, unevaluatedProperties: false }, "object No other fields. a string"],
  [{ patternProperties: { "^x": text } }, "object Keys that match ^x string"],
  [{ propertyNames: { maxLength: 3 } }, "object Each key's name Length: ≤ 3"],
  [{ dependentRequired: { a: ["b"] } }, "any With “a”, must also have: b"],
  [{ dependentSchemas: { a: { required: ["b"] } } }, "any When it has a object Must have: b"],
  [{ not: { enum: [1, 2] } }, "any Never: 1, 2"],
  [{ not: { required: ["a", "b"] } }, "any Must not have all of: a, b"],
  [{ not: { pattern: "^a" } }, "any Must not match Pattern: ^a"],
  [
    { if: { const: 1 }, then: { maximum: 2 }, else: text },
    "any If integer Equals: 1. Then Range: ≤ 2. Otherwise string",
  ],
  [{ if: integer, else: text }, "any Unless integer Then string"],
  [
    { ...text, contentMediaType: "application/json", contentEncoding: "base64", contentSchema: integer },
    "string Content type: application/json. Encoded as: base64. Decoded content integer",
  ],
  [{ $dynamicRef: "#node" }, "any Must also match: #node"],
  [{ xml: { name: "id", attribute: true } }, "any XML name: id. In XML: attribute"],
  [{ anyOf: [text, { ...integer, title: "Count" }] }, "any of Option 1 string Count integer"],
  [{ oneOf: [{ required: ["a"] }, { required: ["b", "c"] }] }, "any Must have exactly one of: a, b + c"],
  [
    { allOf: [{ oneOf: [text, integer] }, { anyOf: [{ minimum: 1 }, text] }] },
    "all of Choice 1 of 2 one of Option 1 string Option 2 integer Choice 2 of 2 any of Option 1 Range: ≥ 1. Option 2 string",
  ],
  [
    { oneOf: [ref("Sail"), ref("Motor")], discriminator: { propertyName: "kind", mapping: { wind: "Sail" } } },
    "one of Told apart by: kind. wind Sail When “kind” is: wind. kind string required Always: wind. masts integer Motor Motor When “kind” is: Motor. kind string required Always: Motor",
  ],
  [ref("Cat"), "Cat kind string required Always: Cat. lives integer"],
  [ref("Node"), "Node next object Node extra string"],
  [
    { enum: [1, 2], "x-enum-varnames": ["Low", "High"], "x-enum-descriptions": ["Slow", "Fast"] },
    "integer One of: 1 Low Slow 2 High Fast",
  ],
  [{ oneOf: [{ const: "a", description: "First" }, { const: "b" }] }, "string One of: a First b"],
  [{ ...text, nullable: true }, "string nullable"],
  [{ type: ["string", "null"] }, "string nullable"],
  [{ anyOf: [text, { type: "null" }] }, "string nullable"],
  [{ oneOf: [{ enum: [null] }, text] }, "string nullable"],
  [{ allOf: [text], nullable: true }, "string nullable"],
  [{ type: "null" }, "null"],
];
// biome-ignore-end lint/suspicious/noThenProperty: see above

test.each(STATEMENTS)("%j is stated as: %s", (schema, want) => {
  expect(state(schema)).toEqual({ html: toWords(want), markdown: toWords(want) });
});

/** Keywords that limit no value. `additionalItems` has had no effect since JSON Schema 2020-12. */
const NOT_LIMITING =
  "$id $anchor $dynamicAnchor $schema $comment $defs definitions additionalItems title summary externalDocs x-tags";

test("every keyword of a schema is stated, or is listed as not limiting", () => {
  const changesStatement = (key) =>
    STATEMENTS.some(([{ [key]: value, ...rest }, want]) => value !== undefined && state(rest).html !== toWords(want));
  const unstated = [...listKeys("schema").keys()].filter((key) => !changesStatement(key));
  expect(unstated.sort()).toEqual(NOT_LIMITING.split(" ").sort());
});

test("a parent's page names its subtypes", () => {
  expect(fieldMarkdown(describeNamed(spec, "Pet"))).toMatch(/Told apart by: `kind`.*Cat \(Cat\).*`lives`/s);
});

test("a table states its schema's own rules, and keeps an option's fields apart", () => {
  const Hire = {
    properties: { at: { properties: { city: text } }, by: { oneOf: [{ properties: { day: text } }, integer] } },
    dependentRequired: { at: ["by"] },
  };
  expect(htmlWords(schemaTableHtml("Hire", { spec: { components: { schemas: { Hire } } } }, url).markup)).toBe(
    toWords(
      "Field Type Description Hire object With “at”, must also have: by at object at.city string by one of Option 1 object day string Option 2 integer",
    ),
  );
});

test("text from a spec stays text", () => {
  const name = "<img src=x>";
  const field = describeSchema(spec, { dependentRequired: { [name]: ["a"] }, enum: ["a"], "x-enumNames": [name] });
  expect(detailsHtml(field, url).markup).not.toContain("<img");
  expect(fieldMarkdown(field)).not.toMatch(/(?<!\\)<img/);
});

test("in Markdown, a description ends before the facts begin", () => {
  const field = describeSchema(spec, { description: "The size", default: 1 });
  expect(fieldMarkdown(field)).toBe("Type: any. The size. Default: `1`.");
});

test("HTML and Markdown state the same about any schema", () => {
  fc.assert(
    fc.property(randomSchemas, (schema) => {
      const stated = state(schema);
      expect(stated.html).toBe(stated.markdown);
    }),
    { seed: 12, numRuns: 500 },
  );
});
