import { asObject, isObject, type JsonObject, stringsIn } from "../../base/json.ts";
import type { Context, Rule } from "../rule.ts";

function toScopes(value: unknown): string[] {
  if (typeof value === "string") return value.split(/[\s,]+/).filter(Boolean);
  return stringsIn(isObject(value) ? Object.values(value) : [value].flat(2));
}

function toRequirement(value: unknown): JsonObject {
  const names = stringsIn([value].flat()).filter(Boolean);
  if (names.length > 0) return Object.fromEntries(names.map((name) => [name, []]));
  const schemes = Object.entries(asObject(Array.isArray(value) ? value[0] : value));
  return Object.fromEntries(schemes.map(([name, scopes]) => [name, toScopes(scopes)]));
}

function mend(holder: JsonObject, context: Context): void {
  const { security } = holder;
  if (security === undefined) return;
  const isSparse = isObject(security) && Object.keys(security).every((key) => /^\d+$/.test(key));
  const mended = (isSparse ? Object.values(security) : [security].flat()).map(toRequirement);
  if (JSON.stringify(mended) === JSON.stringify(security)) return;
  holder.security = mended;
  context.note('"security" was made a list of schemes, each with a list of scopes.', "security");
}

/** Gives `security` its proper shape. */
export const securityLists: Rule = {
  id: "security-lists",
  summary: "security requirements reshaped",
  stage: "shape",
  essential: true,
  visit: { root: mend, operation: mend },
};
