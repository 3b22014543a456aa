/** Gathers the changes that operations have from a schema that they share, so that a list tells each once. */

import { groupBy } from "../../base/json.ts";
import { code } from "../../base/markdown.ts";
import { t } from "../../base/translate.ts";
import type { OperationEntry } from "../model.ts";
import type { Change, OperationChange } from "./changes.ts";
import type { Direction, Origin } from "./risk.ts";

/** Changes to one schema that reach the same operations. */
export interface ChangeGroup {
  /** Absent when the changes and their verdicts hold both ways. */
  direction: Direction | undefined;
  changes: Change[];
  operations: OperationEntry[];
}

/** A named schema whose changes reach more than one operation. */
export interface SchemaChange {
  name: string;
  groups: ChangeGroup[];
}

interface Use {
  origin: Origin;
  change: Change;
  subject: OperationEntry;
  /** The operation's place in the list of changes. */
  index: number;
}

const rank = ({ breaking, possibly }: Change) => (possibly ? 1 : breaking ? 2 : 0);
const rankWorst = (changes: Change[]) => changes.reduce((worst, change) => Math.max(worst, rank(change)), 0);

function groupUses(uses: Use[]): ChangeGroup[] {
  const alike = groupBy(uses, ({ origin, change }) => JSON.stringify([origin.path, origin.phrase, rank(change)]));
  const lines = [...alike.values()].map((same) => {
    const { origin, change } = same[0] as Use;
    const { path, phrase } = origin;
    const message = path ? t("change.field", { name: code(path), phrase }) : t("change.value", { phrase });
    return {
      change: { ...change, message },
      direction: same.every((use) => use.origin.direction === origin.direction) ? origin.direction : undefined,
      operations: new Map(same.map(({ index, subject }) => [index, subject])),
    };
  });
  lines.sort((a, b) => rank(b.change) - rank(a.change));
  return [...groupBy(lines, ({ direction, operations }) => `${direction} ${[...operations.keys()]}`).values()].map(
    (same) => ({
      direction: same[0]?.direction,
      changes: same.map(({ change }) => change),
      operations: [...(same[0]?.operations.values() ?? [])],
    }),
  );
}

/** An operation with one line in place of its shared changes, or nothing if it has no others. */
function withoutShared(operation: OperationChange, names: Set<string>): OperationChange[] {
  const findShared = (change: Change) => {
    const schema = operation.origins?.get(change)?.schema;
    return schema !== undefined && names.has(schema) ? schema : undefined;
  };
  const shared = operation.changes.filter((change) => findShared(change) !== undefined);
  const rest = operation.changes.filter((change) => findShared(change) === undefined);
  // An operation's changes come worst first, so the first gives the line its verdict.
  const [worst] = shared;
  if (!worst) return [operation];
  if (rest.length === 0) return [];
  const all = [...new Set(shared.map(findShared))].map(code);
  const schemas =
    all.slice(0, 5).join(t("word.comma")) +
    (all.length > 5 ? ` ${t("changes.moreOperations", { count: all.length - 5 })}` : "");
  const changes = [...rest, { ...worst, message: t("changes.seeSchemas", { schemas }) }];
  return [{ ...operation, changes: changes.sort((a, b) => rank(b) - rank(a)) }];
}

/** Splits changes into those of shared schemas, breaking ones first, and what is left of each operation's. */
export function splitShared(all: OperationChange[]): { schemas: SchemaChange[]; operations: OperationChange[] } {
  const uses = all.flatMap(({ subject, origins }, index) =>
    [...(origins ?? [])].map(([change, origin]): Use => ({ origin, change, subject, index })),
  );
  const rankSchema = ({ groups }: SchemaChange) => rankWorst(groups[0]?.changes ?? []);
  const schemas = [...groupBy(uses, ({ origin }) => origin.schema)]
    .filter(([, same]) => same.some(({ index }) => index !== same[0]?.index))
    .map(([name, same]) => ({ name, groups: groupUses(same) }))
    .sort((a, b) => rankSchema(b) - rankSchema(a));
  const names = new Set(schemas.map(({ name }) => name));
  return { schemas, operations: all.flatMap((operation) => withoutShared(operation, names)) };
}
