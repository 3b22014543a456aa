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
/** Between brackets a key has no such form, and escapes can make it six times as long. */
const MAX_FLOW_KEY = 150;
/** Longer text is always quoted, since matching it could overflow the stack. */
const MAX_MATCHED = 100_000;
/** How many pieces of text are joined at once. */
const RUN = 4000;

/** Text that needs no quotes between brackets either, where a comma or a colon is syntax. */
const PLAIN_IN_FLOW = /^[A-Za-z_/$][\w ./$()=+;'-]*(?<! )$/;
/** In a longer file, two fifths would be indentation, so its innermost lists and objects take one line each. */
const MOST_SPREAD = 1_000_000;

const text = (value: string, plain = PLAIN) =>
  value.length < MAX_MATCHED && plain.test(value) && !WORD.test(value)
    ? value
    : JSON.stringify(value).replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);

function scalar(value: unknown, indent: string): string {
  if (isBigInteger(value)) return scalarText(value);
  // YAML 1.1 needs a point before an exponent.
  if (typeof value !== "string") return JSON.stringify(value ?? null).replace(/^(-?\d+)e/, "$1.0e");
  if (!value.includes("\n") || value.length >= MAX_MATCHED || !BLOCK.test(value)) return text(value);
  return `|${value.endsWith("\n") ? "" : "-"}\n${indent}${value.replace(/\n$/, "").replace(/\n(?=.)/g, `\n${indent}`)}`;
}

const isOneLine = (value: unknown) =>
  typeof value === "string" ? !value.includes("\n") : typeof value !== "object" || value === null;

/** Whether a value holds only short scalars or lists of them, as `{ type: string, enum: [a, b] }` does. */
function isInnermost(value: object): boolean {
  if (Array.isArray(value)) return value.every(isOneLine);
  return Object.entries(value).every(
    ([key, item]) => key.length < MAX_FLOW_KEY && (isOneLine(item) || (Array.isArray(item) && item.every(isOneLine))),
  );
}

function flow(value: unknown): string {
  if (typeof value === "string" && !isBigInteger(value)) return text(value, PLAIN_IN_FLOW);
  if (typeof value !== "object" || value === null) return scalar(value, "");
  if (Array.isArray(value)) return `[${value.map(flow).join(", ")}]`;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${entries.map(([key, item]) => `${text(key, PLAIN_IN_FLOW)}: ${flow(item)}`).join(", ")}}`;
}

/** Unless it `isCompact`, the text is given up once it is known to be too long. */
function writeYaml(root: object, isCompact: boolean): string | undefined {
  const names = new Map<string, string>();
  // Pieces are joined in runs. Joining at each level would copy a deep value once for each level above it.
  const runs: string[] = [];
  let pieces: string[] = [];
  let room = isCompact ? Infinity : MOST_SPREAD;

  /** Writes the lines of a value. The first continues the current line, after `first`. */
  const write = (value: unknown, indent: string, first: string): void => {
    if (pieces.length > RUN) {
      const run = pieces.join("");
      runs.push(run);
      room -= run.length;
      pieces = [];
    }
    if (room < 0) return;
    if (typeof value !== "object" || value === null) {
      pieces.push(" ", scalar(value, indent));
      return;
    }
    if (isCompact && value !== root && isInnermost(value)) {
      pieces.push(" ", flow(value));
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
  return room < 0 ? undefined : [...runs, ...pieces, "\n"].join("");
}

/** An object as YAML that 1.1 and 1.2 parsers read alike, with large integers' digits kept. */
export const toYaml = (root: object, isCompact = false): string => writeYaml(root, isCompact) ?? toYaml(root, true);
