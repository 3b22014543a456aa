/** The names that Laravel's rules give nested fields: `address.city`, `items.*.qty`, and `items[*][qty]` in a form. */
import { asObject, type JsonObject, objectAt, put, replaceContents, stringsIn } from "../../base/json.ts";

/** A name's steps. `*` is any item of a list. */
export const splitRuleName = (name: string): string[] =>
  name.replace(/\[([^[\]]*)\]/g, (_, step: string) => `.${step || "*"}`).split(".");

/** Whether a name has several steps, and only words and stars in them. */
export const isRuleLike = (name: string): boolean =>
  /[.[]/.test(name) &&
  splitRuleName(name).length > 1 &&
  splitRuleName(name).every((step) => /^[\p{L}\p{N}_-]+$/u.test(step) || step === "*");

function setType(schema: JsonObject, type: string): void {
  schema.type = Array.isArray(schema.type) && schema.type.includes("null") ? [type, "null"] : type;
}

/** The schema one step below another, made if need be. Laravel's `array` rule covers objects too. */
function stepInto(schema: JsonObject, step: string): JsonObject {
  if (step === "*") {
    if (Object.keys(asObject(schema.properties)).length > 0) return objectAt(schema, "additionalProperties");
    setType(schema, "array");
    return objectAt(schema, "items");
  }
  if (Object.keys(asObject(schema.items)).length > 0 && /^\d+$/.test(step)) return asObject(schema.items);
  setType(schema, "object");
  // Scanners give every `array` rule items of type string.
  if (Object.entries(asObject(schema.items)).every((entry) => entry.join() === "type,string")) delete schema.items;
  return objectAt(objectAt(schema, "properties"), step);
}

/** Writes a field's schema at the end of some steps below another schema. */
export function nestField(schema: JsonObject, steps: string[], written: JsonObject, isRequired: boolean): void {
  const trail = [schema];
  for (const step of steps) trail.push(stepInto(trail.at(-1) ?? {}, step));
  const [holder = {}, leaf = {}] = trail.slice(-2);
  replaceContents(leaf, Object.entries({ ...leaf, ...written }));
  if (isRequired && holder.properties && steps.at(-1) !== "*")
    put(holder, "required", [...new Set([...stringsIn(holder.required), steps.at(-1)])]);
}
