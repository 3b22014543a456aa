/** `allOf` as an intersection: two schemas become one that allows only what both allow. */

import type { Schema } from "../../../site/data/openapi.ts";
import { own, put, stringsIn, take } from "../../base/json.ts";
import { compareNumbers, EXCLUSIVE, readNumericBound, tighter } from "./bounds.ts";
import { readValueLabels, writeValueLabels } from "./enum-labels.ts";
import { both, intersectFields, intersectItems, joinSchemas } from "./intersect-children.ts";
import { canonical, coversType, readListedValues, readStatedTypes } from "./values.ts";

/**
 * Lists the keywords on which a merged schema's parts contradict each other, as `type: object` and `type: array` do.
 * Scanners write that to mean "override", so the later part is kept, and whoever reads the schema can say so.
 */
export const CONFLICTS = "x-specsite-conflicts";

/** Keywords that two parts cannot share, each with those that belong to it. The second part's stay under `allOf`. */
const UNMERGEABLE = [
  ["oneOf"],
  ["anyOf"],
  ["not"],
  ["if", "then", "else"],
  ["contains", "minContains", "maxContains"],
  ["pattern"],
  ["multipleOf"],
] as const;

const LEAST = ["minLength", "minItems", "minProperties"];
const MOST = ["maxLength", "maxItems", "maxProperties"];
const FLAGS = ["uniqueItems", "readOnly", "writeOnly", "deprecated"];

function intersectTypes(merged: Schema, a: Schema, b: Schema): boolean {
  const [left, right] = [readStatedTypes(a), readStatedTypes(b)];
  if (!left || !right) return true;
  const common = [...new Set([...left, ...right])].filter((type) => coversType(left, type) && coversType(right, type));
  const types = common.length > 0 ? common : right;
  merged.type = types.length === 1 ? types[0] : types;
  if (!types.includes("null") && "nullable" in merged) delete merged.nullable;
  return common.length > 0;
}

function intersectValues(merged: Schema, a: Schema, b: Schema): boolean {
  const [left, right] = [readListedValues(a), readListedValues(b)];
  if (!left || !right) return true;
  const allowed = new Set(right.map(canonical));
  const common = left.filter((value) => allowed.has(canonical(value)));
  delete merged.const;
  merged.enum = common.length > 0 ? common : (b.enum ?? right);
  writeValueLabels(merged, new Map([...readValueLabels(a), ...readValueLabels(b)]));
  return common.length > 0;
}

function intersectLimits(merged: Schema, a: Schema, b: Schema): void {
  for (const side of ["minimum", "maximum"] as const) {
    const bound = tighter(side, readNumericBound(a, side), readNumericBound(b, side));
    if (!bound) continue;
    delete merged[side];
    delete merged[EXCLUSIVE[side]];
    merged[bound.exclusive ? EXCLUSIVE[side] : side] = bound.value;
  }
  const inBoth = (key: string) => a[key] !== undefined && b[key] !== undefined;
  for (const key of LEAST) if (inBoth(key) && compareNumbers(a[key], b[key]) > 0) merged[key] = a[key];
  for (const key of MOST) if (inBoth(key) && compareNumbers(a[key], b[key]) < 0) merged[key] = a[key];
  for (const key of FLAGS) if (a[key] === true) merged[key] = true;
}

function intersectObjectRules(merged: Schema, a: Schema, b: Schema): void {
  if (a.required && b.required) merged.required = [...new Set([...a.required, ...b.required])];
  for (const key of ["propertyNames", "contentSchema", "unevaluatedProperties", "unevaluatedItems"] as const)
    if (a[key] !== undefined) merged[key] = both(a[key], b[key]);
  if (a.dependentSchemas && b.dependentSchemas)
    merged.dependentSchemas = joinSchemas(a.dependentSchemas, b.dependentSchemas);
  if (a.dependentRequired && b.dependentRequired) {
    merged.dependentRequired = { ...a.dependentRequired };
    for (const [name, needs] of Object.entries(b.dependentRequired))
      put(merged.dependentRequired, name, [
        ...new Set([...stringsIn(own(a.dependentRequired, name)), ...stringsIn(needs)]),
      ]);
  }
}

/** Keeps `a`'s unmergeable keywords in `merged`, and gives `b`'s as schemas of their own. */
function setAsideUnmergeable(merged: Schema, a: Schema, b: Schema): Schema[] {
  const leftovers: Schema[] = [];
  const hasChoice = ({ oneOf, anyOf }: Schema) => (oneOf ?? anyOf) !== undefined;
  for (const keys of UNMERGEABLE) {
    const [key] = keys;
    if (a[key] === undefined && b[key] === undefined) continue;
    // A discriminator names the options beside it, so it must not come to stand beside the other part's.
    const isChoice = (key === "oneOf" || key === "anyOf") && hasChoice(a) && hasChoice(b);
    const group = isChoice ? [...keys, "discriminator"] : keys;
    const pick = (part: Schema) =>
      Object.fromEntries(group.flatMap((name) => (part[name] === undefined ? [] : [[name, part[name]]])));
    const first = isChoice || a[key] !== undefined ? a : b;
    take(merged, group);
    Object.assign(merged, pick(first));
    if (first === a && b[key] !== undefined && !keys.every((name) => a[name] === b[name])) leftovers.push(pick(b));
  }
  return leftovers;
}

/** One schema for what two allow. Neither has a `$ref`, and their `allOf` holds only leftovers. Words come from `b`. */
export function intersect(a: Schema, b: Schema): Schema {
  const merged: Schema = { ...a, ...b };
  const agreed = {
    type: intersectTypes(merged, a, b),
    enum: intersectValues(merged, a, b),
    additionalProperties: intersectFields(merged, a, b),
  };
  intersectItems(merged, a, b);
  intersectLimits(merged, a, b);
  intersectObjectRules(merged, a, b);
  const leftovers = [...(a.allOf ?? []), ...setAsideUnmergeable(merged, a, b), ...(b.allOf ?? [])];
  if (leftovers.length > 0) merged.allOf = leftovers;
  const disagreed = Object.entries(agreed).flatMap(([key, agrees]) => (agrees ? [] : [key]));
  const conflicts = [...stringsIn(a[CONFLICTS]), ...stringsIn(b[CONFLICTS]), ...disagreed];
  if (conflicts.length > 0) merged[CONFLICTS] = [...new Set(conflicts)];
  return merged;
}
