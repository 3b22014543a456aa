/** Follows a schema's `$ref` and merges its `allOf`. Most code wants `readSchema`, which builds on this. */

import type { Schema, SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { isObject } from "../../base/json.ts";
import { lookUp, parseSchemaName } from "../pointer.ts";
import { intersect } from "./intersect.ts";
import { readListedValues } from "./values.ts";

/** `false` as an object: a schema that allows nothing. */
const NOTHING: Schema = Object.freeze({ not: {} });
/** A longer chain of refs in one schema is cut, so that it cannot overflow the stack. */
const MAX_REFS = 200;

/**
 * A schema that allows the same values, with no `$ref`. Its `allOf` holds only what cannot be merged, such as a second
 * `oneOf` or `pattern`. It may be the spec's own object, so do not change it. `followed` collects the refs on the way.
 */
export function flatten(spec: Spec, schema: SchemaOrBoolean | undefined, followed?: Set<string>): Schema {
  if (!isObject(schema)) return schema === false ? NOTHING : {};
  if (schema.$ref === undefined && !schema.allOf) return schema;
  const seen = followed ?? new Set<string>();
  const { $ref } = schema;
  const isNew = $ref !== undefined && !seen.has($ref) && seen.size < MAX_REFS;
  const target = isNew && seen.add($ref) ? [lookUp(spec, $ref) as SchemaOrBoolean] : [];
  // Most refs stand alone, and leave nothing to merge.
  if (isNew && Object.keys(schema).length === 1) return flatten(spec, target[0], seen);
  const { $ref: _ref, allOf = [], ...rest } = schema;
  const parts = [...target, ...allOf].map((part) => flatten(spec, part, seen));
  if (Object.keys(rest).length > 0 || parts.length === 0) parts.push(rest);
  const merged = parts.reduce(intersect);
  // OpenAPI 3.0 has no way to make a $ref nullable, so authors wrap it: `{ nullable: true, allOf: [{ $ref }] }`.
  const isMadeNullable =
    rest.nullable === true || parts.some((part) => part.nullable === true && part.type === undefined);
  return isMadeNullable && merged.nullable !== true ? { ...merged, nullable: true } : merged;
}

/** Whether a schema is `null` and nothing else, in any spelling. It must be flattened. */
export function isOnlyNull(schema: Schema): boolean {
  const listed = readListedValues(schema);
  if (listed) return listed.length > 0 && listed.every((value) => value === null);
  if (schema.type !== undefined) return [schema.type].flat().every((type) => type === "null");
  // zod-to-openapi writes a null option as a bare `nullable: true`.
  return schema.nullable === true && Object.keys(schema).length === 1;
}

/** Keywords that describe a value and do not limit it. */
const ANNOTATION =
  /^(?:x-.*|title|description|summary|examples?|default|deprecated|readOnly|writeOnly|nullable|xml|externalDocs|\$comment)$/;

/** Whether a schema only describes, as `{ description }` does, and so allows anything. */
export const isOnlyWords = (schema: SchemaOrBoolean): boolean =>
  schema !== false && Object.keys(schema).every((key) => ANNOTATION.test(key));

/** The name of the schema that this one is: by `$ref`, or wrapped in `allOf` with words, or in a choice with `null`. */
export function namedBy(schema: SchemaOrBoolean | undefined): string | undefined {
  if (!isObject(schema)) return undefined;
  if (schema.$ref !== undefined) return parseSchemaName(schema.$ref);
  if (!(schema.allOf ?? schema.oneOf ?? schema.anyOf)) return undefined;
  const lists = [schema.allOf, schema.oneOf, schema.anyOf].filter((list) => list !== undefined);
  if (lists.length !== 1 || schema.properties) return undefined;
  const parts = lists.flat().filter((part) => !(schema.allOf ? isOnlyWords(part) : isObject(part) && isOnlyNull(part)));
  return parts.length === 1 ? namedBy(parts[0]) : undefined;
}

const IMPLIED = {
  object: ["properties", "patternProperties", "additionalProperties", "propertyNames", "required"],
  array: ["items", "prefixItems", "contains"],
};

/** The types that a flattened schema allows, without `null`. `properties` implies an object, and `items` an array. */
export function listTypes(schema: Schema): string[] {
  if (typeof schema.type === "string") return schema.type === "null" ? [] : [schema.type];
  if (schema.type !== undefined) return [schema.type].flat().filter((name) => name !== "null");
  if (IMPLIED.object.some((key) => schema[key] !== undefined)) return ["object"];
  return IMPLIED.array.some((key) => schema[key] !== undefined) ? ["array"] : [];
}
