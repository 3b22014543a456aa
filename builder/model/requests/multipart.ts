/** The parts of a multipart body. */

import type { Encoding, MediaType, Spec } from "../../../site/data/openapi.ts";
import { encode, type Pair, toWellFormed } from "../../../site/data/wire/escaping.ts";
import { narrowMediaType } from "../../../site/data/wire/media-kinds.ts";
import type { Part } from "../../../site/data/wire/request.ts";
import { listBracketed, toStyledPairs } from "../../../site/data/wire/styles.ts";
import { nameFilePart, readFieldStyle } from "../../../site/data/wire/stylings.ts";
import { valueText } from "../../base/big-integer.ts";
import { asObject } from "../../base/json.ts";
import { deref } from "../../openapi/pointer.ts";
import { isFile, readSchema } from "../../openapi/schema/meaning.ts";
import { addMissingFiles, holdsFile, markFiles, UPLOAD } from "./files.ts";
import { type FormField, listFormFields, splitItems, writeField } from "./form.ts";
import { serializeParameter } from "./parameters.ts";
import { chooseExample } from "./sample-value.ts";
import { readSchemaFor } from "./schema-for-value.ts";

const BYTES = "application/octet-stream";
/** A type and its charset. Any other parameter is cut, since curl would obey `;headers=@file`. */
const PART_TYPE = /^[\w.+-]+\/[\w.+-]+(?:; ?charset=[\w-]+)?/i;

/** The headers that an encoding gives its part, with sample values. */
export function listPartHeaders(spec: Spec, { headers = {} }: Encoding): Pair[] {
  return Object.entries(headers)
    .filter(([name]) => !/^content-(?:type|disposition|length)$/i.test(name))
    .flatMap(([name, written]) => {
      const header = deref(spec, written);
      return serializeParameter(spec, { ...header, name, in: "header" }, chooseExample(spec, header));
    });
}

function chooseFileType(spec: Spec, { schema, encoding }: FormField): string {
  const { contentMediaType } = readSchemaFor(spec, schema, "").keywords;
  const [first = ""] = String(encoding.contentType ?? contentMediaType ?? BYTES).split(",");
  return narrowMediaType(first.trim(), BYTES);
}

function toParts(spec: Spec, unmarked: FormField): Part[] {
  const field = { ...unmarked, value: markFiles(spec, unmarked) };
  const headers = listPartHeaders(spec, field.encoding);
  const toPart = (name: string, text: string | undefined, type?: string): Part => ({
    // A name stands between quotes in a header, and browsers escape it in this way.
    name: toWellFormed(name).replace(/["\p{Cc}]/gu, encode),
    text: text && toWellFormed(text),
    type: type === (text === undefined ? BYTES : "text/plain") ? undefined : PART_TYPE.exec(type ?? "")?.[0],
    headers,
  });
  const items = splitItems(spec, field);
  // Neither JSON nor a style can carry a file inside an object, and bracketed names can.
  if (items.some(({ value }) => value !== UPLOAD && holdsFile(value)))
    return listBracketed(field.name, field.value).map(([name, leaf]) =>
      toPart(name, leaf === UPLOAD ? undefined : valueText(leaf)),
    );
  const style = holdsFile(field.value) ? undefined : readFieldStyle(field);
  if (style)
    return toStyledPairs(field.name, field.value, { ...style, escapeName: String, escapeValue: String }).map((pair) =>
      toPart(...pair),
    );
  return items.map((item) => {
    if (item.value === UPLOAD) return toPart(nameFilePart(field), undefined, chooseFileType(spec, item));
    const { type, text } = writeField(spec, item);
    return toPart(item.name, text, type);
  });
}

/** The fields of a body that is not an object. The spec gives them no names, but every client wants one. */
function listUnnamedFields(
  spec: Spec,
  { schema, itemSchema, prefixEncoding, itemEncoding }: MediaType,
  value: unknown,
) {
  const meaning = readSchema(spec, schema);
  if (isFile(meaning)) return [{ name: "file", value, schema, encoding: {} }];
  if (!Array.isArray(value)) return undefined;
  return value.map((item, index) => ({
    name: `part${index + 1}`,
    value: item,
    schema: meaning.keywords.prefixItems?.[index] ?? meaning.keywords.items ?? itemSchema,
    encoding: prefixEncoding?.[index] ?? itemEncoding ?? {},
  }));
}

/** The fields of a multipart body's value, with the files that it lacks. */
export const listPartFields = (spec: Spec, media: MediaType, value: unknown): FormField[] =>
  listUnnamedFields(spec, media, value) ?? listFormFields(spec, media, addMissingFiles(spec, media, asObject(value)));

/** The parts that carry a value: one for each property, or for each item of a property that is a list. */
export const listParts = (spec: Spec, media: MediaType, value: unknown): Part[] =>
  listPartFields(spec, media, value).flatMap((field) => toParts(spec, field));
