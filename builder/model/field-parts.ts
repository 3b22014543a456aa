/** What a schema says about the inside of its value: its fields, its items, its options and the rules between them. */

import type { Key } from "../../languages/catalogue.ts";
import type { Schema, SchemaOrBoolean } from "../../site/data/openapi.ts";
import { isObject, own, stringsIn } from "../base/json.ts";
import { t } from "../base/translate.ts";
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

const CONFLICTS: Record<string, Key> = {
  type: "fact.conflictType",
  enum: "fact.conflictEnum",
  additionalProperties: "fact.conflictFields",
};

const hasOnly = (schema: SchemaOrBoolean, ...keys: string[]): schema is Schema =>
  isObject(schema) && Object.keys(schema).every((key) => keys.includes(key));

function addFields({ keywords }: Meaning, { parts, facts }: Inside): void {
  const { properties, patternProperties, propertyNames, required, dependentRequired, dependentSchemas } = keywords;
  for (const [name, schema] of Object.entries(properties ?? {})) parts.push({ role: "key", name, schema });
  for (const [code, schema] of Object.entries(patternProperties ?? {}))
    parts.push({ role: "members", name: t("field.keysMatching"), code, schema });
  // Where additionalProperties is given, it leaves no key unevaluated.
  const others = keywords.additionalProperties ?? keywords.unevaluatedProperties;
  if (others === false) facts.push([parts.length > 0 ? t("fact.noOtherFields") : t("fact.noUnlistedFields")]);
  else if (others !== undefined)
    parts.push({
      role: "members",
      name: parts.length > 0 ? t("field.anyOtherKey") : t("field.anyKey"),
      schema: others,
    });
  if (propertyNames !== undefined) parts.push({ role: "rule", name: t("field.keyName"), schema: propertyNames });

  const undeclared = required?.filter((name) => own(properties, name) === undefined);
  if (undeclared?.length) facts.push([t("fact.mustHave"), ...undeclared]);
  for (const [name, needs] of Object.entries(dependentRequired ?? {}))
    if (stringsIn(needs).length > 0) facts.push([t("fact.mustAlsoHave", { name }), ...stringsIn(needs)]);
  for (const [code, schema] of Object.entries(dependentSchemas ?? {}))
    parts.push({ role: "rule", name: t("field.whenHas"), code, schema });
}

function addItems({ keywords }: Meaning, { parts, facts }: Inside): void {
  const { prefixItems = [], items, unevaluatedItems, contentSchema } = keywords;
  for (const [index, schema] of prefixItems.entries()) parts.push({ role: "key", name: `[${index}]`, schema });
  const others = items ?? unevaluatedItems;
  if (others === undefined && contentSchema === undefined) return;
  const name =
    items === undefined ? t("field.anyOtherItem") : prefixItems.length > 0 ? t("field.laterItem") : t("field.eachItem");
  if (others === false) facts.push([name === t("field.eachItem") ? t("fact.alwaysEmpty") : t("fact.noOtherItems")]);
  else if (others !== undefined) parts.push({ role: "members", name, schema: others });
  if (contentSchema !== undefined) parts.push({ role: "rule", name: t("field.decoded"), schema: contentSchema });
}

function addNegation(not: SchemaOrBoolean, { parts, facts }: Inside): void {
  const values = hasOnly(not, "enum", "const") && readListedValues(not);
  const names = hasOnly(not, "required") && not.required;
  if (values) facts.push([t("fact.never"), ...values.map(showValue)]);
  else if (names) facts.push([names.length > 1 ? t("fact.mustNotHaveAll") : t("fact.mustNotHave"), ...names]);
  else parts.push({ role: "condition", name: t("field.mustNotMatch"), schema: not });
}

function addRules(schema: Schema, inside: Inside): void {
  const { parts } = inside;
  const { contains, minContains = 1, maxContains, not } = schema;
  if (contains !== undefined) {
    const facts: Fact[] = [[t("fact.howMany"), describeRange(minContains, maxContains) ?? "≥ 1"]];
    parts.push({ role: "condition", name: t("field.contains"), schema: contains, facts });
  }
  if (not !== undefined && not !== false && !isOnlyWords(not)) addNegation(not, inside);
  if (schema.if === undefined || (schema.then ?? schema.else) === undefined) return;
  parts.push({
    role: "condition",
    name: schema.then === undefined ? t("field.unless") : t("field.if"),
    schema: schema.if,
  });
  if (schema.then !== undefined) parts.push({ role: "rule", name: t("field.then"), schema: schema.then });
  if (schema.else !== undefined)
    parts.push({
      role: "rule",
      name: schema.then === undefined ? t("field.then") : t("field.otherwise"),
      schema: schema.else,
    });
}

function addChoice(choice: Choice, { groups, facts }: Inside): void {
  const { kind, discriminator, options } = choice;
  const needs = options.map(({ schema }) => (hasOnly(schema, "required") && schema.required?.join(" + ")) || "");
  if (needs.every(Boolean)) {
    facts.push([t(kind === "oneOf" ? "fact.exactlyOne" : "fact.atLeastOne"), ...needs]);
    return;
  }
  groups.push({
    kind: kind === "oneOf" ? "one of" : "any of",
    facts: discriminator === undefined ? [] : [[t("fact.toldApart"), discriminator]],
    options: options.map((option, index): Part => {
      const { schema } = option;
      const keys = option.keys.map(showValue);
      return {
        role: "option",
        name: keys.join(", ") || (isObject(schema) && schema.title) || t("field.option", { number: index + 1 }),
        schema,
        narrowed: withKeys(choice, option),
        facts: keys.length > 0 ? [[t("fact.whenIs", { name: String(discriminator) }), ...keys]] : [],
      };
    }),
  });
}

/** The rows and facts that say what is inside a value. */
export function readInside(meaning: Meaning): Inside {
  const inside: Inside = { parts: [], groups: [], facts: [] };
  for (const keyword of meaning.conflicts)
    inside.facts.push([t(own(CONFLICTS, keyword) ?? "fact.conflict", { keyword })]);
  addFields(meaning, inside);
  addItems(meaning, inside);
  for (const schema of [meaning.keywords, ...meaning.also]) addRules(schema, inside);
  for (const choice of meaning.choices) addChoice(choice, inside);
  return inside;
}
