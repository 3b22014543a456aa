/** Components that no operation uses stay, as documentation, unless only hidden things led to them. */
import { asObject, type JsonObject } from "../base/json.ts";
import { COMPONENT_KINDS } from "../openapi/grammar.ts";
import { fromRef, toRef, valueAt } from "../openapi/pointer.ts";
import { listComponentRefs, traceUsage } from "./usage.ts";

/** For each component's ref, the refs in it. */
export type RefGraph = Map<string, string[]>;

/** Which component leads to which. */
export function mapComponentRefs(spec: JsonObject): RefGraph {
  const refs = Object.keys(COMPONENT_KINDS).flatMap((section) =>
    Object.keys(asObject(asObject(spec.components)[section])).map((name) => toRef(["components", section, name])),
  );
  return new Map(refs.map((ref) => [ref, listComponentRefs(spec, ref)]));
}

function listReachable(graph: RefGraph, starts: string[]): Set<string> {
  const reached = new Set(starts);
  for (const ref of reached) for (const next of graph.get(ref) ?? []) reached.add(next);
  return reached;
}

/** Removes the components that lost the last ref to them since `before` was made. */
export function removeOrphans(spec: JsonObject, before: RefGraph): void {
  const now = mapComponentRefs(spec);
  const dropped = [...before].flatMap(([ref, targets]) => targets.filter((target) => !now.get(ref)?.includes(target)));
  const suspects = listReachable(before, dropped);
  if (suspects.size === 0) return;
  const others = [...now.keys()].filter((ref) => !suspects.has(ref));
  const kept = listReachable(now, [...traceUsage(spec).components, ...others]);
  for (const ref of suspects) {
    const path = fromRef(ref) ?? [];
    if (now.has(ref) && !kept.has(ref)) delete asObject(valueAt(spec, path.slice(0, 2)))[path[2] ?? ""];
  }
}
