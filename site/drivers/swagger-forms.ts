/** Writes the fields that the reader filled in as a form's pairs or as parts, by the same rules as the code samples. */
import { INPUTS_KEY, type Inputs } from "../data/driver-hints.ts";
import type { Encoding, JsonObject, MediaType } from "../data/openapi.ts";
import { encode, encodeKeepingReserved, type Pair } from "../data/wire/escaping.ts";
import { classifyMediaType, narrowMediaType } from "../data/wire/media-kinds.ts";
import { toStyledPairs } from "../data/wire/styles.ts";
import { nameFilePart, readFieldStyle } from "../data/wire/stylings.ts";
import { listFields } from "./swagger-body-inputs.ts";
import { compactJson, findItems, readTyped } from "./swagger-typed-values.ts";

/** One part of a multipart body. */
export interface Part {
  name: string;
  content: string | File;
  /** Absent for plain text. */
  type?: string | undefined;
  headers?: Pair[] | undefined;
}

interface Field {
  name: string;
  typed: unknown;
  value: unknown;
  schema: unknown;
  encoding: Encoding;
}

function readFields({ schema: whole, encoding = {} }: MediaType, form: JsonObject): Field[] {
  const [schemas, encodings] = [listFields(whole), new Map(Object.entries(encoding))];
  // Swagger UI loses the order of a form with more than eight fields.
  const names = new Set([...schemas.keys(), ...Object.keys(form)].filter((name) => Object.hasOwn(form, name)));
  return [...names].map((name) => {
    const given = form[name];
    // A row of a list that is left empty, such as a picker with no file, is no item.
    const typed = Array.isArray(given) ? given.filter((item) => (item ?? "") !== "") : (given ?? "");
    const schema = schemas.get(name);
    return { name, typed, value: readTyped(typed, schema), schema, encoding: encodings.get(name) ?? {} };
  });
}

/** A file's own type if the encoding allows it, as `image/*` does a photo's, or else the first that it lists. */
function chooseFileType({ type }: File, declared: string | undefined): string {
  const ranges = declared?.split(",").map((range) => range.trim()) ?? ["*/*"];
  const isAllowed = ranges.some((range) => range === type || range === "*/*" || range === type.replace(/\/.*/, "/*"));
  return type && isAllowed ? type : narrowMediaType(ranges[0] ?? "", "application/octet-stream");
}

/** A field that has no style: a part for each item, in the encoding's media type, or else JSON for an object. */
function splitField({ name, typed, value, schema, encoding }: Field): Part[] {
  const items = Array.isArray(value) ? value : [value];
  const texts = Array.isArray(typed) ? typed : Array.isArray(value) ? [] : [typed];
  return items.map((item, index) => {
    if (item instanceof File)
      return {
        name: nameFilePart({ name, value, encoding }),
        content: item,
        type: chooseFileType(item, encoding.contentType),
      };
    const usual = typeof item === "object" ? "application/json" : "text/plain";
    const type = narrowMediaType(encoding.contentType?.split(",")[0]?.trim() || usual, usual);
    const text = typeof texts[index] === "string" ? texts[index] : JSON.stringify(item);
    const isJson = classifyMediaType(type) === "json";
    const content = isJson ? compactJson(text, Array.isArray(value) ? findItems(schema) : schema) : text;
    return { name, content, type: type === "text/plain" ? undefined : type };
  });
}

/** The pairs of an `application/x-www-form-urlencoded` body, percent-encoded. */
export function writeFormPairs(media: MediaType, form: JsonObject): Pair[] {
  return readFields(media, form).flatMap((field) => {
    const style = readFieldStyle(field);
    if (!style) return splitField(field).map(({ name, content }): Pair => [encode(name), encode(String(content))]);
    const escapeValue = field.encoding.allowReserved ? (text: string) => encodeKeepingReserved(text, "query") : encode;
    return toStyledPairs(field.name, field.value, { ...style, escapeName: encode, escapeValue });
  });
}

/** The parts of a multipart body. */
export function writeParts(media: MediaType, form: JsonObject): Part[] {
  const headers = new Map(Object.entries((media[INPUTS_KEY] as Inputs | undefined)?.headers ?? {}));
  return readFields(media, form).flatMap((field) => {
    const hasFile = [field.value].flat().some((item) => item instanceof File);
    const style = hasFile ? undefined : readFieldStyle(field);
    const pairs =
      style && toStyledPairs(field.name, field.value, { ...style, escapeName: String, escapeValue: String });
    const parts = pairs?.map(([name, content]) => ({ name, content })) ?? splitField(field);
    return parts.map((part) => ({ ...part, headers: headers.get(field.name) }));
  });
}
