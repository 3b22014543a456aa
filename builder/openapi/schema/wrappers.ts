import type { SchemaOrBoolean } from "../../../site/data/openapi.ts";
import { isObject } from "../../base/json.ts";
import { isOnlyWords } from "./flatten.ts";

/**
 * A text for a schema that only wraps refs, as `{ $ref, description }` and `anyOf: [{ $ref }, { type: "null" }]` do.
 * Two with the same text allow the same objects and lists, whatever their words. Any other schema has none.
 */
export function spellWrapper(schema: SchemaOrBoolean): string | undefined {
  if (!isObject(schema)) return undefined;
  if (schema.type !== undefined) return schema.type === "null" ? "null" : undefined;
  const { $ref, allOf, anyOf, oneOf, ...rest } = schema;
  if (!isOnlyWords(rest)) return undefined;
  const lists = [allOf, anyOf, oneOf].map((parts = []) => parts.map(spellWrapper));
  return lists.flat().includes(undefined) ? undefined : `${JSON.stringify($ref)}(${lists.join(";")})`;
}
