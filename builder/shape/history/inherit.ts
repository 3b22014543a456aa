/** Marks, in an old version, what newer ones hide. Hiding then treats those marks like the author's own. */
import { asList, type JsonObject, objectsIn } from "../../base/json.ts";
import { deref } from "../../openapi/pointer.ts";
import { INHERITED_MARK } from "../hidden-test.ts";
import type { HiddenElsewhere } from "../hide.ts";
import { isDistinctive } from "../traces.ts";
import { findVerdict, type Lineage, nameTag, TOP, TOP_BY_OWN_FILTER } from "./ledger.ts";
import { type Child, listChildren, listSchemaParts, listTags, listTopChildren, nameValue } from "./steps.ts";

const MARK = { [INHERITED_MARK]: true };

/** The names that newer versions hide and publish nowhere, and what left those versions for want of use. */
function listHiddenElsewhere({ ledger, rank }: Lineage): HiddenElsewhere {
  const listNewer = (ranks: Map<string, number>) => [...ranks].flatMap(([name, at]) => (at < rank ? [name] : []));
  const names = new Set([...ledger.names].flatMap(([name, one]) => (one.isHidden && one.rank < rank ? [name] : [])));
  const { components, scopes, tags } = ledger.pruned;
  return {
    names,
    // A name such as `cost_price` is the same field wherever it stood, while `cost` may well be another.
    fields: new Set(listNewer(ledger.fields).filter((name) => names.has(name) && isDistinctive(name))),
    usage: {
      components: new Set(listNewer(components)),
      scopes: new Set(listNewer(scopes)),
      tags: new Set(listNewer(tags)),
    },
  };
}

/** Marks a child. One that others share, and that newer versions publish there, is overridden in its parent alone. */
function markChild(spec: JsonObject, parent: Child | undefined, child: Child, lineage: Lineage): void {
  const { node, kind, name, home, located, steps } = child;
  const target = parent?.kind === "schema" && name !== undefined ? parent.node.$ref : undefined;
  // A field that the parent's target inherits and hides is marked there, so that the ref stays.
  if (home !== undefined && typeof target === "string" && findVerdict(lineage, [target], steps)?.isHidden) return;
  if (kind === "parameter" && located) {
    const { name: written, in: place } = deref(spec, node);
    const operation: JsonObject = located.operation;
    operation.parameters = [...asList(operation.parameters), { name: written, in: place, ...MARK }];
  } else if (
    parent?.kind === "schema" &&
    name !== undefined &&
    home !== undefined &&
    findVerdict(lineage, [home], steps)?.isHidden === false
  )
    parent.node.allOf = [...asList(parent.node.allOf), { properties: { [name]: { ...MARK } } }];
  else Object.assign(node, MARK);
}

/** Takes the hidden values out of a schema's `enum`, unless that would leave none. */
function removeValues(spec: JsonObject, schema: JsonObject, key: string, lineage: Lineage): void {
  for (const { node } of listSchemaParts(spec, schema)) {
    const kept = asList(node.enum).filter((value) => !findVerdict(lineage, [key], [nameValue(value)])?.isHidden);
    if (kept.length === 0 || kept.length === asList(node.enum).length) continue;
    for (const word of ["default", "example"])
      if (asList(node.enum).includes(node[word]) && !kept.includes(node[word])) delete node[word];
    node.enum = kept;
  }
}

/**
 * Walks a spec and the ledger side by side, so that a field is found under a schema's older name, or inline.
 * A version with an `include` of its own chooses its operations itself, whatever another's own filters leave out.
 */
export function inheritMarks(spec: JsonObject, lineage: Lineage, hasOwnInclude: boolean): HiddenElsewhere {
  const elsewhere = listHiddenElsewhere(lineage);
  const topKeys = hasOwnInclude ? [TOP] : [TOP, TOP_BY_OWN_FILTER];
  const marks = new Map<JsonObject, Map<JsonObject | undefined, () => void>>();
  const seen = new Map<JsonObject, Set<string | undefined>>();
  const queue: [Child, string | undefined][] = [];

  const visit = (parent: Child | undefined, children: Child[], keys: string[]) => {
    for (const child of children) {
      // A server is the same one at the top of a spec and in an operation.
      const verdict = findVerdict(lineage, child.kind === "server" ? [...keys, TOP] : keys, child.steps);
      if (verdict?.isHidden || (child.name !== undefined && elsewhere.fields.has(child.name))) {
        const byParent = marks.get(child.node) ?? new Map();
        marks.set(
          child.node,
          byParent.set(parent?.node, () => markChild(spec, parent, child, lineage)),
        );
      }
      const edges = [...child.steps, child.looseStep].map((step) =>
        lineage.ledger.graph.get(keys[0] ?? "?")?.get(step ?? ""),
      );
      const targets = edges
        .map((edge) => [...(edge?.targets ?? [])].flatMap(([key, rank]) => (rank < lineage.rank ? [key] : [])))
        .find(({ length }) => length > 0);
      // What no newer version has is still searched, for the names that are hidden everywhere.
      for (const key of targets ?? [undefined]) {
        const visited = seen.get(child.node) ?? new Set();
        if (!visited.has(key)) queue.push([child, key]);
        seen.set(child.node, visited.add(key));
      }
    }
  };
  visit(undefined, listTopChildren(spec), topKeys);
  for (const [child, key] of queue) {
    visit(child, listChildren(spec, child), key === undefined ? [] : [key]);
    if (child.kind === "schema" && key !== undefined) removeValues(spec, child.node, key, lineage);
  }
  for (const byParent of marks.values()) for (const mark of byParent.values()) mark();

  for (const name of listTags(spec)) {
    if (!findVerdict(lineage, topKeys, nameTag(name))?.isHidden) continue;
    spec.tags = [...objectsIn(spec.tags), { name, ...MARK }];
  }
  return elsewhere;
}
