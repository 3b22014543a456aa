/** The values that a schema itself suggests: its examples and its default. */
import type { SchemaOrBoolean, Spec } from "../../../../site/data/openapi.ts";
import { scalarText } from "../../../base/big-integer.ts";
import { asList, isObject, own } from "../../../base/json.ts";
import type { Meaning } from "../../../openapi/schema/meaning.ts";
import { readSchema } from "../../../openapi/schema/meaning.ts";
import type { Travel } from "../../../openapi/schema/validate.ts";
import { isJunk } from "./junk.ts";
import type { SamplePlace } from "./place.ts";
import { staysBehind } from "./place.ts";

/** A schema's example without the fields that do not travel this way, since one example serves requests and responses. */
function dropStaying(spec: Spec, { keywords }: Meaning, value: unknown, travel: Travel): unknown {
  const below = (schema: SchemaOrBoolean | undefined, inner: unknown) =>
    typeof inner === "object" ? dropStaying(spec, readSchema(spec, schema), inner, travel) : inner;
  if (Array.isArray(value)) return value.map((item) => below(keywords.items, item));
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([name, inner]) => {
      const field = own(keywords.properties, name);
      return staysBehind(spec, field, travel) ? [] : [[name, below(field, inner)]];
    }),
  );
}

/** A schema's examples and default. Scanners write `example: 17` on a string, so each is also offered as the right type. */
export function* proposeExamples({ spec, meaning, travel }: SamplePlace): Generator<unknown> {
  const { keywords, types } = meaning;
  for (const value of [keywords.example, ...asList(keywords.examples), keywords.default]) {
    if (value === undefined || value === null) continue;
    // An empty default is what the server uses, as for the `scope` of a login.
    if (isJunk(spec, value, keywords) && !(value === "" && value === keywords.default)) continue;
    yield dropStaying(spec, meaning, value, travel);
    if (types.includes("string") && typeof value !== "object") yield scalarText(value);
    if (types.includes("array") && !Array.isArray(value)) yield [value];
  }
}
