/** Finds the files in the value of a multipart body. */
import type { MediaType, SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { classifyMediaType } from "../../../site/data/wire/media-kinds.ts";
import { isObject, type JsonObject, own } from "../../base/json.ts";
import { isFile, type Meaning, readSchema } from "../../openapi/schema/meaning.ts";
import { findViolation } from "../../openapi/schema/validate.ts";
import type { FormField } from "./form.ts";
import { sampleSchema } from "./sample-value.ts";
import { readSchemaFor } from "./schema-for-value.ts";

/** Stands in a value where the reader's own file goes. */
export const UPLOAD = Symbol("upload");

/** Whether a schema says nothing about a value, not even by example. Since OpenAPI 3.1, that is how raw bytes are written. */
export const isUntyped = ({ types, values, choices, keywords }: Meaning): boolean =>
  types.length === 0 &&
  choices.length === 0 &&
  (values ?? keywords.example ?? keywords.examples ?? keywords.default ?? keywords.format) === undefined;

/** Whether a schema is bytes spelled as text, such as base64. */
export const isEncodedText = ({ keywords: { format, contentEncoding } }: Meaning): boolean =>
  format === "byte" || format === "base64" || (contentEncoding !== undefined && contentEncoding !== "binary");

/** Whether a whole part is a file, by its schema or by the `contentType` of its encoding. */
function isFilePart(spec: Spec, meaning: Meaning, contentType: string | undefined): boolean {
  if (isFile(meaning)) return true;
  if (isEncodedText(meaning) || meaning.values) return false;
  if (!contentType) return isUntyped(meaning) && !spec.openapi.startsWith("3.0");
  const kind = classifyMediaType(contentType.replace(/,.*/s, ""));
  return isUntyped(meaning) ? kind !== "json" : meaning.types.join() === "string" && kind === "bytes";
}

/** A field's value with `UPLOAD` in place of each file, at any depth. A list of files has at least one. */
export function markFiles(spec: Spec, field: FormField): unknown {
  const mark = (schema: SchemaOrBoolean | undefined, value: unknown, isPart: boolean): unknown => {
    if (schema === undefined) return value;
    const isUpload = (meaning: Meaning) =>
      isPart ? isFilePart(spec, meaning, field.encoding.contentType) : isFile(meaning);
    const meaning = readSchemaFor(spec, schema, value);
    const { items, prefixItems, properties, additionalProperties } = meaning.keywords;
    const hasFiles = items !== undefined && isUpload(readSchemaFor(spec, items, ""));
    if (Array.isArray(value) && value.length > 0 && !isFile(meaning))
      return value.map((item, index) => mark(prefixItems?.[index] ?? items, item, isPart));
    if (hasFiles) return [UPLOAD];
    if (!isObject(value) || isFile(meaning)) return isUpload(meaning) ? UPLOAD : value;
    return Object.fromEntries(
      Object.entries(value).map(([key, inner]) => [
        key,
        mark(own(properties, key) ?? additionalProperties, inner, false),
      ]),
    );
  };
  return mark(field.schema, field.value, true);
}

/** Whether a marked value has a file in it. */
export const holdsFile = (value: unknown): boolean =>
  value === UPLOAD || (typeof value === "object" && value !== null && Object.values(value).some(holdsFile));

/** A form's value with the files that it lacks. Authors leave files out of examples, since JSON cannot show one. */
export function addMissingFiles(spec: Spec, { schema: whole, encoding }: MediaType, given: JsonObject): JsonObject {
  const fits = (value: JsonObject) => !findViolation(spec, whole, value, "request");
  let form = given;
  for (const [name, schema] of Object.entries(readSchemaFor(spec, whole, given).keywords.properties ?? {})) {
    if ((own(form, name) ?? null) !== null || readSchema(spec, schema).keywords.readOnly) continue;
    const value = sampleSchema(spec, schema);
    const marked = markFiles(spec, { name, value, schema, encoding: own(encoding, name) ?? {} });
    const fuller = { ...form, [name]: value };
    // A schema may ask for a file or a URL, and refuse both.
    if ([marked].flat().includes(UPLOAD) && (fits(fuller) || !fits(form))) form = fuller;
  }
  return form;
}
