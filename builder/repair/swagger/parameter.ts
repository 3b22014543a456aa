import { asObject, isObject, type JsonObject, take } from "../../base/json.ts";

/** What Swagger writes on a parameter or header itself, and OpenAPI 3 in its schema. */
export const SCHEMA_KEYS = [
  ...["type", "format", "items", "default", "enum", "pattern", "multipleOf", "uniqueItems", "properties"],
  ...["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "minLength", "maxLength", "minItems", "maxItems"],
  ...["nullable", "x-nullable"],
];

const STYLES: Record<string, string> = { ssv: "spaceDelimited", pipes: "pipeDelimited" };

/** The `style` and `explode` that mean the same as a `collectionFormat`, for a query or form value. */
export function serialization(format: unknown): JsonObject {
  if (format === "multi") return { style: "form", explode: true };
  if (format === "tsv") return { "x-collectionFormat": format };
  return { style: STYLES[String(format)] ?? "form", explode: false };
}

/** Moves a parameter's or header's type into its `schema`. Says whether there was anything to move. */
export function convertParameter(node: JsonObject, isSwagger: boolean, isPhp: boolean): boolean {
  const { collectionFormat, "x-example": example } = take(
    node,
    isSwagger ? ["collectionFormat", "x-example"] : ["collectionFormat"],
  );
  const moved = take(node, SCHEMA_KEYS);
  if (example !== undefined) node.example ??= example;
  // Swagger's default is `ids=1,2`, which PHP does not read as a list. `php-brackets` gives such a list its form.
  if (node.in === "query" && (collectionFormat !== undefined || (isSwagger && !isPhp && moved.type === "array"))) {
    Object.assign(node, serialization(collectionFormat));
  }
  if (Object.keys(moved).length === 0) return collectionFormat !== undefined;
  for (let items = moved.items; isObject(items); items = items.items) delete items.collectionFormat;
  if (!isObject(node.content)) node.schema = { ...moved, ...asObject(node.schema) };
  return true;
}
