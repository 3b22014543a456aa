import { asObject, clone, isObject, type JsonObject, objectAt, put, take } from "../../base/json.ts";
import { SCHEMA_KEYS, serialization } from "./parameter.ts";

const FORMS = ["multipart/form-data", "application/x-www-form-urlencoded"];

/** Whether a Swagger parameter is really part of the request's body. */
export const isBodyPart = (parameter: JsonObject): boolean => parameter.in === "body" || parameter.in === "formData";

const pickExtensions = (node: JsonObject) =>
  Object.fromEntries(Object.entries(node).filter(([key]) => key.startsWith("x-")));
const toSchema = (part: JsonObject) => ({ ...take({ ...part }, SCHEMA_KEYS), ...asObject(part.schema) });
const isFile = (part: JsonObject) =>
  [part.type, asObject(part.items).type, asObject(part.schema).type].includes("file");
const isTrue = (value: unknown) => value === true || value === "true";

/** One object with a property for each parameter. */
function toObjectSchema(parts: JsonObject[]): JsonObject {
  const properties: JsonObject = {};
  for (const part of parts) {
    const { "x-example": example = part.example, ...extensions } = pickExtensions(part);
    put(properties, String(part.name), {
      ...toSchema(part),
      ...extensions,
      ...(part.description ? { description: part.description } : {}),
      ...(example === undefined ? {} : { example }),
    });
  }
  const required = parts.filter((part) => isTrue(part.required)).map((part) => String(part.name));
  return { type: "object", properties, ...(required.length > 0 ? { required } : {}) };
}

function formContent(fields: JsonObject[], consumes: string[], isPhp: boolean): [string, JsonObject][] {
  const declared = consumes.filter((type) => FORMS.some((form) => type.startsWith(form)));
  const types = declared.length > 0 ? declared : FORMS.slice(fields.some(isFile) ? 0 : 1).slice(0, 1);
  const lists = fields.filter(
    (field) =>
      field.type === "array" &&
      field.collectionFormat !== "multi" &&
      !isFile(field) &&
      (!isPhp || field.collectionFormat),
  );
  const encoding = Object.fromEntries(
    lists.map((field) => [String(field.name), serialization(field.collectionFormat)]),
  );
  return types.map((type) => [type, { schema: toObjectSchema(fields), ...(lists.length > 0 ? { encoding } : {}) }]);
}

/** Adds `body` and `formData` parameters to an operation's `requestBody`. */
export function addRequestBody(operation: JsonObject, parts: JsonObject[], consumes: string[], isPhp: boolean): void {
  const bodies = parts.filter((part) => part.in === "body");
  const fields = parts.filter((part) => part.in === "formData");
  const entries = fields.length > 0 ? formContent(fields, consumes, isPhp) : [];
  const body = objectAt(operation, "requestBody");

  const [first] = bodies;
  if (first) {
    // Swagger allows one body parameter. Scanners that write several mean one for each field.
    const isWhole = bodies.length === 1 && (isObject(first.schema) || first.name === "body" || !first.type);
    if (isWhole)
      Object.assign(body, pickExtensions(first), first.description ? { description: first.description } : {});
    const free = consumes.filter((type) => !entries.some(([taken]) => taken === type));
    for (const type of free.length > 0 ? free : ["application/json"]) {
      entries.push([type, { schema: isWhole ? toSchema(first) : toObjectSchema(bodies) }]);
    }
  }
  if (parts.some((part) => isTrue(part.required))) body.required = true;
  const content = objectAt(body, "content");
  for (const [type, media] of entries) {
    const existing = objectAt(content, type);
    const schema = existing.schema ? { allOf: [existing.schema, media.schema] } : media.schema;
    Object.assign(existing, clone({ ...media, schema }));
  }
}
