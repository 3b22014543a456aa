import {
  asObject,
  isObject,
  type JsonObject,
  objectAt,
  own,
  put,
  replaceContents,
  stringsIn,
} from "../../base/json.ts";
import { schemaRef, valueAt } from "../../openapi/pointer.ts";
import { walk } from "../../openapi/walk.ts";
import type { Context, Rule } from "../rule.ts";

const FORM = /^(?:multipart\/|application\/x-www-form-urlencoded)/;

const splitRuleName = (name: string) => name.replace(/\[\*?\]/g, ".*").split(".");
const isRuleLike = (name: string) =>
  /[.[]/.test(name) &&
  splitRuleName(name).length > 1 &&
  splitRuleName(name).every((step, index) => /^[\p{L}\p{N}_-]+$/u.test(step) || (index > 0 && step === "*"));
const canHoldFields = (schema: unknown) =>
  isObject(schema) &&
  !schema.$ref &&
  [schema.type ?? "object"].flat().some((type) => type === "object" || type === "array");

/** In a form, `roles[]` is the field's real name on the wire. */
function isForm({ root, path }: Context): boolean {
  if (path.some((key) => FORM.test(String(key)))) return true;
  let found = false;
  if (path[1] !== "schemas") return found;
  walk(root, "root", (node, kind, at) => {
    if (kind === "mediaType" && FORM.test(String(at.at(-1))))
      found ||= asObject(node.schema).$ref === schemaRef(String(path[2]));
  });
  return found;
}

/** Whether the document shows that a name is a path to a nested field, and not a key with a dot in it. */
function isNested(name: string, schema: JsonObject, names: string[], context: Context): boolean {
  const [first = "", second = ""] = splitRuleName(name);
  const example = asObject(schema.example ?? asObject(valueAt(context.root, context.path.slice(0, -1))).example);
  if (Object.hasOwn(example, name) || (name.includes("[") && isForm(context))) return false;
  if (splitRuleName(name).includes("*") || valueAt(example, [first, second]) !== undefined) return true;
  const parent = own(asObject(schema.properties), first);
  return parent === undefined ? names.some((other) => other.includes(".*")) : canHoldFields(parent);
}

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
  if (Object.keys(asObject(schema.items)).length === 0) delete schema.items;
  return objectAt(objectAt(schema, "properties"), step);
}

/** Turns Laravel's validation-rule names, such as `address.city` and `items.*.qty`, into nested schemas. */
export const ruleNames: Rule = {
  id: "rule-names",
  summary: "validation-rule names made nested fields",
  stage: "meaning",
  visit: {
    schema(schema, context) {
      if (!schema.properties) return;
      const properties = asObject(schema.properties);
      const required = stringsIn(schema.required);
      const names = [...new Set([...Object.keys(properties), ...required].filter(isRuleLike))];
      const nested = names.filter((name) => isNested(name, schema, names, context));
      if (nested.length === 0) return;

      schema.required = required.filter((name) => !nested.includes(name));
      for (const name of nested.sort((a, b) => splitRuleName(a).length - splitRuleName(b).length)) {
        const steps = splitRuleName(name);
        const trail = [schema];
        for (const step of steps) trail.push(stepInto(trail.at(-1) ?? {}, step));
        const leaf = trail.at(-1) ?? {};
        const written = asObject(own(properties, name));
        // `roles[]` may describe the list itself, where `roles.*` always describes one item.
        const target = name.endsWith("[]") && written.type === "array" ? (trail.at(-2) ?? leaf) : leaf;
        replaceContents(target, Object.entries({ ...target, ...written }));
        delete properties[name];

        const last = name.endsWith("[]") ? steps.length - 2 : steps.length - 1;
        const holder = trail[last] ?? {};
        if (required.includes(name) && holder.properties && steps[last] !== "*")
          put(holder, "required", [...new Set([...stringsIn(holder.required), steps[last]])]);
        context.note(
          `"${name}" was read as a nested field.`,
          ...(required.includes(name) ? ["required"] : ["properties", name]),
        );
      }
      if (stringsIn(schema.required).length === 0) delete schema.required;
      context.again();
    },
  },
};
