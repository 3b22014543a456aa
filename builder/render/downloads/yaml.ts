/** Writes JSON data as YAML. js-yaml's `dump` builds a syntax tree first, which takes an eighth of a large build. */
import { isBigInteger, scalarText } from "../../base/big-integer.ts";

/** Text that needs no quotes: it starts with a letter or a slash, and has nothing that YAML could take for syntax. */
const PLAIN = /^[A-Za-z_/$](?:[\w ./${}()=+,;'?!@%&*<>|~[\]-]|:(?=[\w/]))*(?<! )$/;
/** Words that need quotes, since YAML 1.1 reads them as booleans or null. */
const WORD = /^(?:y|n|yes|no|on|off|true|false|null)$/i;
/** Several lines that a literal block keeps exactly. */
const BLOCK = /^[^\s\p{C}][^\p{C}\u2028\u2029]*(?:\n[^\p{C}\u2028\u2029]*)+(?<=\S\n?)$/u;
/** Characters that `JSON.stringify` leaves as they are, but that YAML allows only as escapes. */
const UNPRINTABLE = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;
/** A longer key needs YAML's explicit form. */
const MAX_KEY = 1000;
/** Longer text is always quoted, since matching it could overflow the stack. */
const MAX_MATCHED = 100_000;

const text = (value: string) =>
  value.length < MAX_MATCHED && PLAIN.test(value) && !WORD.test(value)
    ? value
    : JSON.stringify(value).replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);

function scalar(value: unknown, indent: string): string {
  if (isBigInteger(value)) return scalarText(value);
  // YAML 1.1 needs a point before an exponent.
  if (typeof value !== "string") return JSON.stringify(value ?? null).replace(/^(-?\d+)e/, "$1.0e");
  if (!value.includes("\n") || value.length >= MAX_MATCHED || !BLOCK.test(value)) return text(value);
  return `|${value.endsWith("\n") ? "" : "-"}\n${indent}${value.replace(/\n$/, "").replace(/\n(?=.)/g, `\n${indent}`)}`;
}

/** An object as YAML that 1.1 and 1.2 parsers read alike, with large integers' digits kept. */
export function toYaml(root: object): string {
  const names = new Map<string, string>();

  /** The lines of a value. The first continues the current line, after `first`. */
  const block = (value: unknown, indent: string, first: string): string => {
    if (typeof value !== "object" || value === null) return ` ${scalar(value, indent)}`;
    const inner = `${indent}  `;
    if (Array.isArray(value))
      return value.length > 0 ? first + value.map((item) => `-${block(item, inner, " ")}`).join(`\n${indent}`) : " []";
    const below = `\n${inner}`;
    const lines: string[] = [];
    for (const key of Object.keys(value)) {
      const item = (value as Record<string, unknown>)[key];
      if (item === undefined) continue;
      let name = names.get(key);
      if (name === undefined) {
        name = text(key);
        names.set(key, name);
      }
      lines.push(`${name.length > MAX_KEY ? `? ${name}\n${indent}` : name}:${block(item, inner, below)}`);
    }
    return lines.length > 0 ? first + lines.join(`\n${indent}`) : " {}";
  };
  return `${block(root, "", "")}\n`;
}
