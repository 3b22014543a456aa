/** Hidden means absent: this is the one place where things leave a spec, before any output is made from it. */

import { asObject, type JsonObject, objectsIn } from "../base/json.ts";
import { type Located, listItemOperations, listOperations } from "../openapi/operations.ts";
import { valueAt } from "../openapi/pointer.ts";
import { walk } from "../openapi/walk.ts";
import { removeHiddenLinks } from "./hidden-links.ts";
import { hideMarked } from "./hide-marked.ts";
import { mapComponentRefs, removeOrphans } from "./orphans.ts";
import { listParts, listRemovedParts, type Part } from "./parts.ts";
import { prune } from "./prune.ts";
import { mentionedIn, namesIn, removeTraces } from "./traces.ts";
import { traceUsage, type Usage } from "./usage.ts";
import type { Reason, Visibility } from "./visibility.ts";

export type HiddenPart = Part & { reason: Reason };

/** What a version does not publish. It must never reach an output. */
export interface Hidden {
  isAnything: boolean;
  operations: Located[];
  /** The operations, parameters, schemas and properties that are hidden, without those that only they used. */
  parts: HiddenPart[];
  /** Names that the spec had and no longer has. */
  names: Set<string>;
  /** Those of them that its remaining text still mentions. */
  mentioned: string[];
}

/** What newer versions hide. A version may have traces of it, such as an example, without having the thing itself. */
export interface HiddenElsewhere {
  names: Set<string>;
  fields: Set<string>;
  /** What only hidden things used there, which goes here too unless something uses it. */
  usage: Usage;
}

function fieldNamesIn(spec: JsonObject): Set<string> {
  const names = new Set<string>();
  walk(spec, "root", (node, kind) => {
    if (kind === "schema") for (const name of Object.keys(asObject(node.properties))) names.add(name);
  });
  return names;
}

function removeOperation(spec: JsonObject, { at }: Located): void {
  delete asObject(valueAt(spec, at.slice(0, -1)))[String(at.at(-1))];
  if (listItemOperations(asObject(valueAt(spec, at.slice(0, 2)))).length === 0)
    delete asObject(spec[String(at[0])])[String(at[1])];
}

function hasMarks(spec: JsonObject, { isMarked, hidesCallback }: Visibility): boolean {
  let found = false;
  walk(spec, "root", (node, kind) => {
    found ||= isMarked(node) || (kind === "operation" && hidesCallback(node));
    return !found;
  });
  return found;
}

/** Removes what marks and filters hide. `earlier` is what the spec used before overlays and transforms, if there were any. */
export function hide(
  spec: JsonObject,
  visible: Visibility,
  earlier: Usage | undefined,
  elsewhere?: HiddenElsewhere,
): Hidden {
  const judged = listOperations(spec).flatMap((located) => {
    const reason = visible.findReason(located);
    return reason ? [{ located, reason }] : [];
  });
  const operations = judged.map(({ located }) => located);
  const parts = judged.map(
    ({ located: { method, path }, reason }): HiddenPart => ({ kind: "operation", route: { method, path }, reason }),
  );
  const isMarkedAnywhere = hasMarks(spec, visible);
  const hasHiddenTag = objectsIn(spec.tags).some(({ name }) => visible.hidesTag(String(name)));
  const isAnything = operations.length > 0 || isMarkedAnywhere || hasHiddenTag;
  if (!isAnything && !earlier && !elsewhere) return { isAnything, operations, parts, names: new Set(), mentioned: [] };

  const [namesBefore, usage, refsBefore] = [namesIn(spec), traceUsage(spec), mapComponentRefs(spec)];
  for (const operation of operations) removeOperation(spec, operation);
  // Repair wrote each shared path item out where it is used, so these are spare copies, of hidden operations too.
  if (operations.length > 0) delete asObject(spec.components).pathItems;
  const fieldsBefore = fieldNamesIn(spec);
  if (isMarkedAnywhere) {
    const before = listParts(spec);
    hideMarked(spec, visible);
    for (const part of listRemovedParts(before, listParts(spec))) parts.push({ ...part, reason: "mark" });
  }
  const fieldsAfter = fieldNamesIn(spec);
  prune(
    spec,
    [usage, earlier, elsewhere?.usage].filter((one) => one !== undefined),
    visible.hidesTag,
  );
  removeOrphans(spec, refsBefore);

  const remaining = namesIn(spec);
  const names = new Set([...namesBefore, ...(elsewhere?.names ?? [])].filter((name) => !remaining.has(name)));
  if (names.size === 0 && !isAnything) return { isAnything, operations, parts, names, mentioned: [] };
  const fields = new Set([...fieldsBefore, ...(elsewhere?.fields ?? [])].filter((name) => !fieldsAfter.has(name)));
  // A field that an override hides is in its parent until that is pruned.
  for (const part of parts) if (part.kind === "property" && names.has(part.name)) fields.add(part.name);
  removeTraces(spec, names, fields);
  removeHiddenLinks(spec, operations, names);
  // Dropping an example or a link can leave a shared one unused.
  prune(spec, [usage], visible.hidesTag);
  return { isAnything: true, operations, parts, names, mentioned: mentionedIn(JSON.stringify(spec), names) };
}
