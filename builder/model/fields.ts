/** A schema as a tree of fields in plain words, for the pages that need no driver. */

import type { Schema, SchemaOrBoolean, Spec } from "../../site/data/openapi.ts";
import { asObject, isObject } from "../base/json.ts";
import { getOrMake, oncePer } from "../base/once.ts";
import { t } from "../base/translate.ts";
import { parseSchemaName, schemaRef } from "../openapi/pointer.ts";
import { findAlike } from "../openapi/schema/alike.ts";
import { isOnlyWords, namedBy } from "../openapi/schema/flatten.ts";
import { allowsNothing, type Meaning, readSchema } from "../openapi/schema/meaning.ts";
import { classify } from "../openapi/schema/values.ts";
import { type Badge, readBadges } from "./badges.ts";
import { type Inside, type Part, type Role, readInside } from "./field-parts.ts";
import { readAlike } from "./read-once.ts";
import {
  describeLimits,
  describeValues,
  type Fact,
  type Flag,
  type LabelledValue,
  labelValues,
  listFlags,
} from "./value-facts.ts";

/** Pages share the rows that they have in common, so a field is never changed once it is made. */
export interface Field extends Pick<Part, "role" | "name" | "code"> {
  /** `string`, `array of`, `one of`. When there is a `schema`, its name follows this. Empty in a rule that names none. */
  type: string;
  /** The named schema that the value, or each of its items, is. */
  schema?: string | undefined;
  flags: Flag[];
  badges?: Badge[];
  facts: Fact[];
  /** The allowed values, when the spec names or describes them. Otherwise they are a fact. */
  values?: LabelledValue[] | undefined;
  description?: string | undefined;
  children: Field[];
  /** How many children are left to the named schema's own page. */
  more?: number;
  /** Set when the children are only those of the named schema, and so are on its own page too. */
  isRepeat?: true;
}

/**
 * Inline schemas are shown whole. Named ones are opened 3 deep, with 120 rows for the outermost and 40 for those
 * inside it. The rest are links, so that a page's size does not depend on how densely the schemas refer to each other.
 * For the same reason, a named enum of over 40 values has its descriptions only on its own page.
 */
const OPEN = { depth: 3, firstRows: 120, nestedRows: 40, labels: 40 };

/**
 * In a spec of over 500 schemas, opening them would repeat each on hundreds of pages. So a response opens only an
 * outermost one of up to 10 rows, such as an error or a list's wrapper, and a schema's page opens no other. A request
 * opens as in any spec, since its reader has to write it.
 */
const BRIEF = { schemas: 500, rows: 10 };

const hasManySchemas = oncePer((spec: Spec) => Object.keys(spec.components?.schemas ?? {}).length > BRIEF.schemas);

interface Walk {
  spec: Spec;
  /** The refs of the schemas being shown, outermost first. */
  inside: string[];
  /** Whether named schemas stay links, as `BRIEF` says. */
  isBrief: boolean;
  /** The rows that are left, and how often that has decided whether a schema opens. */
  budget: { rows: number; consulted: number };
  /** A flag whose fields do not travel in this direction. */
  omit: "read-only" | "write-only" | undefined;
  /** Set below a rule or a condition, whose schemas add to what is said elsewhere and so often state no type. */
  below?: Role;
}

/** A value's choice, when it has nothing else inside. Its options are then the value's own rows. */
const findOnlyGroup = ({ parts, groups }: Inside) =>
  parts.length === 0 && groups.length === 1 ? groups[0] : undefined;

const wordChoice = (kind: "one of" | "any of") => t(kind === "one of" ? "type.oneOf" : "type.anyOf");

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

/** A row that is the same wherever it stands, with how much of the budget it takes. */
interface Row {
  field: Field;
  cost: number;
}

/** For each kind of walk, the rows by their part. A field's go by its schema and name, since many objects have it. */
const getRows = oncePer<Spec, Map<string, Map<Part | SchemaOrBoolean, Map<string, Row>>>>(() => new Map());

/** Describes the parts of a value. A row is made only once, unless it depends on what was opened before it. */
function startRows({ keywords }: Meaning, walk: Walk): (part: Part) => Field {
  const { budget } = walk;
  const kind = `${walk.omit} ${walk.below} ${walk.inside.length > 0}`;
  const known = getOrMake(getRows(walk.spec), kind, () => new Map());
  return (part) => {
    const { role, name } = part;
    const isRequired = role === "key" && keywords.required?.includes(name);
    const byName = getOrMake(known, role === "key" ? findAlike(walk.spec, part.schema) : part, () => new Map());
    const key = `${isRequired ? "!" : "?"}${name}`;
    const found = byName.get(key);
    if (found) {
      budget.rows -= found.cost;
      return found.field;
    }
    const { rows, consulted } = budget;
    const isRule = (role === "rule" || role === "condition") && walk.below !== "condition";
    // A condition tests a read-only field like any other, so none is left out of it.
    const field = describe(part, isRule ? { ...walk, below: role, omit: undefined } : walk);
    if (isRequired) field.flags.unshift("required");
    if (budget.consulted === consulted) byName.set(key, { field, cost: rows - budget.rows });
    return field;
  };
}

function describeChildren(meaning: Meaning, { parts, groups }: Inside, walk: Walk, limit: number) {
  const count = groups.reduce((sum, { options }) => sum + options.length, parts.length);
  if (walk.inside.length > 0) walk.budget.rows -= Math.min(count, limit);
  let room = limit;
  const { omit } = walk;
  const describeRow = startRows(meaning, walk);
  const describeEach = (all: Part[]) => {
    const shown = all.slice(0, room);
    room -= shown.length;
    return shown.map(describeRow).filter(({ role, flags }) => !(role === "key" && omit && flags.includes(omit)));
  };
  const children = describeEach(parts);
  for (const [index, { kind, facts, options }] of groups.entries()) {
    const name =
      groups.length > 1 ? t("field.choice", { number: index + 1, total: groups.length }) : t("field.andAlso");
    if (parts.length === 0 && groups.length === 1) children.push(...describeEach(options));
    else
      children.push({
        role: "rule",
        name,
        type: wordChoice(kind),
        flags: [],
        facts: [...facts],
        children: describeEach(options),
      });
  }
  return count > limit ? { children, more: count - limit } : { children };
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

function listOwnFacts(meaning: Meaning, inside: Inside, isLabelled: boolean, walk: Walk): Fact[] {
  const values = isLabelled ? [] : describeValues(meaning, walk.below === "condition");
  return values.concat(describeLimits(walk.spec, meaning), inside.facts, findOnlyGroup(inside)?.facts ?? []);
}

/** Whether there is room to open a schema that was reached by a ref. */
function canOpen(ref: string, { parts }: Inside, isNamed: boolean, { inside, isBrief, budget }: Walk): boolean {
  budget.consulted++;
  if (isBrief && isNamed && (inside.length > 0 || parts.length > BRIEF.rows)) return false;
  if (inside.length === 0) return !isNamed || budget.rows > 0;
  const isNew = !inside.includes(ref) && inside.length < OPEN.depth;
  return isNew && budget.rows > parts.length + OPEN.firstRows - OPEN.nestedRows;
}

function describe(part: Part, walk: Walk, isOwnPage = false): Field {
  const { role, name, code } = part;
  const reading = readAlike(walk.spec, part.narrowed ?? part.schema);
  const { meaning: outer, inside: outside } = reading;
  const outerName = isOwnPage ? undefined : namedBy(part.schema);
  // A list with nothing to show but its items is one row: "array of Pet".
  const [first] = outside.parts;
  const isPlainList = outside.parts.length === 1 && outside.groups.length === 0 && outer.types.join() === "array";
  const isShort = isPlainList && first?.name === t("field.eachItem") && (isOwnPage || outer.refs.length === 0);
  const items = isShort ? first.schema : undefined;
  const { meaning: inner, inside } = items === undefined ? reading : readAlike(walk.spec, items);
  const schema = items === undefined ? outerName : namedBy(items);

  const isNameEnough = schema !== undefined && (inner.keywords.properties ?? inside.groups[0]) !== undefined;
  const isFragment = walk.below !== undefined || (role === "option" && Object.keys(outer.keywords).length > 0);
  const type = describeType(inner, inside, isFragment && !isShort ? "" : t("type.any"));
  const labels = labelValues(inner);
  const values = schema !== undefined && (labels?.length ?? 0) > OPEN.labels ? undefined : labels;
  const facts = listOwnFacts(inner, inside, values !== undefined, walk);
  const outerWords = outer.keywords.description;
  const innerWords = schema === undefined && inner.keywords.description !== outerWords && inner.keywords.description;
  const field: Field = {
    role,
    name,
    code,
    type: [
      ...(isShort ? [t("type.arrayOf"), ...listFlags(inner).map((flag) => t(`flag.${flag}`))] : []),
      ...(isNameEnough ? [] : [type]),
    ].join(" "),
    schema,
    flags: listFlags(outer),
    facts: [
      ...(part.facts ?? []),
      ...(isShort ? listOwnFacts(outer, outside, false, walk) : []),
      ...(isShort ? facts.map(([label, ...rest]): Fact => [t("fact.eachItem", { fact: label }), ...rest]) : facts),
    ],
    values,
    description: (outerWords && innerWords ? `${outerWords}\n\n${innerWords}` : outerWords || innerWords) || undefined,
    children: [],
  };
  const badges = readBadges(outer.keywords);
  if (badges.length > 0) field.badges = badges;
  if (inside.parts.length + inside.groups.length === 0) return field;

  // An allOf of several parts has no name of its own, but can still lead back to itself.
  const [ref] = isOwnPage && !isShort ? [] : inner.refs;
  if (ref === undefined || canOpen(ref, inside, schema !== undefined, walk)) {
    const below = ref === undefined ? walk : { ...walk, inside: [...walk.inside, ref] };
    // The schema's name has taken the place of "one of" in the type.
    const kind = isNameEnough && findOnlyGroup(inside)?.kind;
    if (kind) field.facts.push([kind === "one of" ? t("fact.oneOption") : t("fact.anyOption")]);
    if (schema !== undefined && !part.narrowed && addsNothing(items ?? part.schema)) field.isRepeat = true;
    return Object.assign(
      field,
      describeChildren(inner, inside, below, schema === undefined ? Infinity : OPEN.firstRows),
    );
  }

  // The link stands for the named schema. What this use adds to it is on no other page, so it is shown.
  const added = readSchema(walk.spec, dropRefs(items ?? part.schema));
  const others = schema === undefined ? inner.refs.flatMap((each) => parseSchemaName(each) ?? []) : [];
  if (schema === undefined) field.schema = others.shift();
  if (others.length > 0) field.facts.push([t("fact.withAll"), ...others]);
  if (field.schema === undefined) field.facts.push([t("fact.sameAs"), ref]);
  // An option's description would only repeat the page that it links to.
  if (role === "option") field.description = asObject(part.schema).description as string | undefined;
  if (added.refs.length > 0) return field;
  return Object.assign(field, describeChildren(inner, readInside(added), walk, Infinity));
}

/** Where a schema is used. */
export type Use = "request" | "response" | "error";

const getTrees = oncePer<Spec, Map<SchemaOrBoolean, Map<Use | undefined, Field>>>(() => new Map());

/** The field tree of a schema. A request leaves out read-only fields, and a response write-only ones. */
export function describeSchema(spec: Spec, schema: SchemaOrBoolean | undefined, use?: Use): Field {
  const omit = use && (use === "request" ? "read-only" : "write-only");
  // Every operation repeats the same errors, so those open only their own fields.
  const rows = use === "error" ? 1 : OPEN.firstRows;
  const isBrief = use === "response" && hasManySchemas(spec);
  const walk: Walk = { spec, inside: [], isBrief, budget: { rows, consulted: 0 }, omit };
  const alike = findAlike(spec, schema ?? true);
  const trees = getOrMake(getTrees(spec), alike, () => new Map());
  return getOrMake(trees, use, () => describe({ role: "key", name: "", schema: alike }, walk));
}

/** The field tree of a named schema, with every field of its own. */
export function describeNamed(spec: Spec, name: string): Field {
  const $ref = schemaRef(name);
  const walk: Walk = {
    spec,
    inside: [$ref],
    isBrief: hasManySchemas(spec),
    budget: { rows: OPEN.firstRows, consulted: 0 },
    omit: undefined,
  };
  return describe({ role: "key", name: "", schema: { $ref } }, walk, true);
}
