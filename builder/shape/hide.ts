/** Hidden means absent: this is the one place where things leave a spec, before any output is made from it. */
import { asObject, type JsonObject } from "../base/json.ts";
import { type Located, listItemOperations, listOperations } from "../openapi/operations.ts";
import { valueAt } from "../openapi/pointer.ts";
import { walk } from "../openapi/walk.ts";
import { hideMarked } from "./hide-marked.ts";
import { prune } from "./prune.ts";
import { mentionedIn, namesIn, removeTraces } from "./traces.ts";
import { traceUsage, type Usage } from "./usage.ts";
import { type Filters, visibility } from "./visibility.ts";

/** What a version does not publish. It must never reach an output. */
export interface Hidden {
  operations: Located[];
  /** Names that the spec had and no longer has. */
  names: Set<string>;
  /** Those of them that its remaining text still mentions. */
  mentioned: string[];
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

function hasMarks(spec: JsonObject, isMarked: (node: JsonObject) => boolean): boolean {
  let found = false;
  walk(spec, "root", (node) => {
    found ||= isMarked(node);
    return !found;
  });
  return found;
}

/** Removes what the filters hide. `earlier` is what the spec used before overlays and transforms, if there were any. */
export function hide(spec: JsonObject, filters: Filters, earlier: Usage | undefined): Hidden {
  const { hidesOperation, hidesTag, isMarked } = visibility(spec, filters);
  const operations = listOperations(spec).filter(hidesOperation);
  const isMarkedAnywhere = hasMarks(spec, isMarked);
  if (operations.length === 0 && !isMarkedAnywhere && !earlier && filters.excludes.length === 0)
    return { operations, names: new Set(), mentioned: [] };

  const [namesBefore, usage] = [namesIn(spec), traceUsage(spec)];
  for (const operation of operations) removeOperation(spec, operation);
  const fieldsBefore = fieldNamesIn(spec);
  if (isMarkedAnywhere) hideMarked(spec, isMarked);
  const fieldsAfter = fieldNamesIn(spec);
  prune(spec, [usage, ...(earlier ? [earlier] : [])], hidesTag);

  const remaining = namesIn(spec);
  const names = new Set([...namesBefore].filter((name) => !remaining.has(name)));
  if (names.size === 0) return { operations, names, mentioned: [] };
  removeTraces(spec, names, new Set([...fieldsBefore].filter((name) => !fieldsAfter.has(name))));
  // Dropping an example or a link can leave a shared one unused.
  prune(spec, [usage], hidesTag);
  return { operations, names, mentioned: mentionedIn(JSON.stringify(spec), names) };
}
