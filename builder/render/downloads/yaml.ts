/** Writes JSON data as YAML. js-yaml's `dump` builds a syntax tree first, which takes an eighth of a large build. */
import { isBigInteger, scalarText } from "../../base/big-integer.ts";
import { isObject, type JsonObject } from "../../base/json.ts";
import { SPLIT_DEPTH } from "../../base/json-pieces.ts";
import { remember } from "../../base/once.ts";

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
  for (const key in value) {
    const item = (value as JsonObject)[key];
    if (key.length >= MAX_FLOW_KEY || !(Array.isArray(item) ? item.every(isOneLine) : isOneLine(item))) return false;
  }
  return true;
}

const writeFlowName = remember((key: string) => text(key, PLAIN_IN_FLOW));

function flow(value: unknown): string {
  if (typeof value === "string" && !isBigInteger(value)) return text(value, PLAIN_IN_FLOW);
  if (typeof value !== "object" || value === null) return scalar(value, "");
  if (Array.isArray(value)) return `[${value.map(flow).join(", ")}]`;
  let entries = "";
  for (const key in value) {
    const item = (value as JsonObject)[key];
    if (item !== undefined) entries += `${entries && ", "}${writeFlowName(key)}: ${flow(item)}`;
  }
  return `{${entries}}`;
}

const writeName = remember((key: string) => text(key));

/** A key and its colon. `next` starts a line at the key's indentation. */
function writeKey(key: string, next: string): string {
  const name = writeName(key);
  return name.length > MAX_KEY ? `? ${name}${next}:` : `${name}:`;
}

/** The lines of a value. The first continues the current line, after `first`. */
function write(value: unknown, indent: string, first: string, isCompact: boolean): string {
  if (typeof value !== "object" || value === null) return ` ${scalar(value, indent)}`;
  if (isCompact && isInnermost(value)) return ` ${flow(value)}`;
  const [inner, next] = [`${indent}  `, `\n${indent}`];
  let lines = "";
  if (Array.isArray(value)) {
    for (const item of value) lines += `${lines ? next : first}-${write(item, inner, " ", isCompact)}`;
    return lines || " []";
  }
  const below = `\n${inner}`;
  for (const key in value) {
    const item = (value as JsonObject)[key];
    if (item !== undefined)
      lines += (lines ? next : first) + writeKey(key, next) + write(item, inner, below, isCompact);
  }
  return lines || " {}";
}

/** The same lines, with the outer maps split so that no piece is large. */
function* split(value: unknown, indent: string, first: string, isCompact: boolean, depth = 0): Generator<string> {
  if (depth >= SPLIT_DEPTH || !isObject(value) || (isCompact && depth > 0 && isInnermost(value))) {
    yield write(value, indent, first, isCompact);
    return;
  }
  const [inner, next] = [`${indent}  `, `\n${indent}`];
  let count = 0;
  for (const key in value) {
    if (value[key] === undefined) continue;
    yield (count++ === 0 ? first : next) + writeKey(key, next);
    yield* split(value[key], inner, `\n${inner}`, isCompact, depth + 1);
  }
  if (count === 0) yield " {}";
}

function isLong(root: object): boolean {
  let length = 0;
  for (const piece of split(root, "", "", false)) {
    length += piece.length;
    if (length > MOST_SPREAD) return true;
  }
  return false;
}

/** An object as YAML that 1.1 and 1.2 parsers read alike, with large integers' digits kept, in pieces. */
export function* yamlPieces(root: object, isCompact = isLong(root)): Generator<string> {
  yield* split(root, "", "", isCompact);
  yield "\n";
}
