/**
 * What changed between two versions, by operation.
 *
 * This does not use `diffDocuments` from `@redocly/openapi-core`, which compares documents and not what they
 * mean: it calls a schema that gains an `allOf` breaking, and pairs removed and added names by their spelling.
 */
import { pathShape, unversionedShape } from "../../../site/data/match.ts";
import { groupBy } from "../../base/json.ts";
import { code } from "../../base/markdown.ts";
import { t } from "../../base/translate.ts";
import { routeLabel } from "../../openapi/operations.ts";
import { listBasePaths } from "../../openapi/route-matcher.ts";
import type { Model, OperationEntry } from "../model.ts";
import { compareLifecycle } from "./compare-lifecycle.ts";
import { operationComparer } from "./compare-operations.ts";
import { compareServers } from "./compare-servers.ts";
import { type Finding, type Origin, RANKS } from "./risk.ts";

export interface Change {
  /** A sentence in Markdown, with names from the spec as code. */
  message: string;
  /** Whether it breaks a client, or may. */
  breaking: boolean;
  /** Set, beside `breaking`, when it cannot be told whether a client breaks. */
  possibly?: true;
}

/** The sections of a list of changes, in the order that they are shown. */
const SECTIONS = ["breaking", "removed", "possibly", "deprecated", "added", "changed"] as const;

export interface OperationChange {
  kind: "added" | "removed" | "deprecated" | "changed";
  breaking: boolean;
  /** The operation as it is now, or as it was if it is gone. */
  subject: OperationEntry;
  before: OperationEntry | undefined;
  after: OperationEntry | undefined;
  changes: Change[];
  /** Where each change that is in a named schema is written. */
  origins?: Map<Change, Origin>;
}

/** A path with its server's path before it, without versions, so that moving a prefix into the server is no change. */
const wholePath = ({ spec }: Model, { path }: OperationEntry) =>
  unversionedShape((listBasePaths(spec)[1] ?? "") + path);

/** Pairs operations by address first: scanners' ids can change from one scan to the next. */
export function pairOperations(before: Model, after: Model): Map<OperationEntry, OperationEntry> {
  const identities: ((entry: OperationEntry, model: Model) => string | undefined)[] = [
    routeLabel,
    ({ method, path }) => `${method} ${pathShape(path)}`,
    ({ method, path }) => `${method} ${unversionedShape(path)}`,
    (entry, model) => `${entry.method} ${wholePath(model, entry)}`,
    ({ id }) => id,
  ];
  const earlier = new Map<OperationEntry, OperationEntry>();
  const unpaired = new Set(before.operations);
  for (const identity of identities) {
    const candidates = groupBy(unpaired, (entry) => `${entry.webhook} ${identity(entry, before)}`);
    for (const entry of after.operations) {
      const key = earlier.has(entry) ? undefined : identity(entry, after);
      const match = key && candidates.get(`${entry.webhook} ${key}`)?.pop();
      if (!match) continue;
      earlier.set(entry, match);
      unpaired.delete(match);
    }
  }
  return earlier;
}

/** Each sentence once, with its worst risk, and the worst first. */
function toChanges(found: Finding[]): { changes: Change[]; origins: Map<Change, Origin> } {
  const byMessage = groupBy(
    found.toSorted((a, b) => RANKS[b.risk] - RANKS[a.risk]),
    ({ message }) => message,
  );
  const origins = new Map<Change, Origin>();
  const changes = [...byMessage].map(([message, [worst]]) => {
    const change: Change = {
      message,
      breaking: worst?.risk !== "safe",
      ...(worst?.risk === "possible" && { possibly: true }),
    };
    if (worst?.origin) origins.set(change, worst.origin);
    return change;
  });
  return { changes, origins };
}

/** Whether an operation has changes that may break a client, and none that surely does. */
export const isOnlyPossiblyBreaking = ({ changes }: OperationChange): boolean =>
  changes.some(({ possibly }) => possibly) && changes.every(({ breaking, possibly }) => possibly || !breaking);

/** Every operation that differs between two versions. */
export function changesBetween(older: Model, newer: Model): OperationChange[] {
  const earlier = pairOperations(older, newer);
  const compare = operationComparer([older.spec, newer.spec]);
  const kept = new Set(earlier.values());
  const removed = older.operations.filter((entry) => !kept.has(entry));

  return [
    ...removed.map(
      (before): OperationChange => ({
        kind: "removed",
        breaking: true,
        subject: before,
        before,
        after: undefined,
        changes: [],
      }),
    ),
    ...newer.operations.flatMap((after): OperationChange[] => {
      const before = earlier.get(after);
      if (!before) return [{ kind: "added", breaking: false, subject: after, before, after, changes: [] }];
      const isInPlace =
        before.method === after.method &&
        (unversionedShape(before.path) === unversionedShape(after.path) ||
          wholePath(older, before) === wholePath(newer, after));
      const isDeprecated = after.operation.deprecated === true && !before.operation.deprecated;
      const found: Finding[] = [];
      if (!isInPlace) found.push({ message: t("change.moved", { route: code(routeLabel(before)) }), risk: "breaking" });
      if (!before.operation.deprecated !== !after.operation.deprecated)
        found.push({ message: t(isDeprecated ? "change.deprecated" : "change.undeprecated"), risk: "safe" });
      const [was, is] = [before, after].map(({ item, operation }) => ({ ...item, ...operation }));
      for (const { phrase, risk } of compareLifecycle(was, is))
        found.push({ message: t("change.whole", { subject: t("change.operation"), phrase }), risk });
      const servers = after.webhook ? [] : compareServers([older.spec, newer.spec], before, after, !isInPlace);
      const { changes, origins } = toChanges([...found, ...servers, ...compare(before, after)]);
      const breaking = changes.some((change) => change.breaking);
      return changes.length > 0
        ? [{ kind: isDeprecated ? "deprecated" : "changed", breaking, subject: after, before, after, changes, origins }]
        : [];
    }),
  ];
}

/** The changes under their headings, breaking ones first. A removal is one of those, under a heading of its own. */
export function inSections(changes: OperationChange[]): { id: string; title: string; items: OperationChange[] }[] {
  const groups = groupBy(changes, (change) =>
    isOnlyPossiblyBreaking(change)
      ? "possibly"
      : change.breaking && change.kind !== "removed"
        ? "breaking"
        : change.kind,
  );
  return SECTIONS.flatMap((id) => {
    const items = groups.get(id);
    return items ? [{ id, title: t(`changes.section.${id}`), items }] : [];
  });
}
