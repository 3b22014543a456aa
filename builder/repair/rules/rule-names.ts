import { classifyMediaType } from "../../../site/data/wire/media-kinds.ts";
import { asObject, isObject, type JsonObject, own, stringsIn } from "../../base/json.ts";
import { schemaRef, valueAt } from "../../openapi/pointer.ts";
import { walk } from "../../openapi/walk.ts";
import { isRuleLike, nestField, splitRuleName } from "../laravel/nested-names.ts";
import type { Context, Rule } from "../rule.ts";

const canHoldFields = (schema: unknown) =>
  isObject(schema) &&
  !schema.$ref &&
  [schema.type ?? "object"].flat().some((type) => type === "object" || type === "array");

/** The kinds of request body that the current schema is in, or is the named schema of. */
function listBodyKinds({ root, path }: Context): string[] {
  const readKind = (at: Context["path"]) =>
    at.includes("requestBody") || at[1] === "requestBodies"
      ? [classifyMediaType(String(at[at.indexOf("content") + 1]))]
      : [];
  const kinds = readKind(path);
  if (path[1] === "schemas")
    walk(root, "root", (node, kind, at) => {
      if (kind === "mediaType" && asObject(node.schema).$ref === schemaRef(String(path[2])))
        kinds.push(...readKind(at));
    });
  return kinds;
}

/** Whether the document shows that a name is a path to a nested field, and not a key with a dot in it. */
function isNested(name: string, schema: JsonObject, names: string[], kinds: string[], context: Context): boolean {
  const { origin, root, path } = context;
  const [first = "", second = ""] = splitRuleName(name);
  const example = asObject(schema.example ?? asObject(valueAt(root, path.slice(0, -1))).example);
  const hasStars = names.some((other) => other.includes("[*]"));
  if (Object.hasOwn(example, name)) return false;
  if (name.includes("[") && !hasStars && !(origin.isPhp && kinds.includes("json"))) {
    // In a form, `roles[]` is the field's real name on the wire.
    if (kinds.includes("form") || kinds.includes("multipart") || /\[[^\]]/.test(name)) return false;
  }
  if (splitRuleName(name).includes("*") || valueAt(example, [first, second]) !== undefined) return true;
  const parent = own(asObject(schema.properties), first);
  if (parent !== undefined) return canHoldFields(parent);
  const isFromRules = origin.scanner !== undefined || (origin.isPhp && name.includes("["));
  return hasStars || names.some((other) => other.includes(".*")) || (isFromRules && kinds.length > 0);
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
      const all = [...new Set([...Object.keys(properties), ...required])];
      if (!all.some((name) => name === "*" || isRuleLike(name))) return;
      const kinds = listBodyKinds(context);
      // A star at the root says that the body is a list. Elsewhere, `*` and `*.js` are likely to be keys.
      const hasRootStar = kinds.length > 0 && (context.origin.isPhp || all.every((name) => name.startsWith("*.")));
      const names = all.filter((name) =>
        name.startsWith("*") ? hasRootStar && (name === "*" || isRuleLike(name)) : isRuleLike(name),
      );
      const nested = names.filter((name) => isNested(name, schema, names, kinds, context));
      if (nested.length === 0) return;

      schema.required = required.filter((name) => !nested.includes(name));
      const schemas = new Map(nested.map((name) => [name, asObject(own(properties, name))]));
      for (const name of nested) delete properties[name];
      for (const name of nested.sort((a, b) => splitRuleName(a).length - splitRuleName(b).length)) {
        const [steps, written = {}] = [splitRuleName(name), schemas.get(name)];
        const isRequired = required.includes(name);
        if (name.endsWith("[]")) {
          // `roles[]` may describe the list itself, where `roles.*` always describes one item.
          const list = written.type === "array" ? written : { type: "array", items: written };
          nestField(schema, steps.slice(0, -1), list, isRequired);
        } else nestField(schema, steps, written, isRequired);
        context.note(`"${name}" was read as a nested field.`, ...(isRequired ? ["required"] : ["properties", name]));
      }
      if (stringsIn(schema.required).length === 0) delete schema.required;
      if (schema.items && Object.keys(properties).length === 0) delete schema.properties;
      context.again();
    },
  },
};
