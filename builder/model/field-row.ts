/** What one row of a schema says in plain words. That is the same on every page, whichever rows are shown below it. */

import type { Schema, SchemaOrBoolean, Spec } from "../../site/data/openapi.ts";
import { asObject, isObject } from "../base/json.ts";
import { once } from "../base/once.ts";
import { t } from "../base/translate.ts";
import { parseSchemaName } from "../openapi/pointer.ts";
import { isOnlyWords, namedBy } from "../openapi/schema/flatten.ts";
import { allowsNothing, type Meaning, readSchema } from "../openapi/schema/meaning.ts";
import { classify } from "../openapi/schema/values.ts";
import { readBadges } from "./badges.ts";
import type { Field } from "./field.ts";
import { type Inside, type Part, type Role, readInside } from "./field-parts.ts";
import { readAlike } from "./read-once.ts";
import { describeLimits, describeValues, type Fact, labelValues, listFlags } from "./value-facts.ts";

/** Where a part stands. */
export interface Setting {
  spec: Spec;
  /** Set below a rule or a condition, whose schemas add to what is said elsewhere and so often state no type. */
  below?: Role | undefined;
  isRequired?: boolean | undefined;
  /** Whether the part is a named schema on that schema's own page. */
  isOwnPage?: boolean;
}

/** A field with no children yet, and the parts that they are made from. */
export interface Row {
  field: Field;
  /** Absent when nothing is shown below the row. */
  inside?: Inside | undefined;
  /** The names of the parts that are required. */
  required?: string[] | undefined;
  /** Set when the parts were reached by a ref. `getLink` gives the row for a page that has no room to open them. */
  named?: { ref: string; getLink(): Row } | undefined;
}

/** A named enum of over 40 values has its descriptions only on its own page. */
const MOST_LABELS = 40;

/** A value's choice, when it has nothing else inside. Its options are then the value's own rows. */
export const findOnlyGroup = ({ parts, groups }: Inside) =>
  parts.length === 0 && groups.length === 1 ? groups[0] : undefined;

/** The type of a row that is a choice. */
export const wordChoice = (kind: "one of" | "any of") => t(kind === "one of" ? "type.oneOf" : "type.anyOf");

function describeType(meaning: Meaning, inside: Inside, unstated: string): string {
  const { types, values, nullable, keywords } = meaning;
  if (allowsNothing(meaning)) return t("type.notAllowed");
  if (values?.length === 0) return nullable ? "null" : t("type.notAllowed");
  const stated = (types.length > 0 ? types : [...new Set(values?.map(classify))]).join(t("word.or"));
  const group = findOnlyGroup(inside);
  const choice = group && wordChoice(group.kind);
  const type = [stated, choice].filter(Boolean).join(", ") || (inside.groups.length > 1 ? t("type.allOf") : unstated);
  return keywords.format ? `${type} (${keywords.format})`.trim() : type;
}

/** What a schema adds to those that it refers to. */
function dropRefs(schema: SchemaOrBoolean): SchemaOrBoolean {
  if (!isObject(schema)) return schema;
  const { $ref: _ref, ...rest }: Schema = schema;
  for (const key of ["oneOf", "anyOf"] as const) if (rest[key] && namedBy({ [key]: rest[key] })) delete rest[key];
  return rest.allOf ? { ...rest, allOf: rest.allOf.map(dropRefs) } : rest;
}

/** Whether a use of a named schema adds no limit or field to it. */
function addsNothing(schema: SchemaOrBoolean | undefined): boolean {
  const { $ref: _ref, allOf: _all, oneOf: _one, anyOf: _any, ...rest } = asObject(schema);
  return isOnlyWords(rest);
}

function listOwnFacts(meaning: Meaning, inside: Inside, isLabelled: boolean, { spec, below }: Setting): Fact[] {
  const values = isLabelled ? [] : describeValues(meaning, below === "condition");
  return values.concat(describeLimits(spec, meaning), inside.facts, findOnlyGroup(inside)?.facts ?? []);
}

/** A row whose link stands for the named schema. What this use adds to that is on no other page, so it is shown. */
function describeLink(
  spec: Spec,
  part: Part,
  written: SchemaOrBoolean,
  whole: Field,
  { refs, keywords }: Meaning,
): Row {
  const field = { ...whole, facts: [...whole.facts] };
  const others = field.schema === undefined ? refs.flatMap((ref) => parseSchemaName(ref) ?? []) : [];
  field.schema ??= others.shift();
  if (others.length > 0) field.facts.push([t("fact.withAll"), ...others]);
  if (field.schema === undefined) field.facts.push([t("fact.sameAs"), ...refs.slice(0, 1)]);
  // An option's description would only repeat the page that it links to.
  if (part.role === "option") field.description = asObject(part.schema).description as string | undefined;
  const added = readSchema(spec, dropRefs(written));
  return added.refs.length > 0 ? { field } : { field, inside: readInside(added), required: keywords.required };
}

/** The row of one part of a value. */
export function describeRow(part: Part, setting: Setting): Row {
  const { spec, below, isRequired, isOwnPage = false } = setting;
  const { role, name, code } = part;
  const reading = readAlike(spec, part.narrowed ?? part.schema);
  const { meaning: outer, inside: outside } = reading;
  const outerName = isOwnPage ? undefined : namedBy(part.schema);
  // A list with nothing to show but its items is one row: "array of Pet".
  const [first] = outside.parts;
  const isPlainList = outside.parts.length === 1 && outside.groups.length === 0 && outer.types.join() === "array";
  const isShort = isPlainList && first?.name === t("field.eachItem") && (isOwnPage || outer.refs.length === 0);
  const items = isShort ? first.schema : undefined;
  const { meaning: inner, inside } = items === undefined ? reading : readAlike(spec, items);
  const schema = items === undefined ? outerName : namedBy(items);

  const isNameEnough = schema !== undefined && (inner.keywords.properties ?? inside.groups[0]) !== undefined;
  const isFragment = below !== undefined || (role === "option" && Object.keys(outer.keywords).length > 0);
  const type = describeType(inner, inside, isFragment && !isShort ? "" : t("type.any"));
  const labels = labelValues(inner);
  const values = schema !== undefined && (labels?.length ?? 0) > MOST_LABELS ? undefined : labels;
  const facts = listOwnFacts(inner, inside, values !== undefined, setting);
  const outerWords = outer.keywords.description;
  const innerWords = schema === undefined && inner.keywords.description !== outerWords && inner.keywords.description;
  const badges = readBadges(outer.keywords);
  const field: Field = {
    role,
    name,
    code,
    type: [
      ...(isShort ? [t("type.arrayOf"), ...listFlags(inner).map((flag) => t(`flag.${flag}`))] : []),
      ...(isNameEnough ? [] : [type]),
    ].join(" "),
    schema,
    flags: isRequired ? ["required", ...listFlags(outer)] : listFlags(outer),
    badges: badges.length > 0 ? badges : undefined,
    facts: [
      ...(part.facts ?? []),
      ...(isShort ? listOwnFacts(outer, outside, false, setting) : []),
      ...(isShort ? facts.map(([label, ...rest]): Fact => [t("fact.eachItem", { fact: label }), ...rest]) : facts),
    ],
    values,
    description: (outerWords && innerWords ? `${outerWords}\n\n${innerWords}` : outerWords || innerWords) || undefined,
    children: [],
    // A copy sets these two. In Node 20, one that gained keys would get a shape of its own, and read slowly.
    more: undefined,
    isRepeat: undefined,
  };
  if (inside.parts.length + inside.groups.length === 0) return { field };

  const opened = { ...field };
  // The schema's name has taken the place of "one of" in the type.
  const kind = isNameEnough && findOnlyGroup(inside)?.kind;
  if (kind) opened.facts = [...field.facts, [kind === "one of" ? t("fact.oneOption") : t("fact.anyOption")]];
  if (schema !== undefined && !part.narrowed && addsNothing(items ?? part.schema)) opened.isRepeat = true;
  // An allOf of several parts has no name of its own, but can still lead back to itself.
  const [ref] = isOwnPage && !isShort ? [] : inner.refs;
  const getLink = once(() => describeLink(spec, part, items ?? part.schema, field, inner));
  const named = ref === undefined ? undefined : { ref, getLink };
  return { field: opened, inside, required: inner.keywords.required, named };
}
