/** Whether a body has a file among its fields. */
import type { SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { isFile, readSchema } from "./meaning.ts";

/** Deep enough for `items[0][photos][]`, and an end for schemas that hold themselves. */
const MAX_DEPTH = 4;

/** Whether a schema has a file at any depth, and whether a value can do without it. */
export function findFileField(
  spec: Spec,
  schema: SchemaOrBoolean | undefined,
  depth = 0,
): "required" | "optional" | undefined {
  if (schema === undefined || depth > MAX_DEPTH) return undefined;
  const meaning = readSchema(spec, schema);
  if (isFile(meaning)) return depth > 0 ? "required" : undefined;
  const { properties = {}, required = [], items } = meaning.keywords;
  let found = findFileField(spec, items, depth + 1);
  for (const [name, property] of Object.entries(properties)) {
    const file = findFileField(spec, property, depth + 1);
    if (file === "required" && required.includes(name)) return file;
    if (file) found ??= "optional";
  }
  return found;
}
