import { type JsonObject, put } from "../../base/json.ts";
import { MIN_LENGTH, maskCredentials } from "../../openapi/credentials.ts";
import type { Context, Rule } from "../rule.ts";

const HINT =
  "If it is real, revoke it: it is still in the spec file. To publish it anyway, set repair: { secrets: false }.";
/** Keys that hold a value of the thing around them: in `token: { example: … }`, the name to judge by is `token`. */
const VALUE_KEYS = new Set([
  "example",
  "examples",
  "default",
  "value",
  "schema",
  "items",
  "enum",
  "const",
  "x-example",
]);

function mask(holder: JsonObject, name: string, path: string[], context: Context): void {
  const subject = typeof holder.name === "string" ? holder.name : name;
  for (const key in holder) {
    const value = holder[key];
    if (typeof value === "string" && value.length < MIN_LENGTH) continue;
    if (typeof value === "string" ? key === "$ref" || key === "pattern" : typeof value !== "object" || value === null)
      continue;
    const valueName = Array.isArray(holder) || VALUE_KEYS.has(key) || path.at(-1) === "examples" ? subject : key;
    if (typeof value !== "string") {
      path.push(key);
      mask(value as JsonObject, valueName, path, context);
      path.pop();
      continue;
    }
    const result = maskCredentials(value, valueName);
    if (!result) continue;
    put(holder, key, result.text);
    context.warn(`This looks like ${result.found}, and was masked.`, HINT, ...path, key);
  }
}

/** Masks credentials. Scanners that record test traffic leave live ones in examples, and in any other text. */
export const secrets: Rule = {
  id: "secrets",
  summary: "credentials masked",
  stage: "publish",
  visit: { root: (root, context) => mask(root, "", [], context) },
};
