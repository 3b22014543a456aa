import type { Pair } from "../../../site/data/wire/escaping.ts";

/** Postman would fill `{{token}}` in wherever a spec's text has it, so a space keeps the braces apart. */
export const inert = (text: string): string => text.replace(/\{(?=\{)/g, "{ ");

/** A pair from the spec, as Postman lists headers, fields and variables. */
export const toEntry = ([key, value]: Pair): { key: string; value: string } => ({
  key: inert(key),
  value: inert(value),
});
