import { asObject, isObject, type JsonObject, put } from "../../base/json.ts";
import { findSlot, isEntryKey } from "../../openapi/grammar.ts";
import type { Context, Rule } from "../rule.ts";

/** Keys in which null is a real value, as in `default: null`, and stays. */
const DATA = new Set(["example", "default", "const", "value", "dataValue"]);
/** Keys in which an empty string is invalid, and is dropped. */
const NEVER_BLANK = new Set(["termsOfService", "url", "email", "in", "type", "format", "operationId", "style", "$ref"]);
const NOT_TEXT = new Set(["integer", "number", "boolean", "array", "object"]);

function dropBlankExample(node: JsonObject, context: Context): void {
  if (node.example !== "" && node.default !== "") return;
  for (const key of ["example", "default"]) {
    if (node[key] !== "" || !NOT_TEXT.has(String(node.type ?? asObject(node.schema).type))) continue;
    delete node[key];
    context.note(`The empty ${key} does not fit the type, and was removed.`, key);
  }
}

/** Removes the nulls and blanks that scanners write for values that they do not have. */
export const nulls: Rule = {
  id: "nulls",
  summary: "nulls and blanks removed",
  stage: "shape",
  essential: true,
  visit: {
    schema: dropBlankExample,
    parameter: dropBlankExample,
    any(node, context) {
      for (const key in node) {
        const value = node[key];
        if (value === null ? !DATA.has(key) && !key.startsWith("x-") : value === "" && NEVER_BLANK.has(key)) {
          delete node[key];
          context.note(`"${key}" is ${value === null ? "null" : "blank"}, and was removed.`, key);
        }
        const slot = typeof value === "object" && value !== null ? findSlot(context.kind, key) : undefined;
        if (!slot || slot.shape === "one") continue;
        if (Array.isArray(value) && value.includes(null)) {
          node[key] = value.filter((item) => item !== null);
          context.note(`A null in "${key}" was removed.`, key);
        } else if (isObject(value) && slot.shape !== "list") {
          for (const name in value) {
            if (value[name] !== null || !isEntryKey(slot, name)) continue;
            put(value, name, {});
            context.note(`"${name}" is null, and was read as having no details.`, key, name);
          }
        }
      }
    },
  },
};
