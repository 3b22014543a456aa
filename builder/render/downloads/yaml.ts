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
/** How many pieces of text are joined at once. */
const RUN = 4000;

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
  // Pieces are joined in runs. Joining at each level would copy a deep value once for each level above it.
  const runs: string[] = [];
  let pieces: string[] = [];

  /** Writes the lines of a value. The first continues the current line, after `first`. */
  const write = (value: unknown, indent: string, first: string): void => {
    if (pieces.length > RUN) {
      runs.push(pieces.join(""));
      pieces = [];
    }
    if (typeof value !== "object" || value === null) {
      pieces.push(" ", scalar(value, indent));
      return;
    }
    const [inner, next] = [`${indent}  `, `\n${indent}`];
    let count = 0;
    if (Array.isArray(value)) {
      for (const item of value) {
        pieces.push(count++ === 0 ? first : next, "-");
        write(item, inner, " ");
      }
      if (count === 0) pieces.push(" []");
      return;
    }
    const below = `\n${inner}`;
    for (const key of Object.keys(value)) {
      const item = (value as Record<string, unknown>)[key];
      if (item === undefined) continue;
      let name = names.get(key);
      if (name === undefined) {
        name = text(key);
        names.set(key, name);
      }
      pieces.push(count++ === 0 ? first : next, name.length > MAX_KEY ? `? ${name}${next}` : name, ":");
      write(item, inner, below);
    }
    if (count === 0) pieces.push(" {}");
  };
  write(root, "", "");
  return [...runs, ...pieces, "\n"].join("");
}
