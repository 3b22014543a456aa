import { isBigInteger, scalarText } from "../../data/big-integer.ts";

/** How a language writes data. */
export interface Syntax {
  text(value: string): string;
  /** `null`, `true` and `false`, in that order. */
  words: [string, string, string];
  map: [open: string, between: string, close: string, empty: string];
  indent: string;
}

/** JSON data as a language's own literal, laid out from the given depth. */
export function literal(value: unknown, syntax: Syntax, depth: number): string {
  if (typeof value === "number" || isBigInteger(value)) return scalarText(value);
  if (typeof value === "string") return syntax.text(value);
  if (typeof value !== "object" || value === null) return syntax.words[value === true ? 1 : value === false ? 2 : 0];
  const [open, between, close, empty] = Array.isArray(value) ? ["[", "", "]", "[]"] : syntax.map;
  const items = Object.entries(value).map(
    ([key, item]) => (between && syntax.text(key) + between) + literal(item, syntax, depth + 1),
  );
  if (items.length === 0) return empty;
  return `${open}\n${items.map((item) => `${syntax.indent.repeat(depth + 1)}${item},\n`).join("")}${syntax.indent.repeat(depth)}${close}`;
}

/** Writes the control characters that JSON leaves bare, such as U+007F, as escapes. A terminal would act on them. */
export const escapeControls = (json: string): string =>
  json.replace(
    /[\x7f-\x9f\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** A string literal of JavaScript and of Python. */
export const doubleQuoted = (text: string): string => escapeControls(JSON.stringify(text));

/** Items between brackets, each on its own line with a comma after it. `indent` is that of the closing bracket. */
export const writeLines = (open: string, items: string[], close: string, step: string, indent = ""): string =>
  `${open}\n${items.map((item) => `${indent}${step}${item},\n`).join("")}${indent}${close}`;
