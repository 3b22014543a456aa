import { asObject, isObject, type JsonObject, take } from "../../base/json.ts";
import { code } from "../../base/markdown.ts";
import type { Kind } from "../../openapi/grammar.ts";
import { listKeys } from "../../openapi/keys.ts";
import { lookUp } from "../../openapi/pointer.ts";
import { targetRef } from "../../openapi/refs.ts";
import { type Context, type Rule, sayInPlace } from "../rule.ts";

const HINT = "Have the scanner define it, or add it with a partial spec under overlays.";

/** Whether a ref ends at something, and not at nothing or back at the object that it started from. */
function resolves(root: JsonObject, start: JsonObject, kind: Kind): boolean {
  const first = typeof start.$ref === "string" ? lookUp(root, start.$ref) : undefined;
  const seen = new Set<unknown>();
  for (
    let node = first;
    isObject(node) && typeof node.$ref === "string" && !seen.has(node);
    node = lookUp(root, node.$ref)
  ) {
    if (node === start) return false;
    seen.add(node);
  }
  return isObject(first) || (kind === "schema" && typeof first === "boolean");
}

function replace(node: JsonObject, context: Context): void {
  const { $ref } = take(node, ["$ref"]);
  const ref = typeof $ref === "string" ? $ref : JSON.stringify($ref);
  context.warn(`The ref "${ref}" leads to nothing.`, HINT, "$ref");
  if (listKeys(context.kind).has("description"))
    sayInPlace(node, `The spec refers to ${code(ref)} here, but does not define it.`);
  if (context.kind === "parameter") Object.assign(node, { name: ref.split("/").at(-1) || "unknown", ...node });
  context.again();
}

/** Replaces a ref that leads nowhere with a note that says so. */
export const danglingRefs: Rule = {
  id: "dangling-refs",
  summary: "refs that lead to nothing",
  stage: "refs",
  essential: true,
  visit: {
    discriminator(discriminator, context) {
      const mapping = asObject(discriminator.mapping);
      for (const [value, target] of Object.entries(mapping)) {
        if (typeof target === "string" && lookUp(context.root, targetRef(target)) !== undefined) continue;
        delete mapping[value];
        context.warn(`The discriminator maps "${value}" to "${target}", which is not defined.`, HINT, "mapping", value);
      }
    },
    any(node, context) {
      if (node.$ref !== undefined && !resolves(context.root, node, context.kind)) replace(node, context);
      for (const key in node) {
        const value = node[key];
        const ref = isObject(value) ? value.$ref : undefined;
        const type = typeof ref === "string" ? listKeys(context.kind).get(key)?.type : undefined;
        if (!type || type === "any") continue;
        // A ref in place of a plain value, such as a description.
        const target = lookUp(context.root, String(ref));
        if (target === undefined || asObject(target).$ref) {
          delete node[key];
          context.warn(`The ref "${ref}" leads to nothing.`, HINT, key);
        } else node[key] = structuredClone(target);
        context.again();
      }
    },
  },
};
