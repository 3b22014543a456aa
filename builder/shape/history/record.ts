/** Writes down in a ledger what one version hides and publishes. Versions are recorded newest first. */
import { groupBy, isObject, type JsonObject } from "../../base/json.ts";
import { findSlot } from "../../openapi/grammar.ts";
import { lookUp } from "../../openapi/pointer.ts";
import { createHiddenTest } from "../hidden-test.ts";
import type { Hidden } from "../hide.ts";
import { namesIn } from "../traces.ts";
import { traceUsage, type Usage } from "../usage.ts";
import type { Visibility } from "../visibility.ts";
import { type Graph, type Lineage, nameTag, openEdge, TOP, TOP_BY_OWN_FILTER } from "./ledger.ts";
import {
  type Child,
  listChildren,
  listSchemaParts,
  listTags,
  listTopChildren,
  listValues,
  nameValue,
} from "./steps.ts";

/** The object that a child stands for: a ref that adds no children of its own stands for its target. */
function followRef(spec: JsonObject, child: Child): Child {
  const { node, kind } = child;
  const addsChildren = Object.keys(node).some((key) => findSlot(kind, key));
  const target = typeof node.$ref === "string" && !addsChildren ? lookUp(spec, node.$ref) : undefined;
  return isObject(target) ? { node: target, kind, steps: [String(node.$ref)] } : child;
}

/** Adds a spec's edges to a graph. `judge` says whether a child is hidden, or nothing to pass no verdict. */
function trace(spec: JsonObject, graph: Graph, rank: number, judge: (child: Child) => boolean | undefined): void {
  const top = listTopChildren(spec);
  const keys = new Map(top.flatMap(({ node, home }) => (home ? [[node, home]] : [])));
  const queue = new Map<JsonObject, Child>();
  const addChildren = (key: string, children: Child[]) => {
    const judged = children.flatMap((child) => {
      const target = followRef(spec, child);
      const targetKey = keys.get(target.node) ?? `${key}\n${child.steps[0]}`;
      keys.set(target.node, targetKey);
      if (!queue.has(target.node)) queue.set(target.node, target);
      for (const step of [...child.steps, ...(child.looseStep ? [child.looseStep] : [])]) {
        const { targets } = openEdge(graph, key, step);
        if (!targets.has(targetKey)) targets.set(targetKey, rank);
      }
      const isHidden = judge(child);
      // One hidden declaration hides a field, unless it is only an option's. A loose name needs all that bear it hidden.
      const decides = isHidden && key !== TOP && !child.isInOption;
      return isHidden === undefined ? [] : child.steps.map((step) => ({ step, isHidden, decides }));
    });
    for (const [step, all] of groupBy(judged, (one) => one.step)) {
      const isHidden = all.some((one) => one.decides) || all.every((one) => one.isHidden);
      openEdge(graph, key, step).verdict ??= { rank, isHidden };
    }
  };
  addChildren(TOP, top);
  for (const [node, child] of queue) {
    const key = keys.get(node) ?? TOP;
    addChildren(key, listChildren(spec, child));
    if (child.kind !== "schema") continue;
    const values = listSchemaParts(spec, node).flatMap((part) =>
      listValues(part.node).map((value) => ({ value, isHidden: judge({ ...part, kind: "schema", steps: [] }) })),
    );
    for (const [step, all] of groupBy(values, ({ value }) => nameValue(value)))
      openEdge(graph, key, step).verdict ??= { rank, isHidden: all.every(({ isHidden }) => isHidden) };
  }
}

function traceAlone(spec: JsonObject, rank: number): Graph {
  const graph: Graph = new Map();
  trace(spec, graph, rank, () => false);
  return graph;
}

/** Call this before overlays or transforms, and what it gives afterwards, to record what they removed as hidden. */
export function watchRemovals(spec: JsonObject, { ledger, rank }: Lineage): (changed: JsonObject) => void {
  const before = traceAlone(spec, rank);
  const top = listTopChildren(spec).map(({ steps }) => steps);
  return (changed) => {
    const after = traceAlone(changed, rank);
    const hide = (key: string, step: string) => {
      openEdge(ledger.graph, key, step).verdict ??= { rank, isHidden: true };
      ledger.isAnything = true;
      const [, field] = /^(?:field|parameter \w+) (.*)$/s.exec(step) ?? [];
      if (field !== undefined && !ledger.fields.has(field)) ledger.fields.set(field, rank);
    };
    const remains = (step: string) => after.get(TOP)?.has(step);
    // An operation that keeps its id has only moved.
    for (const steps of top)
      if (!steps.some((step, index) => (index === 0 || /^\w+ id /.test(step)) && remains(step)))
        for (const step of steps) if (!remains(step)) hide(TOP, step);
    const kept = new Set(
      [...after.values()].flatMap((edges) => [...edges.values()].flatMap((e) => [...e.targets.keys()])),
    );
    for (const [key, edges] of before)
      for (const [step, { verdict }] of kept.has(key) ? edges : [])
        if (verdict && !after.get(key)?.has(step)) hide(key, step);
  };
}

/** Records what marks and filters hide, before they remove it. `shared` is `visible` without the version's own filters. */
export function recordMarks(
  spec: JsonObject,
  visible: Visibility,
  shared: Visibility,
  { ledger, rank }: Lineage,
): void {
  const isHidden = createHiddenTest(spec, visible);
  const setTop = (key: string, steps: string[], hidden: boolean) => {
    for (const step of steps) openEdge(ledger.graph, key, step).verdict ??= { rank, isHidden: hidden };
    ledger.isAnything ||= hidden;
  };
  trace(spec, ledger.graph, rank, ({ node, kind, steps, name, located }) => {
    const isOperation = kind === "operation" && located;
    if (isOperation && visible.findReason(located) && !shared.findReason(located)) {
      setTop(TOP_BY_OWN_FILTER, steps, true);
      return undefined;
    }
    const role = kind === "schema" && name !== undefined ? "property" : kind;
    const hidden = isOperation ? visible.findReason(located) !== undefined : isHidden(node, role);
    if (hidden && name !== undefined && !ledger.fields.has(name)) ledger.fields.set(name, rank);
    ledger.isAnything ||= hidden;
    return hidden;
  });
  for (const tag of listTags(spec)) {
    const hidden = visible.hidesTag(tag);
    setTop(hidden && !shared.hidesTag(tag) ? TOP_BY_OWN_FILTER : TOP, nameTag(tag), hidden);
  }
}

/** Call this on the spec as scanned, and what it gives once hiding is done, to record the names that left. */
export function watchNames(scanned: JsonObject, { ledger, rank }: Lineage): (spec: JsonObject, hidden: Hidden) => void {
  const [namesBefore, usedBefore] = [namesIn(scanned), traceUsage(scanned)];
  return (spec, hidden) => {
    const remaining = namesIn(spec);
    const removed = [...namesBefore].filter((name) => ledger.fields.has(name));
    for (const name of [...remaining, ...hidden.names, ...removed])
      if (!ledger.names.has(name)) ledger.names.set(name, { rank, isHidden: !remaining.has(name) });
    const used = traceUsage(spec);
    for (const kind of Object.keys(used) as (keyof Usage)[])
      for (const name of usedBefore[kind])
        if (!used[kind].has(name) && !ledger.pruned[kind].has(name)) ledger.pruned[kind].set(name, rank);
  };
}
