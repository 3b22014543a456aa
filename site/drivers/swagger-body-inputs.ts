/** The inputs for a form or a file: a picker for each file, and starting values from the builder. */
import { INPUTS_KEY, type Inputs } from "../data/driver-hints.ts";
import { isObject, type JsonObject, type MediaType, type Schema } from "../data/openapi.ts";
import type { ImmutableMap, System } from "./swagger-system.ts";

/** The key of an input's starting value on its schema. */
export const START_KEY = "x-specsite-start";
const FILE: Schema = { type: "string", format: "binary", [START_KEY]: "" };

/** The fields of a schema whose refs are resolved, with those of its options. */
export function listFields(schema: unknown): Map<string, Schema> {
  if (!isObject(schema)) return new Map();
  const { properties = {}, oneOf = [], anyOf = [] } = schema as Schema;
  const fields = new Map(Object.entries(properties).map(([name, field]) => [name, isObject(field) ? field : {}]));
  for (const option of [...oneOf, ...anyOf])
    for (const [name, field] of listFields(option)) if (!fields.has(name)) fields.set(name, field);
  return fields;
}

/** A schema without the keywords for which Swagger UI would ask for a file, though the value is text. */
function asText({ contentEncoding: _encoding, contentMediaType: _type, ...schema }: Schema): Schema {
  if (schema.format === "byte") schema.format = "base64";
  return schema;
}

const toInputText = (value: unknown) => (typeof value === "string" ? value : JSON.stringify(value, null, 2));

function toInput(field: Schema, file: "one" | "many" | undefined, start: unknown): Schema {
  const words = { description: field.description ?? "", deprecated: !!field.deprecated, readOnly: !!field.readOnly };
  if (file === "one") return { ...words, ...FILE };
  if (file === "many") return { ...words, type: "array", items: FILE, [START_KEY]: '[""]' };
  // Swagger UI gives a choice the input of its first option, which the starting value need not fit.
  const { oneOf, anyOf, ...own } = field;
  const options = (oneOf ?? anyOf ?? []).filter(isObject) as Schema[];
  const kind = Array.isArray(start) ? "array" : isObject(start) ? "object" : "string";
  const option = options.find(({ type }) => [type].flat().includes(kind)) ?? options[0];
  const input = asText({ ...option, ...own, ...(options.length > 1 && { enum: undefined }) } as Schema);
  const types = [input.type ?? []].flat().filter((type) => type !== "null");
  if (types.length === 1) input.type = types[0];
  const isList = types.includes("array") || (types.length === 0 && Array.isArray(start));
  const items = Array.isArray(start) ? start : [];
  input[START_KEY] = isList ? JSON.stringify(items.map(toInputText)) : toInputText(start ?? "");
  if (isList) Object.assign(input, { type: "array", items: asText(isObject(input.items) ? input.items : {}) });
  return input;
}

/** The props for Swagger UI's request body, with a schema for the chosen type from which it makes the right inputs. */
export function withInputs({ Im }: System, body: ImmutableMap, type: string): JsonObject {
  const written = body.getIn(["content", type]) as ImmutableMap | undefined;
  const media = (written?.toJS() ?? {}) as MediaType;
  const schema = isObject(media.schema) ? media.schema : {};
  const withSchema = (changed: Schema) => ({
    requestBody: body.setIn(["content", type, "schema"], Im.fromJS(changed)),
  });
  const { isFile, files = {}, start, split = [] } = (media[INPUTS_KEY] ?? {}) as Inputs;
  if (isFile) return withSchema(FILE);
  if (!start || !written) return schema.type === "string" ? withSchema(asText(schema)) : {};

  const [kinds, starts, fields] = [new Map(Object.entries(files)), new Map(Object.entries(start)), listFields(schema)];
  for (const name of [...starts.keys(), ...kinds.keys()]) if (!fields.has(name)) fields.set(name, {});
  for (const name of split) fields.delete(name);
  if (fields.size === 0) return {};
  const inputs = [...fields].map(([name, field]): [string, unknown] => [
    name,
    Im.fromJS(toInput(field, kinds.get(name), starts.get(name))),
  ]);
  const form = (Im.fromJS({ ...schema, type: "object" }) as ImmutableMap).setIn(["properties"], Im.OrderedMap(inputs));
  // Swagger UI makes no inputs for a form whose type has a charset.
  const contentType = type.replace(/(?<!\s)\s*;.*/, "").toLowerCase();
  return { contentType, requestBody: body.setIn(["content", contentType], written.setIn(["schema"], form)) };
}
