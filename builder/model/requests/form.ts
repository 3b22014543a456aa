/** An `application/x-www-form-urlencoded` body, and the rules that multipart shares with it. */
import type { Encoding, MediaType, SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { encode, encodeKeepingReserved, type Pair } from "../../../site/data/wire/escaping.ts";
import { classifyMediaType, narrowMediaType } from "../../../site/data/wire/media-kinds.ts";
import { toStyledPairs } from "../../../site/data/wire/styles.ts";
import { readFieldStyle } from "../../../site/data/wire/stylings.ts";
import { type JsonObject, own } from "../../base/json.ts";
import { writeMedia } from "./media-types.ts";
import { readSchemaFor } from "./schema-for-value.ts";

/** One property of a form's value. */
export interface FormField {
  name: string;
  value: unknown;
  schema: SchemaOrBoolean | undefined;
  encoding: Encoding;
}

/** The fields of a form's value, each with its schema and encoding. A form has no way to say null. */
export function listFormFields(spec: Spec, media: MediaType, form: JsonObject): FormField[] {
  const { properties, additionalProperties } = readSchemaFor(spec, media.schema, form).keywords;
  return Object.entries(form)
    .filter(([, value]) => value !== null)
    .map(([name, value]) => ({
      name,
      value,
      schema: own(properties, name) ?? additionalProperties,
      encoding: own(media.encoding, name) ?? {},
    }));
}

/** A field that is sent in a media type, as one field for each item if it is a list. */
export function splitItems(spec: Spec, field: FormField): FormField[] {
  if (!Array.isArray(field.value)) return [field];
  const { items, prefixItems } = readSchemaFor(spec, field.schema, field.value).keywords;
  return field.value.flatMap((value, index) =>
    value === null ? [] : [{ ...field, value, schema: prefixItems?.[index] ?? items }],
  );
}

/** A field's text and media type: the first of `contentType`, else JSON for an object and plain text for the rest. */
export function writeField(spec: Spec, { name, value, schema, encoding }: FormField): { type: string; text: string } {
  const usual = typeof value === "object" ? "application/json" : "text/plain";
  const type = narrowMediaType(encoding.contentType?.split(",")[0]?.trim() || usual, usual);
  if (classifyMediaType(type) !== "form" || typeof value !== "object")
    return { type, text: writeMedia(spec, type, schema, value, name) };
  const pairs = toStyledPairs(name, value, { style: "form", explode: true, escapeName: encode, escapeValue: encode });
  return { type, text: pairs.map((pair) => pair.join("=")).join("&") };
}

/** A form's pairs, percent-encoded. */
export function toFormPairs(spec: Spec, media: MediaType, form: JsonObject): Pair[] {
  return listFormFields(spec, media, form).flatMap((field) => {
    const style = readFieldStyle(field);
    if (!style)
      return splitItems(spec, field).map((item): Pair => [encode(item.name), encode(writeField(spec, item).text)]);
    const escapeValue = field.encoding.allowReserved ? (text: string) => encodeKeepingReserved(text, "query") : encode;
    return toStyledPairs(field.name, field.value, { ...style, escapeName: encode, escapeValue });
  });
}
