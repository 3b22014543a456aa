/** The keywords that judge a value as a whole, without looking at the schemas of its fields or items. */

import type { Schema } from "../../../site/data/openapi.ts";
import { isNumeric, scalarText } from "../../base/big-integer.ts";
import { isObject } from "../../base/json.ts";
import { compareBounds, compareNumbers, isMultiple, readNumericBound } from "./bounds.ts";
import { breaksFormat } from "./formats.ts";
import { matchesPattern } from "./pattern.ts";
import { canonical, classify, coversType, readListedValues, readStatedTypes } from "./values.ts";

function checkCount(schema: Schema, suffix: string, count: number, noun: string): string | undefined {
  const [least, most] = [schema[`min${suffix}`], schema[`max${suffix}`]];
  if (isNumeric(least) && compareNumbers(count, least) < 0) return `has fewer than ${scalarText(least)} ${noun}`;
  return isNumeric(most) && compareNumbers(count, most) > 0 ? `has more than ${scalarText(most)} ${noun}` : undefined;
}

function checkNumber(schema: Schema, value: unknown): string | undefined {
  for (const side of ["minimum", "maximum"] as const) {
    const bound = readNumericBound(schema, side);
    if (bound && compareBounds(side, { value, exclusive: false }, bound) < 0)
      return `is outside the ${bound.exclusive ? "exclusive " : ""}${side} of ${scalarText(bound.value)}`;
  }
  const step = schema.multipleOf;
  return isNumeric(step) && step !== 0 && !isMultiple(value, step)
    ? `is not a multiple of ${scalarText(step)}`
    : undefined;
}

/** Which of a schema's own limits a value breaks, as words that follow the value's name. */
export function findBrokenLimit(schema: Schema, value: unknown): string | undefined {
  const [type, types] = [classify(value), readStatedTypes(schema)];
  if (types && !coversType(types, type))
    return `is ${type === "null" ? type : `of type ${type}`}, not ${types.join(" or ")}`;
  const listed = readListedValues(schema);
  if (listed && !listed.includes(value) && !listed.map(canonical).includes(canonical(value)))
    return "is not one of the allowed values";
  if (isNumeric(value)) return checkNumber(schema, value);
  if (typeof value === "string") {
    if (breaksFormat(schema.format, value)) return `is not a valid ${schema.format}`;
    if (schema.pattern !== undefined && matchesPattern(schema.pattern, value) === false)
      return `does not match the pattern ${schema.pattern}`;
    return (schema.minLength ?? schema.maxLength) === undefined
      ? undefined
      : checkCount(schema, "Length", [...value].length, "characters");
  }
  if (Array.isArray(value)) {
    if (schema.uniqueItems === true && new Set(value.map(canonical)).size < value.length)
      return "has the same item twice";
    return checkCount(schema, "Items", value.length, "items");
  }
  return isObject(value) ? checkCount(schema, "Properties", Object.keys(value).length, "fields") : undefined;
}
