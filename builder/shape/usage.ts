import { asObject, type JsonObject, objectsIn, stringsIn } from "../base/json.ts";
import { COMPONENT_KINDS } from "../openapi/grammar.ts";
import { fromRef, schemaRef, toRef, valueAt } from "../openapi/pointer.ts";
import { refsIn, subtypes } from "../openapi/refs.ts";
import { walk } from "../openapi/walk.ts";

/** What a spec's operations use. Components are named by their refs, and scopes as `scheme scope`. */
export interface Usage {
  components: Set<string>;
  scopes: Set<string>;
  tags: Set<string>;
}

/** The components that one component refers to. */
export function listComponentRefs(spec: JsonObject, ref: string): string[] {
  const path = fromRef(ref) ?? [];
  return refsIn(valueAt(spec, path), COMPONENT_KINDS[path[1] ?? ""] ?? "schema").map((used) =>
    toRef(fromRef(used) ?? []),
  );
}

/** Follows refs, discriminators and security requirements from everything outside `components`. */
export function traceUsage(spec: JsonObject): Usage {
  const outside = { ...spec, components: undefined };
  const components = new Set(refsIn(outside, "root").map((ref) => toRef(fromRef(ref) ?? [])));
  const scopes = new Set<string>();
  const tags = new Set<string>();
  const schemas = asObject(asObject(spec.components).schemas);
  const children = new Map([...subtypes(schemas)].map(([parent, names]) => [schemaRef(parent), names.map(schemaRef)]));
  for (const ref of components)
    for (const used of [...listComponentRefs(spec, ref), ...(children.get(ref) ?? [])]) components.add(used);

  walk(spec, "root", (node, kind) => {
    for (const [name, wanted] of kind === "root" || kind === "operation"
      ? objectsIn(node.security).flatMap(Object.entries)
      : []) {
      components.add(toRef(["components", "securitySchemes", name]));
      for (const scope of stringsIn(wanted)) scopes.add(`${name} ${scope}`);
    }
    if (kind === "operation") for (const tag of stringsIn(node.tags)) tags.add(tag);
    return kind !== "schema";
  });
  return {
    components,
    scopes,
    tags,
  };
}
