/** Intersects what two schemas say about an object's fields and an array's items. */

import type { Schema, SchemaOrBoolean } from "../../../site/data/openapi.ts";
import { own, put } from "../../base/json.ts";
import { matchesPattern } from "./pattern.ts";

/** A schema for the values that both allow. An absent one allows anything. */
export function both(a: SchemaOrBoolean | undefined, b: SchemaOrBoolean | undefined): SchemaOrBoolean | undefined {
  if (a === undefined || a === true || a === b) return b ?? a;
  if (b === undefined || b === true) return a;
  return a && b && { allOf: [a, b] };
}

type Schemas = Record<string, SchemaOrBoolean>;

/** Joins two maps of schemas. A name that both have must satisfy both. */
export function joinSchemas(a: Schemas = {}, b: Schemas = {}): Schemas {
  const joined = { ...a };
  for (const name of Object.keys(b)) put(joined, name, both(own(a, name), b[name]) ?? true);
  return joined;
}

/** The names that `other` declares and that fall under `schema`'s `additionalProperties`. */
const listUnknown = (schema: Schema, other: Schema) =>
  Object.keys(other.properties ?? {}).filter(
    (name) =>
      own(schema.properties, name) === undefined &&
      !Object.keys(schema.patternProperties ?? {}).some((pattern) => matchesPattern(pattern, name)),
  );

/**
 * Sets the fields of `merged`, and says whether the parts agree. They do not when one forbids unknown fields and the
 * other declares some, as Swashbuckle's subclasses do. Those fields are kept, since the author means them to exist.
 */
export function intersectFields(merged: Schema, a: Schema, b: Schema): boolean {
  let agree = a.unevaluatedProperties !== false || listUnknown(a, b).length === 0;
  if (a.patternProperties && b.patternProperties)
    merged.patternProperties = joinSchemas(a.patternProperties, b.patternProperties);
  if (a.properties && b.properties) merged.properties = joinSchemas(a.properties, b.properties);
  if (a.additionalProperties === undefined && b.additionalProperties === undefined) return agree;
  merged.additionalProperties = both(a.additionalProperties, b.additionalProperties);
  for (const [schema, other] of [
    [a, b],
    [b, a],
  ] as const) {
    const rest = schema.additionalProperties;
    if (rest === undefined || rest === true) continue;
    const unknown = listUnknown(schema, other);
    const patterns = Object.keys(other.patternProperties ?? {}).filter(
      (key) => own(schema.patternProperties, key) === undefined,
    );
    const asRest = (names: string[]) => Object.fromEntries(names.map((name) => [name, rest]));
    if (rest === false) agree &&= unknown.length + patterns.length === 0;
    else {
      if (unknown.length > 0) merged.properties = joinSchemas(merged.properties, asRest(unknown));
      if (patterns.length > 0) merged.patternProperties = joinSchemas(merged.patternProperties, asRest(patterns));
    }
  }
  return agree;
}

/** Sets the items of `merged`. A place that only one part's tuple has falls under the other part's `items`. */
export function intersectItems(merged: Schema, a: Schema, b: Schema): void {
  if (a.items !== undefined && b.items !== undefined) merged.items = both(a.items, b.items);
  const length = Math.max(a.prefixItems?.length ?? 0, b.prefixItems?.length ?? 0);
  if (length > 0)
    merged.prefixItems = Array.from(
      { length },
      (_, index) => both(a.prefixItems?.[index] ?? a.items, b.prefixItems?.[index] ?? b.items) ?? true,
    );
}
