import { isObject, put } from "../../base/json.ts";
import { findSlot, isEntryKey } from "../../openapi/grammar.ts";
import { listKeys } from "../../openapi/keys.ts";
import type { Rule } from "../rule.ts";

const isEmptyList = (value: unknown) => Array.isArray(value) && value.length === 0;
const NEVER_EMPTY = new Set(["enum", "required", "allOf", "oneOf", "anyOf", "prefixItems"]);
/** Keys whose empty `[]` means that the thing is absent, so the key is dropped. */
const ABSENT = new Set([
  "requestBody",
  "externalDocs",
  "contact",
  "license",
  "discriminator",
  "xml",
  "not",
  "operation",
]);

/** PHP has one empty array, and prints it as `[]` even where an object is meant. */
export const emptyArrays: Rule = {
  id: "empty-arrays",
  summary: "empty PHP arrays read as objects",
  stage: "shape",
  essential: true,
  visit: {
    any(node, context) {
      for (const key in node) {
        const value = node[key];
        if (typeof value !== "object" || value === null) continue;
        const slot = findSlot(context.kind, key);
        if (isEmptyList(value)) {
          if (NEVER_EMPTY.has(key) || (slot?.shape === "one" && (ABSENT.has(key) || ABSENT.has(slot.kind)))) {
            delete node[key];
            context.note(`The empty "${key}" was removed.`, key);
          } else if (slot ? slot.shape !== "list" : listKeys(context.kind).get(key)?.type === "object") {
            put(node, key, {});
            context.note(`"${key}" is [], and was read as {}.`, key);
          }
        } else if (slot && slot.shape !== "one" && (slot.shape === "list" ? Array.isArray(value) : isObject(value))) {
          const entries = value as Record<string, unknown>;
          for (const name in entries) {
            if (!isEmptyList(entries[name]) || !isEntryKey(slot, name)) continue;
            put(entries, name, slot.kind === "example" ? { value: [] } : {});
            context.note(`"${name}" is [], and was read as an object.`, key, name);
          }
        }
      }
    },
  },
};
