/** Examples that a scanner wrote because it had none. */
import type { Schema, SchemaOrBoolean, Spec } from "../../../../site/data/openapi.ts";
import type { JsonObject } from "../../../base/json.ts";
import { readSchema } from "../../../openapi/schema/meaning.ts";
import { wantsBelievable } from "../sample-rules.ts";

/** Swagger's word for any text, and the two Latin words that Scribe's seeded generator gives. */
const JUNK_WORDS: unknown[] = ["string", "architecto", "consequatur"];
/** What stands beside them in a made-up object. */
const BLANKS: unknown[] = ["", 0, true, false, null, "user@example.com"];

function holdsOnlyJunk(value: unknown, found: { word: boolean }): boolean {
  if (typeof value === "object" && value !== null)
    return Object.values(value).every((inner) => holdsOnlyJunk(inner, found));
  if (!JUNK_WORDS.includes(value)) return BLANKS.includes(value);
  found.word = true;
  return true;
}

/** Whether an example says nothing: `""`, `"string"` or `{ "name": "string", "age": 0 }`. A listed value always counts. */
export function isJunk(spec: Spec, value: unknown, keywords: Schema = {}): boolean {
  if (!wantsBelievable(spec) || (keywords.enum ?? keywords.const) !== undefined) return false;
  const found = { word: false };
  return value === "" || (holdsOnlyJunk(value, found) && found.word);
}

/** The same for an example of a parameter or a media type. `""` counts where a parameter has a way to be sent empty. */
export function isJunkFor(spec: Spec, value: unknown, { schema, allowEmptyValue, style }: JsonObject): boolean {
  if (value === "" && (allowEmptyValue === true || style === "matrix")) return false;
  return isJunk(spec, value) && isJunk(spec, value, readSchema(spec, schema as SchemaOrBoolean).keywords);
}
