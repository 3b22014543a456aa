import { asList, asObject, clone, isObject, type JsonObject, objectAt, own, put, take } from "../../base/json.ts";
import { listItemOperations } from "../../openapi/operations.ts";
import type { Context, Rule } from "../rule.ts";

const SCHEMA_WORDS = [
  "type",
  "format",
  "properties",
  "items",
  "enum",
  "allOf",
  "oneOf",
  "anyOf",
  "additionalProperties",
];
const isSchemaRef = (ref: unknown) => typeof ref === "string" && /#\/?(?:components\/schemas|definitions)\//.test(ref);

function moved(context: Context, what: string, ...at: string[]): void {
  context.note(`${what} was moved to where OpenAPI wants it.`, ...at);
  context.again();
}

/** A schema written in place of the thing that should hold it. */
function takeSchema(node: JsonObject): JsonObject | undefined {
  if (!isSchemaRef(node.$ref) && !SCHEMA_WORDS.some((key) => key in node)) return undefined;
  return take(node, [
    ...SCHEMA_WORDS,
    ...(isSchemaRef(node.$ref) ? ["$ref"] : []),
    ...(Array.isArray(node.required) ? ["required"] : []),
  ]);
}

function bodyOrResponse(node: JsonObject, context: Context): void {
  if (node.content) return;
  const isSwagger = context.kind === "response" && "schema" in node;
  const schema = isSwagger ? undefined : (takeSchema(node) ?? take(node, ["schema"]).schema);
  if (!schema) return;
  node.content = { "application/json": { schema } };
  moved(context, `The schema of this ${context.kind}`);
}

/** Moves things that stand one level away from their place. */
export const misplaced: Rule = {
  id: "misplaced",
  summary: "things moved to their place",
  stage: "shape",
  visit: {
    root(root, context) {
      for (const [key, copy] of Object.entries(take(asObject(root.components), ["paths", "tags"]))) {
        if (key === "tags" && asList(root.tags).length === 0) root.tags = copy;
        for (const [path, item] of key === "paths" ? Object.entries(asObject(copy)) : []) {
          if (own(asObject(root.paths), path) === undefined) put(objectAt(root, "paths"), path, item);
        }
        moved(context, `The copy of "${key}" in components`, "components", key);
      }
    },
    pathItem(item, context) {
      const operations = listItemOperations(item);
      for (const [key, value] of operations.length > 0
        ? Object.entries(take(item, ["responses", "security", "tags", "requestBody"]))
        : []) {
        for (const { operation } of operations) operation[key] ??= clone(value);
        moved(context, `The path's "${key}"`, key);
      }
    },
    operation(operation, context) {
      const body = asObject(operation.requestBody);
      for (const key of Object.keys(body)) {
        if (!/^\d+$/.test(key) || !asObject(body[key]).in) continue;
        operation.parameters = [...Object.values(operation.parameters ?? []), take(body, [key])[key]];
        moved(context, "A parameter inside the request body", "requestBody", key);
        if (Object.keys(body).length === 0) delete operation.requestBody;
      }
    },
    requestBody: bodyOrResponse,
    response: bodyOrResponse,
    mediaType(media, context) {
      const schema = media.schema === undefined ? takeSchema(media) : undefined;
      if (!schema) return;
      media.schema = schema;
      moved(context, "A schema written as a media type");
    },
    schema(schema, context) {
      const { properties } = schema;
      if (!isObject(properties)) return;
      if (typeof properties.$ref === "string" && isSchemaRef(properties.$ref)) {
        schema.allOf = [...asList(schema.allOf), take(properties, ["$ref"])];
        moved(context, "A ref among the properties", "properties", "$ref");
      }
      if (
        asList(properties.required).length > 0 &&
        asList(properties.required).every((name) => typeof name === "string")
      ) {
        schema.required = [...asList(schema.required), ...asList(take(properties, ["required"]).required)];
        moved(context, 'A "required" list among the properties', "properties", "required");
      }
    },
  },
};
