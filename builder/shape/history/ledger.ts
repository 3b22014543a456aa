/**
 * What the newer versions of an API hide and publish, for the older ones that are read from git. It is one graph for
 * all versions, so it grows with what differs between them and not with their number. It must never reach an output.
 */
import type { Usage } from "../usage.ts";

/** What a version does with something. `rank` is the version's place, and 0 is the newest. */
export interface Verdict {
  rank: number;
  isHidden: boolean;
}

/** The way from an object to a child. */
export interface Edge {
  /** The verdict of the newest version that has the child. */
  verdict?: Verdict;
  /** The keys under which the child's own edges are, each with the rank of the newest version that leads there. */
  targets: Map<string, number>;
}

/** Each object's edges by their steps. An object's key is its ref, or the steps that first led to it. */
export type Graph = Map<string, Map<string, Edge>>;

export interface Ledger {
  graph: Graph;
  /** Whether any version hides anything. */
  isAnything: boolean;
  /** Every name that a version has, wherever it stands. */
  names: Map<string, Verdict>;
  /** The fields, parameters and headers that are hidden themselves, and not just with what holds them. */
  fields: Map<string, number>;
  /** The components, scopes and tags that left a version with what used them. */
  pruned: Record<keyof Usage, Map<string, number>>;
}

/** One version's place in a ledger. It is bound by the versions of a lower rank. */
export interface Lineage {
  ledger: Ledger;
  rank: number;
  /** Whether it hides what they hide. */
  inherits: boolean;
  /** Whether it adds to the ledger. */
  records: boolean;
}

/** The key of the spec itself. */
export const TOP = "";

/** The key for operations and tags that only a version's own filters hide, as when two versions share one file. */
export const TOP_BY_OWN_FILTER = "own filter";

/** A ledger of no versions. */
export const createLedger = (): Ledger => ({
  graph: new Map(),
  isAnything: false,
  names: new Map(),
  fields: new Map(),
  pruned: { components: new Map(), scopes: new Map(), tags: new Map() },
});

/** An edge of a graph, which is added if it is new. */
export function openEdge(graph: Graph, key: string, step: string): Edge {
  const edges = graph.get(key) ?? new Map<string, Edge>();
  const edge = edges.get(step) ?? { targets: new Map() };
  graph.set(key, edges.set(step, edge));
  return edge;
}

/** The verdict of the newest version above `rank` that knows a child by any of its steps. The first step wins a tie. */
export function findVerdict({ ledger, rank }: Lineage, keys: string[], steps: string[]): Verdict | undefined {
  let found: Verdict | undefined;
  for (const step of steps)
    for (const key of keys) {
      const verdict = ledger.graph.get(key)?.get(step)?.verdict;
      if (verdict && verdict.rank < (found?.rank ?? rank)) found = verdict;
    }
  return found;
}

/** The step from the top to a tag. */
export const nameTag = (tag: string): string[] => [`tag ${tag}`, `tag near ${tag.toLowerCase()}`];
