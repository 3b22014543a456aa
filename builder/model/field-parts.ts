/** What a schema says about the inside of its value: its fields, its items, its options and the rules between them. */

import type { Schema, SchemaOrBoolean } from "../../site/data/openapi.ts";
import { isObject, own, stringsIn } from "../base/json.ts";
import { isOnlyWords } from "../openapi/schema/flatten.ts";
import { type Choice, type Meaning, withKeys } from "../openapi/schema/meaning.ts";
import { readListedValues } from "../openapi/schema/values.ts";
import { describeRange, type Fact, showValue } from "./value-facts.ts";

/**
 * What a row stands for. A `key` has a field's name. The others have words for a name: `members` is some of the items
 * or keys, an `option` one alternative, a `rule` something more about the same value, and a `condition` a test of it.
 */
export type Role = "key" | "members" | "option" | "rule" | "condition";

/** A row to show below a value. */
export interface Part {
  role: Role;
  name: string;
  /** Shown as code after a name that is words: the pattern in "Keys that match `^x-`". */
  code?: string | undefined;
  schema: SchemaOrBoolean;
  /** The schema to open, where it says more than the one that is named: a variant with its discriminator's value. */
  narrowed?: SchemaOrBoolean;
  facts?: Fact[];
}

export interface Inside {
  parts: Part[];
  /** The choices that need rows. One between lists of required fields is a fact instead. */
  groups: { kind: "one of" | "any of"; facts: Fact[]; options: Part[] }[];
  facts: Fact[];
}

const CONFLICTS: Record<string, string> = {
  type: "The spec contradicts itself: its allOf parts have no type in common, and the last is shown",
  enum: "The spec contradicts itself: its allOf parts have no value in common, and the last part's are shown",
  additionalProperties: "The spec contradicts itself: one allOf part forbids fields that another declares",
};

const hasOnly = (schema: SchemaOrBoolean, ...keys: string[]): schema is Schema =>
  isObject(schema) && Object.keys(schema).every((key) => keys.includes(key));

function addFields({ keywords }: Meaning, { parts, facts }: Inside): void {
  const { properties, patternProperties, propertyNames, required, dependentRequired, dependentSchemas } = keywords;
  for (const [name, schema] of Object.entries(properties ?? {})) parts.push({ role: "key", name, schema });
  for (const [code, schema] of Object.entries(patternProperties ?? {}))
    parts.push({ role: "members", name: "Keys that match", code, schema });
  // Where additionalProperties is given, it leaves no key unevaluated.
  const others = keywords.additionalProperties ?? keywords.unevaluatedProperties;
  if (others === false) facts.push([parts.length > 0 ? "No other fields" : "No unlisted fields"]);
  else if (others !== undefined)
    parts.push({ role: "members", name: parts.length > 0 ? "Any other key" : "Any key", schema: others });
  if (propertyNames !== undefined) parts.push({ role: "rule", name: "Each key's name", schema: propertyNames });

  const undeclared = required?.filter((name) => own(properties, name) === undefined);
  if (undeclared?.length) facts.push(["Must have", ...undeclared]);
  for (const [name, needs] of Object.entries(dependentRequired ?? {}))
    if (stringsIn(needs).length > 0) facts.push([`With “${name}”, must also have`, ...stringsIn(needs)]);
  for (const [code, schema] of Object.entries(dependentSchemas ?? {}))
    parts.push({ role: "rule", name: "When it has", code, schema });
}

function addItems({ keywords }: Meaning, { parts, facts }: Inside): void {
  const { prefixItems = [], items, unevaluatedItems, contentSchema } = keywords;
  for (const [index, schema] of prefixItems.entries()) parts.push({ role: "key", name: `[${index}]`, schema });
  const others = items ?? unevaluatedItems;
  const name = items === undefined ? "Any other item" : prefixItems.length > 0 ? "Each later item" : "Each item";
  if (others === false) facts.push([name === "Each item" ? "Always empty" : "No other items"]);
  else if (others !== undefined) parts.push({ role: "members", name, schema: others });
  if (contentSchema !== undefined) parts.push({ role: "rule", name: "Decoded content", schema: contentSchema });
}

function addNegation(not: SchemaOrBoolean, { parts, facts }: Inside): void {
  const values = hasOnly(not, "enum", "const") && readListedValues(not);
  const names = hasOnly(not, "required") && not.required;
  if (values) facts.push(["Never", ...values.map(showValue)]);
  else if (names) facts.push([names.length > 1 ? "Must not have all of" : "Must not have", ...names]);
  else parts.push({ role: "condition", name: "Must not match", schema: not });
}

function addRules(schema: Schema, inside: Inside): void {
  const { parts } = inside;
  const { contains, minContains = 1, maxContains, not } = schema;
  if (contains !== undefined) {
    const facts: Fact[] = [["How many", describeRange(minContains, maxContains) ?? "≥ 1"]];
    parts.push({ role: "condition", name: "Contains items that match", schema: contains, facts });
  }
  if (not !== undefined && not !== false && !isOnlyWords(not)) addNegation(not, inside);
  if (schema.if === undefined || (schema.then ?? schema.else) === undefined) return;
  parts.push({ role: "condition", name: schema.then === undefined ? "Unless" : "If", schema: schema.if });
  if (schema.then !== undefined) parts.push({ role: "rule", name: "Then", schema: schema.then });
  if (schema.else !== undefined)
    parts.push({ role: "rule", name: schema.then === undefined ? "Then" : "Otherwise", schema: schema.else });
}

function addChoice(choice: Choice, { groups, facts }: Inside): void {
  const { kind, discriminator, options } = choice;
  const needs = options.map(({ schema }) => (hasOnly(schema, "required") && schema.required?.join(" + ")) || "");
  if (needs.every(Boolean)) {
    facts.push([`Must have ${kind === "oneOf" ? "exactly" : "at least"} one of`, ...needs]);
    return;
  }
  groups.push({
    kind: kind === "oneOf" ? "one of" : "any of",
    facts: discriminator === undefined ? [] : [["Told apart by", discriminator]],
    options: options.map((option, index): Part => {
      const { schema } = option;
      const keys = option.keys.map(showValue);
      return {
        role: "option",
        name: keys.join(", ") || (isObject(schema) && schema.title) || `Option ${index + 1}`,
        schema,
        narrowed: withKeys(choice, option),
        facts: keys.length > 0 ? [[`When “${discriminator}” is`, ...keys]] : [],
      };
    }),
  });
}

/** The rows and facts that say what is inside a value. */
export function readInside(meaning: Meaning): Inside {
  const inside: Inside = { parts: [], groups: [], facts: [] };
  for (const keyword of meaning.conflicts)
    inside.facts.push([own(CONFLICTS, keyword) ?? `The spec contradicts itself about ${keyword}`]);
  addFields(meaning, inside);
  addItems(meaning, inside);
  for (const schema of [meaning.keywords, ...meaning.also]) addRules(schema, inside);
  for (const choice of meaning.choices) addChoice(choice, inside);
  return inside;
}
