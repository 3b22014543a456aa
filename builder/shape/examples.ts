import { asObject, isObject, type JsonObject } from "../base/json.ts";
import type { Kind } from "../openapi/grammar.ts";
import { deref } from "../openapi/pointer.ts";

/** Offers each example value that an object holds to `keep`, which may change it, and drops those that it refuses. */
export function filterExamples(
  spec: JsonObject,
  node: JsonObject,
  kind: Kind,
  keep: (value: unknown) => boolean,
): void {
  for (const key of kind === "schema" ? ["example", "default"] : ["example"])
    if (node[key] !== undefined && !keep(node[key])) delete node[key];
  if (Array.isArray(node.examples)) node.examples = node.examples.filter(keep);
  else if (isObject(node.examples)) {
    for (const [name, written] of Object.entries(node.examples)) {
      const { value, dataValue, serializedValue } = deref(spec, asObject(written));
      if (![value, dataValue, serializedValue].every((form) => form === undefined || keep(form)))
        delete node.examples[name];
    }
  }
}
