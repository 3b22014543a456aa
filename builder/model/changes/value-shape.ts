/** What a schema allows, in one form whichever way it was written and whichever OpenAPI version wrote it. */
import type { Schema, SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { isNumeric, scalarText, toJson } from "../../base/big-integer.ts";
import { flatten, listTypes } from "../../openapi/schema/flatten.ts";

export interface Bound {
  value: number;
  text: string;
  exclusive: boolean;
}

export interface ValueShape {
  schema: Schema;
  /** Empty when any type will do. */
  types: string[];
  nullable: boolean;
  /** As JSON. Absent when any value will do. */
  values: string[] | undefined;
  /** Alternatives, without one that is only `null`. */
  options: SchemaOrBoolean[];
}

/** A schema's shape. `anyOf: [X, null]` is X, nullable. */
export function readValueShape(spec: Spec, written: SchemaOrBoolean | undefined): ValueShape {
  let schema = flatten(spec, written);
  const all = schema.oneOf ?? schema.anyOf ?? [];
  let options = all.filter((option) => flatten(spec, option).type !== "null");
  if (options.length === 1) {
    const { oneOf: _oneOf, anyOf: _anyOf, ...rest } = schema;
    schema = flatten(spec, { allOf: [...options, rest] });
    options = [];
  }
  const listed = schema.const === undefined ? schema.enum : [schema.const];
  const nullable =
    schema.nullable === true ||
    [schema.type].flat().includes("null") ||
    all.some((option) => flatten(spec, option).type === "null");
  const isFile =
    schema.contentMediaType !== undefined && schema.format === undefined && schema.contentEncoding === undefined;
  return {
    schema: isFile ? { ...schema, format: "binary" } : schema,
    types: listTypes(schema).toSorted(),
    nullable,
    values: listed?.filter((value) => value !== null).map((value) => toJson(value)),
    options,
  };
}

/** One of a schema's limits, such as `minimum`, with its exclusive form folded in. */
export function readBound(schema: Schema, key: string): Bound | undefined {
  const strict = key === "minimum" ? schema.exclusiveMinimum : key === "maximum" ? schema.exclusiveMaximum : undefined;
  const value = isNumeric(strict) ? strict : schema[key];
  if (!isNumeric(value) || (value === 0 && /^min[A-Z]/.test(key))) return undefined;
  const exclusive = isNumeric(strict) || strict === true;
  return {
    value: Number(scalarText(value)),
    exclusive,
    text: `${scalarText(value)}${exclusive ? " (exclusive)" : ""}`,
  };
}
