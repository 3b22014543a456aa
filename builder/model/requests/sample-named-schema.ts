import type { Spec } from "../../../site/data/openapi.ts";
import { isObject } from "../../base/json.ts";
import { readSchema } from "../../openapi/schema/meaning.ts";
import { sampleSchema } from "./sample-value.ts";
import { nameField } from "./values/naming.ts";
import { staysBehind } from "./values/place.ts";

/** Sampling all of GitHub's thousand schemas would slow its build by a fifth. */
const MAX_SCHEMAS = 500;

/** Whether the pages of this many schemas get samples. Those of a very large spec do not. */
export const samplesSchemas = (count: number): boolean => count <= MAX_SCHEMAS;

/** The sample on a schema's own page, which lists its read-only and its write-only fields alike. */
export function sampleNamedSchema(spec: Spec, name: string): unknown {
  const schema = {
    $ref: `#/components/schemas/${encodeURIComponent(name.replaceAll("~", "~0").replaceAll("/", "~1"))}`,
  };
  const { keywords, types } = readSchema(spec, schema);
  // A schema such as `Email` is not a field of anything, so its own name is all that there is to fit.
  const naming = { ...nameField(name, ""), ...(types.includes("object") && { name: "" }) };
  const value = sampleSchema(spec, schema, "response", naming);
  if (
    !isObject(value) ||
    !Object.values(keywords.properties ?? {}).some((field) => staysBehind(spec, field, "response"))
  )
    return value;
  const sent = sampleSchema(spec, schema, "request", naming);
  return isObject(sent) ? { ...value, ...sent } : value;
}
