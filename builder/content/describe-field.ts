/**
 * Writes an author's words on one field of a schema. Nothing is merged or rearranged, so the schema allows what it
 * did: the field gets a description, and a schema that others share is first copied as it is written.
 */

import type { Schema, SchemaOrBoolean, Spec } from "../../site/data/openapi.ts";
import { clone, isObject, objectAt, objectsIn, own, put, replaceContents } from "../base/json.ts";
import { lookUp, parseSchemaName } from "../openapi/pointer.ts";
import { mapRefs } from "../openapi/refs.ts";
import { listSubtypes } from "../openapi/schema/discriminator.ts";
import { flatten } from "../openapi/schema/flatten.ts";
import { readMinorVersion } from "../openapi/spec-version.ts";

interface Search {
  spec: Spec;
  /** What is left of the field's dotted name. */
  path: string;
  text: string;
  /** The refs followed since the last step of the path, so that a loop ends. */
  refs: string[];
  /** False while only looking whether the field is there. */
  writes: boolean;
  /** Whether a discriminator chooses among this value's options. */
  isDiscriminated?: boolean;
  /** Whether this is such an option, which the discriminator knows by its ref. */
  isVariant?: boolean;
  /** Whether the words land in a schema that other pages show too. */
  isShared?: boolean;
}

const useCounts = new WeakMap<Spec, Map<string, number>>();
/** The schemas that have an author's words already. */
const authored = new WeakSet<Schema>();

/** Counts the refs in a part of a spec as uses. Call it for each part that is copied. */
export function countUses(spec: Spec, part: unknown, kind: Parameters<typeof mapRefs>[1]): void {
  const counts = useCounts.get(spec);
  if (!counts) return;
  mapRefs(part, kind, (ref) => {
    counts.set(ref, (counts.get(ref) ?? 0) + 1);
    return ref;
  });
}

function isUsedOnce(spec: Spec, ref: string): boolean {
  if (!useCounts.has(spec)) {
    useCounts.set(spec, new Map());
    countUses(spec, spec, "root");
  }
  return useCounts.get(spec)?.get(ref) === 1 && parseSchemaName(ref) !== undefined;
}

/** Whether a schema extends one with a discriminator, or is extended as one. Such schemas know each other by name. */
function isInFamily(spec: Spec, $ref: string): boolean {
  const { discriminator, oneOf, anyOf } = flatten(spec, { $ref });
  const leadsBack = (option: SchemaOrBoolean) => {
    const followed = new Set<string>();
    flatten(spec, option, followed);
    return followed.has($ref);
  };
  return discriminator !== undefined && ((oneOf ?? anyOf)?.some(leadsBack) ?? true);
}

function withDescription(field: SchemaOrBoolean, { spec, text, isShared }: Search): Schema {
  const schema: Schema = isObject(field) ? field : field ? {} : { not: {} };
  // Two pages can describe one shared field, and neither's words may be lost.
  const earlier = isShared && authored.has(schema) ? schema.description : undefined;
  schema.description = earlier === undefined ? text : earlier.includes(text) ? earlier : `${earlier}\n\n${text}`;
  authored.add(schema);
  // OpenAPI 3.0 ignores what stands beside a $ref.
  if (schema.$ref !== undefined && readMinorVersion(spec) === 0) {
    schema.allOf = [{ $ref: schema.$ref }, ...(schema.allOf ?? [])];
    delete schema.$ref;
  }
  return schema;
}

const stepInto = ({ spec, text, writes, isShared = false }: Search, path: string): Search => ({
  spec,
  text,
  writes,
  isShared,
  path,
  refs: [],
});

function searchProperties({ properties = {} }: Schema, search: Search): boolean[] {
  return Object.entries(properties).map(([name, field]) => {
    if (name === search.path && search.writes) put(properties, name, withDescription(field, search));
    const rest = search.path.startsWith(`${name}.`) && search.path.slice(name.length + 1);
    return name === search.path || (rest !== false && searchSchema(field, stepInto(search, rest)));
  });
}

function searchRef(schema: Schema, ref: string, search: Search): boolean {
  const { spec, refs, writes, isVariant = false } = search;
  const target = lookUp(spec, ref);
  if (refs.includes(ref) || !isObject(target)) return false;
  const next = { ...search, refs: [...refs, ref] };
  const { discriminator, oneOf, anyOf }: Schema = target;
  const subtypes =
    discriminator && !oneOf && !anyOf && refs.length === 0 ? listSubtypes(spec, discriminator, [ref]) : [];
  if (!searchSchema(target, { ...next, writes: false }))
    return subtypes.filter((subtype) => searchSchema(subtype, { ...next, isVariant: true })).length > 0;
  if (!writes) return true;
  // A copy would be a stranger to the discriminator, or a second schema with the same $id.
  const keepsName =
    isVariant || isInFamily(spec, ref) || /"\$(?:id|anchor|dynamicAnchor)":/.test(JSON.stringify(target));
  if (keepsName) return searchSchema(target, { ...next, isVariant: false, isShared: true });
  if (isUsedOnce(spec, ref)) return searchSchema(target, next);

  const name = parseSchemaName(ref);
  const copy: Schema = { ...(name !== undefined && { title: name }), ...clone(target) };
  countUses(spec, copy, "schema");
  searchSchema(copy, next);
  delete schema.$ref;
  if (Object.keys(schema).length === 0) replaceContents(schema, Object.entries(copy));
  else schema.allOf = [copy, ...(schema.allOf ?? [])];
  return true;
}

/** Repeats an inherited field in the subtype, so that words about a Cat's name do not reach Pet and Dog. */
function searchInherited(schema: Schema, parent: Schema, search: Search): boolean {
  const { spec, path, refs, writes } = search;
  const { $ref } = parent;
  if (!writes || $ref === undefined || refs.includes($ref) || schema.additionalProperties !== undefined) return false;
  const [name, field] =
    Object.entries(flatten(spec, parent).properties ?? {}).find(([key]) => `${path}.`.startsWith(`${key}.`)) ?? [];
  if (name === undefined || !isInFamily(spec, $ref)) return false;
  if (!searchSchema(parent, { ...search, writes: false })) return false;
  const earlier = own(schema.properties, name);
  const copy = clone(field);
  countUses(spec, copy, "schema");
  if (earlier === undefined) put(objectAt(schema, "properties"), name, copy);
  return earlier === undefined || searchProperties(schema, { ...search, writes: false }).includes(true);
}

function searchSchema(schema: SchemaOrBoolean | undefined, outer: Search): boolean {
  if (!isObject(schema)) return false;
  const { $ref, allOf = [], oneOf = [], anyOf = [], prefixItems = [] } = schema;
  const isDiscriminated = outer.isDiscriminated || flatten(outer.spec, schema).discriminator !== undefined;
  const search = { ...outer, isDiscriminated };
  const starred = search.path.startsWith("*.");
  // An unstarred step into a list leaves the path as it is, so the refs are kept to end a list of itself.
  const inItems = starred
    ? stepInto(search, search.path.slice(2))
    : { ...stepInto(search, search.path), refs: search.refs };
  const mapValues = starred ? [schema.additionalProperties, ...Object.values(schema.patternProperties ?? {})] : [];
  const conditional = [schema.then, schema.else, ...Object.values(schema.dependentSchemas ?? {})];
  return [
    ...objectsIn(allOf).map((part) => searchInherited(schema, part, search) || searchSchema(part, search)),
    ...searchProperties(schema, search),
    ...[schema.items, ...prefixItems, ...mapValues].map((member) => searchSchema(member, inItems)),
    ...[...oneOf, ...anyOf].map((option) => searchSchema(option, { ...search, isVariant: isDiscriminated })),
    ...conditional.map((part) => searchSchema(part, search)),
    $ref !== undefined && searchRef(schema, $ref, search),
  ].includes(true);
}

/** Whether a schema has a field. `path` is its dotted name, in which `*` stands for a list's items or a map's values. */
export const hasField = (spec: Spec, schema: SchemaOrBoolean | undefined, path: string): boolean =>
  searchSchema(schema, { spec, path, text: "", refs: [], writes: false });

/** Describes a field in place, and says whether the schema has it. `ownRef` is the schema's own, if it is a named one. */
export const describeField = (
  spec: Spec,
  schema: SchemaOrBoolean | undefined,
  path: string,
  text: string,
  ownRef?: string,
): boolean => searchSchema(schema, { spec, path, text, refs: ownRef === undefined ? [] : [ownRef], writes: true });
