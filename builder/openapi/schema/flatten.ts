import type { Schema, SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { isObject, own, put } from "../../base/json.ts";
import { lookUp, parseSchemaName } from "../pointer.ts";

/** A schema with its ref followed and its `allOf` parts merged in. */
export function flatten(spec: Spec, schema: SchemaOrBoolean | undefined, followed?: Set<string>): Schema {
  if (!isObject(schema)) return {};
  if (schema.$ref === undefined && !schema.allOf) return schema;
  const seen = followed ?? new Set<string>();
  const { $ref, allOf = [], ...rest } = schema;
  const isNew = $ref !== undefined && !seen.has($ref) && seen.size < 200;
  const target = isNew && seen.add($ref) ? [lookUp(spec, $ref) as SchemaOrBoolean] : [];
  if (allOf.length === 0 && Object.keys(rest).length === 0) return flatten(spec, target[0], seen);
  const merged: Schema = {};
  for (const part of [...[...target, ...allOf].map((inner) => flatten(spec, inner, seen)), rest as Schema]) {
    const properties = merged.properties && part.properties ? { ...merged.properties } : undefined;
    for (const [name, property] of Object.entries((properties && part.properties) ?? {})) {
      const before = own(properties, name);
      if (properties) put(properties, name, before === undefined ? property : { allOf: [before, property] });
    }
    const required = [...(merged.required ?? []), ...(part.required ?? [])];
    for (const key of Object.keys(part)) put(merged, key, part[key]);
    if (properties) merged.properties = properties;
    if (required.length > 0) merged.required = required;
  }
  return merged;
}

/** The name of the schema that this one is, directly or as the only part of an `allOf`. */
export function namedBy(schema: SchemaOrBoolean | undefined): string | undefined {
  if (!isObject(schema)) return undefined;
  if (schema.$ref !== undefined) return parseSchemaName(schema.$ref);
  return schema.allOf?.length === 1 && !schema.properties ? namedBy(schema.allOf[0]) : undefined;
}

/** The types that a schema allows, stated or implied, without `null`. */
export function listTypes(schema: Schema): string[] {
  const { type = [] } = schema;
  const stated = (Array.isArray(type) ? type : [type]).filter((name) => name !== "null");
  return stated.length > 0 ? stated : schema.properties ? ["object"] : schema.items ? ["array"] : [];
}
