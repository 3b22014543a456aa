/** Writes JSON a piece at a time. As one text, a large spec would take several times its size in memory. */
import { toJson } from "./big-integer.ts";
import { isObject } from "./json.ts";

/** Objects are split this many levels down, so that a piece of a spec is one operation or one component. */
export const SPLIT_DEPTH = 3;

/** The text that `write`, such as `toJson`, would give for a value, in pieces. */
export function* jsonPieces(value: unknown, write: (value: unknown) => string, depth = 0): Generator<string> {
  if (depth >= SPLIT_DEPTH || !isObject(value)) {
    yield write(value);
    return;
  }
  let count = 0;
  for (const key in value) {
    if (value[key] === undefined) continue;
    yield `${count++ === 0 ? "{" : ","}${write(key)}:`;
    yield* jsonPieces(value[key], write, depth + 1);
  }
  yield count === 0 ? "{}" : "}";
}

/** JSON as a file, in pieces. One that is too large for anyone to read is not indented, which would double it. */
export function* downloadPieces(value: unknown, mostIndented = 1_000_000): Generator<string> {
  const held: string[] = [];
  let length = 0;
  for (const piece of jsonPieces(value, toJson)) {
    length += piece.length;
    held.push(piece);
    if (length > mostIndented) yield* held.splice(0);
  }
  yield length > mostIndented ? "\n" : `${toJson(value, 2)}\n`;
}
