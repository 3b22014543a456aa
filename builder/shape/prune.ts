/** Removes the components, scopes and tags that only hidden things used. */

import { asObject, type JsonObject, objectsIn, stringsIn } from "../base/json.ts";
import { COMPONENT_KINDS } from "../openapi/grammar.ts";
import { toRef } from "../openapi/pointer.ts";
import { listComponentRefs, traceUsage, type Usage } from "./usage.ts";

function pruneComponents(spec: JsonObject, wasUsed: (ref: string) => boolean, used: Set<string>): void {
  const components = asObject(spec.components);
  const unused = Object.keys(COMPONENT_KINDS)
    .flatMap((section) =>
      Object.keys(asObject(components[section])).map((name) => ({
        section,
        name,
        ref: toRef(["components", section, name]),
      })),
    )
    .filter(({ ref }) => !used.has(ref))
    .map((component) => ({ ...component, uses: listComponentRefs(spec, component.ref) }));
  // A component that no operation ever used is documentation in its own right, unless it leads to one that is gone.
  const gone = new Set(unused.map(({ ref }) => ref).filter(wasUsed));
  for (let before = 0; gone.size > before; ) {
    before = gone.size;
    for (const { ref, uses } of unused) if (uses.some((other) => gone.has(other))) gone.add(ref);
  }
  for (const { section, name, ref } of unused) if (gone.has(ref)) delete asObject(components[section])[name];
}

function pruneTags(spec: JsonObject, isGone: (name: string) => boolean): void {
  const declared = objectsIn(spec.tags);
  const listChildTags = (name: unknown) =>
    declared.filter(({ parent }) => parent === name).map((child) => String(child.name));
  const isEmptiedParent = (name: string) => listChildTags(name).length > 0 && listChildTags(name).every(isGone);
  if (spec.tags) spec.tags = declared.filter(({ name }) => !isGone(String(name)) && !isEmptiedParent(String(name)));
  for (const tag of declared) if (isGone(String(tag.parent))) delete tag.parent;
  if (!spec["x-tagGroups"]) return;
  spec["x-tagGroups"] = objectsIn(spec["x-tagGroups"])
    .map((group) => ({ ...group, tags: stringsIn(group.tags).filter((name) => !isGone(name)) }))
    .filter(({ tags }) => tags.length > 0);
}

/** Removes what was in use at some earlier step and is no longer. */
export function prune(spec: JsonObject, earlier: Usage[], hidesTag: (name: string) => boolean): void {
  const now = traceUsage(spec);
  const was = (kind: keyof Usage) => (name: string) => earlier.some((usage) => usage[kind].has(name));
  pruneComponents(spec, was("components"), now.components);
  pruneTags(spec, (name) => !now.tags.has(name) && (was("tags")(name) || hidesTag(name)));
  for (const [name, scheme] of Object.entries(asObject(asObject(spec.components).securitySchemes))) {
    for (const { scopes } of objectsIn(Object.values(asObject(asObject(scheme).flows)))) {
      for (const scope of Object.keys(asObject(scopes)))
        if (was("scopes")(`${name} ${scope}`) && !now.scopes.has(`${name} ${scope}`)) delete asObject(scopes)[scope];
    }
  }
}
