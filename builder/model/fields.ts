/** A schema as a tree of fields in plain words, for the pages that need no driver. */

import type { Schema, SchemaOrBoolean, Spec } from "../../site/data/openapi.ts";
import { isObject, own } from "../base/json.ts";
import { parseSchemaName } from "../openapi/pointer.ts";
import { flatten, listTypes, namedBy } from "../openapi/schema/flatten.ts";
import { describeLimits, type Fact, listFlags } from "./value-facts.ts";

export interface Field {
  name: string;
  /** `string`, `array of`, `one of`. When there is a `schema`, its name follows this. */
  type: string;
  /** The named schema that the value, or each of its items, is. */
  schema?: string | undefined;
  flags: string[];
  facts: Fact[];
  description?: string | undefined;
  children: Field[];
  /** Set on an alternative of `oneOf` or `anyOf`, whose name is not a key. */
  variant?: true;
  /** How many children are left to the named schema's own page. */
  more?: number;
}

/**
 * Inline schemas are shown whole. Named ones are opened 3 deep, with 120 rows for the outermost and 40 for those
 * inside it. The rest are links, so that a page's size does not depend on how densely the schemas refer to each other.
 */
const OPEN = { depth: 3, firstRows: 120, nestedRows: 40 };

interface Walk {
  spec: Spec;
  /** The named schemas being shown, outermost first. */
  inside: string[];
  budget: { rows: number };
  /** A flag whose fields do not travel in this direction. */
  omit: "read-only" | "write-only" | undefined;
}

function describeType(schema: Schema): string {
  const types = listTypes(schema);
  if (schema.oneOf ?? schema.anyOf)
    types.splice(0, schema.properties ? 0 : types.length, schema.oneOf ? "one of" : "any of");
  const type = types.join(schema.properties ? ", " : " or ") || (schema.type ? "null" : "any");
  return schema.format ? `${type} (${schema.format})` : type;
}

type Part = [name: string, schema: SchemaOrBoolean, variant?: true];

function listParts({ properties, patternProperties, prefixItems, additionalProperties, oneOf, anyOf }: Schema): Part[] {
  const parts: Part[] = [...Object.entries(properties ?? {}), ...Object.entries(patternProperties ?? {})];
  for (const [index, item] of (prefixItems ?? []).entries()) parts.push([`[${index}]`, item]);
  if (isObject(additionalProperties)) parts.push(["{any key}", additionalProperties]);
  for (const [index, variant] of (oneOf ?? anyOf ?? []).entries())
    parts.push([(isObject(variant) && variant.title) || `Option ${index + 1}`, variant, true]);
  return parts;
}

function describeChildren(schema: Schema, walk: Walk, limit: number): Pick<Field, "children" | "more"> {
  const parts = listParts(schema);
  if (walk.inside.length > 0) walk.budget.rows -= Math.min(parts.length, limit);
  const children: Field[] = [];
  for (const [name, part, variant] of parts.slice(0, limit)) {
    const field = describe(name, part, walk, variant);
    if (walk.omit && field.flags.includes(walk.omit)) continue;
    if (variant) field.variant = true;
    else if (schema.required?.includes(name)) field.flags.unshift("required");
    children.push(field);
  }
  return parts.length > limit ? { children, more: parts.length - limit } : { children };
}

function describe(name: string, written: SchemaOrBoolean | undefined, walk: Walk, isVariant = false): Field {
  const [outerRefs, innerRefs] = [new Set<string>(), new Set<string>()];
  const outer = flatten(walk.spec, written, outerRefs);
  const isList =
    outer.items !== undefined && !outer.prefixItems && listTypes(outer).join() === "array" && !namedBy(written);
  const schema = namedBy(isList ? outer.items : written);
  const inner = isList ? flatten(walk.spec, outer.items, innerRefs) : outer;

  const hasParts = inner.properties ?? inner.oneOf ?? inner.anyOf;
  const type = `${isList ? "array of " : ""}${schema !== undefined && hasParts ? "" : describeType(inner)}`.trim();
  const facts = isList ? [...describeLimits(outer), ...describeLimits(inner)] : describeLimits(outer);
  const description = outer.description ?? (schema === undefined ? inner.description : undefined);
  const field: Field = {
    name,
    type: written === false ? "not allowed" : type,
    schema,
    flags: listFlags(outer),
    facts,
    description,
    children: [],
  };

  // An allOf of several parts has no name to link to, but can still lead back to itself.
  const key =
    schema ??
    (innerRefs.size + outerRefs.size > 0 ? parseSchemaName([...innerRefs, ...outerRefs][0] ?? "") : undefined);
  const isFirst = walk.inside.length === 0;
  if (key !== undefined) {
    const size = Object.keys(inner.properties ?? {}).length;
    const room = walk.budget.rows - (isFirst ? 0 : size + OPEN.firstRows - OPEN.nestedRows);
    if (
      walk.inside.includes(key) ||
      walk.inside.length >= OPEN.depth ||
      (room <= 0 && !(isFirst && schema === undefined))
    ) {
      // An alternative's description would only repeat the page that it links to.
      return { ...field, schema: key, ...(isVariant && { description: undefined }) };
    }
  }
  const below = key === undefined ? walk : { ...walk, inside: [...walk.inside, key] };
  if (inner.items !== undefined && !inner.prefixItems && !hasParts)
    return { ...field, children: [describe("[ ]", inner.items, below)] };
  const isLeaf = !(hasParts ?? inner.patternProperties ?? inner.prefixItems ?? inner.additionalProperties);
  return isLeaf
    ? field
    : Object.assign(field, describeChildren(inner, below, schema === undefined ? Infinity : OPEN.firstRows));
}

/** Where a schema is used. */
export type Use = "request" | "response" | "error";

/** The field tree of a schema. A request leaves out read-only fields, and a response write-only ones. */
export function describeSchema(spec: Spec, schema: SchemaOrBoolean | undefined, use?: Use): Field {
  const omit = use && (use === "request" ? "read-only" : "write-only");
  // Every operation repeats the same errors, so those open only their own fields.
  const rows = use === "error" ? 1 : OPEN.firstRows;
  return describe("", schema, { spec, inside: [], budget: { rows }, omit });
}

/** The field tree of a named schema, with every field of its own. */
export function describeNamed(spec: Spec, name: string): Field {
  const schema = flatten(spec, own(spec.components?.schemas, name));
  return describe("", schema, { spec, inside: [name], budget: { rows: OPEN.firstRows }, omit: undefined });
}
