/** The specification's table of `style` and `explode`, for parameters and for the fields of a form. */
import { valueText } from "../big-integer.ts";
import { isObject } from "../openapi.ts";
import type { Pair } from "./escaping.ts";

/** How to write one value. The escapes apply to names and values, and never to a style's own delimiters. */
export interface Styling {
  style: string;
  explode: boolean;
  escapeName(text: string): string;
  escapeValue(text: string): string;
}

const isNested = (value: unknown): value is object => typeof value === "object" && value !== null;
const toText = (value: unknown) => (value === null || value === undefined ? "" : valueText(value));

/** The scalars of a nested value under the bracketed names that PHP and Rails read: `a[b]`, `a[]`, `a[0][b]`. */
export function listBracketed(name: string, value: unknown): [name: string, leaf: unknown][] {
  if (!isNested(value)) return value === null || value === undefined ? [] : [[name, value]];
  const stem = name.replace(/\[\]$/, "");
  const isFlatList = Array.isArray(value) && !value.some(isNested);
  return Object.entries(value).flatMap(([key, inner]) => listBracketed(`${stem}[${isFlatList ? "" : key}]`, inner));
}

/** A list repeats its name. The table has no row for anything deeper, which gets brackets. */
const listRepeated = (name: string, value: unknown): [string, unknown][] =>
  Array.isArray(value) && !value.some(isNested)
    ? value.flatMap((item) => listBracketed(name, item))
    : listBracketed(name, value);

/** The pieces of a value that is not exploded: a list's items, or an object's keys and values in turn. */
const listPieces = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : isObject(value) ? Object.entries(value).flat() : [value];

/** A value as the pairs of a query, a form or a cookie: the form, delimited, deepObject and cookie styles. */
export function toStyledPairs(name: string, value: unknown, styling: Styling): Pair[] {
  const { style, explode, escapeName, escapeValue } = styling;
  if (!isNested(value) || !(explode || style === "deepObject")) {
    const delimiter = style === "spaceDelimited" ? " " : style === "pipeDelimited" ? "|" : undefined;
    const pieces = listPieces(value).map((piece) => escapeValue(toText(piece)));
    // Unlike a comma, a space or a pipe may not stand in a URL as it is.
    return [[escapeName(name), pieces.join(delimiter ? escapeName(delimiter) : ",")]];
  }
  const leaves =
    style === "deepObject"
      ? listBracketed(name, value)
      : Array.isArray(value)
        ? listRepeated(name, value)
        : Object.entries(value).flatMap(([key, inner]) => listRepeated(key, inner));
  return leaves.map(([key, leaf]) => [escapeName(key), escapeValue(toText(leaf))]);
}

/** A value as the text in a path or a header: the simple, label and matrix styles. */
export function toStyledText(name: string, value: unknown, styling: Styling): string {
  const { style, explode, escapeName, escapeValue } = styling;
  const write = (piece: unknown) => escapeValue(toText(piece));
  const hasKeys = explode && isObject(value) && Object.keys(value).length > 0;
  const pieces = hasKeys
    ? Object.entries(value).map(([key, inner]) => `${escapeName(key)}=${write(inner)}`)
    : listPieces(value).map(write);
  if (style === "label") return `.${pieces.join(explode ? "." : ",")}`;
  if (style !== "matrix") return pieces.join(",");
  if (hasKeys) return `;${pieces.join(";")}`;
  const values = explode && pieces.length > 0 ? pieces : [pieces.join(",")];
  return values.map((text) => `;${escapeName(name)}${text && `=${text}`}`).join("");
}
