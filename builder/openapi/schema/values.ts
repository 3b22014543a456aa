/** Comparing and classifying JSON values as JSON Schema does. */

import type { Schema } from "../../../site/data/openapi.ts";
import { isBigInteger, toJson } from "../../base/big-integer.ts";
import { isObject } from "../../base/json.ts";

/** A value as JSON with its keys sorted, so that equal values give equal text. */
export function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  if (!isObject(value)) return toJson(value);
  return `{${Object.keys(value)
    .sort()
    .map((key) => `${JSON.stringify(key)}:${canonical(value[key])}`)
    .join()}}`;
}

/** The narrowest JSON Schema type of a value: `integer` for 2, `number` for 2.5. */
export function classify(value: unknown): string {
  if (value === null) return "null";
  if (Number.isInteger(value) || isBigInteger(value)) return "integer";
  return Array.isArray(value) ? "array" : typeof value;
}

/** Whether a list of types has room for a type. Every integer is a number. */
export const coversType = (types: string[], type: string): boolean =>
  types.includes(type) || (type === "integer" && types.includes("number"));

/** The types that a schema's own `type` and `nullable` state, `null` among them. Absent when it states none. */
export function readStatedTypes({ type, nullable }: Schema): string[] | undefined {
  if (type === undefined) return undefined;
  const types = Array.isArray(type) ? type : [type];
  return nullable === true && !types.includes("null") ? [...types, "null"] : types;
}

/** The values that a schema's own `enum` and `const` allow. Absent when it has neither. */
export function readListedValues(schema: Schema): unknown[] | undefined {
  if (schema.const === undefined) return schema.enum;
  return schema.enum?.filter((value) => canonical(value) === canonical(schema.const)) ?? [schema.const];
}
