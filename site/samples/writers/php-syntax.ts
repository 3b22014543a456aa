/** What the Guzzle and the Laravel sample share. */
import { toJson } from "../../data/big-integer.ts";
import type { Pair } from "../../data/wire/escaping.ts";
import { type Part, PLACEHOLDERS } from "../../data/wire/request.ts";
import type { Syntax } from "./literal.ts";

/** A string literal. Only double quotes can spell a control character, and in them `$` starts a variable. */
export function quote(text: string): string {
  if (!/[^\P{Cc}\n\t]/u.test(text)) return `'${text.replace(/['\\]/g, "\\$&")}'`;
  const escaped = text.replace(/["\\$]/g, "\\$&");
  return `"${escaped.replace(/\p{Cc}/gu, (character) => `\\u{${character.charCodeAt(0).toString(16)}}`)}"`;
}

/** One level of indentation. */
export const INDENT = "    ";
/** How PHP writes data. */
export const SYNTAX: Syntax = {
  text: quote,
  words: ["null", "true", "false"],
  map: ["[", " => ", "]", "new stdClass()"],
  indent: INDENT,
};
/** The reader's file, as a stream. */
export const OPEN_FILE = `fopen('${PLACEHOLDERS.file}', 'r')`;

/** A part of a multipart body, as Guzzle takes it. */
export function writePart({ name, text, type, headers }: Part): string {
  const all: Pair[] = type ? [["Content-Type", type], ...headers] : headers;
  const more =
    all.length > 0 ? `, 'headers' => [${all.map((header) => header.map(quote).join(" => ")).join(", ")}]` : "";
  return `['name' => ${quote(name)}, 'contents' => ${text === undefined ? OPEN_FILE : quote(text)}${more}]`;
}

/** Whether a literal keeps a JSON value. Guzzle takes null for no body, and PHP rounds a long integer and makes a list of `{"0": …}`. */
export const fitsLiteral = (value: unknown): boolean => value !== null && !/\d{19}|\{"0":/.test(toJson(value));
