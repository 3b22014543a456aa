import { code, markdownText } from "../../base/markdown.ts";
import { counted } from "../../base/problem.ts";
import { type Change, inSections, isOnlyPossiblyBreaking, type OperationChange } from "../../model/changes/changes.ts";
import { routeLabel } from "../../openapi/operations.ts";

/** Among densely linked schemas one edit reaches every operation, so a page lists only so many for each. */
const SHOWN = 25;

/** An operation's changes as a page lists them, and how many it leaves out. */
export const firstChanges = (changes: Change[]): { shown: Change[]; rest: string | false } => ({
  shown: changes.slice(0, SHOWN),
  rest: changes.length > SHOWN && `And ${counted(changes.length - SHOWN, "more change")}.`,
});

/** One sentence on how much changed. */
export function changesSummary(changes: OperationChange[]): string {
  const parts = (["added", "removed", "deprecated", "changed"] as const)
    .map((kind) => [changes.filter((change) => change.kind === kind).length, kind] as const)
    .filter(([count]) => count > 0);
  const unsure = changes.filter(isOnlyPossiblyBreaking).length;
  const breaking = changes.filter((change) => change.breaking).length - unsure;
  const verdict =
    unsure > 0 && breaking === 0
      ? `${unsure} of these can possibly break a client.`
      : `${breaking || "None"} of these can break a client${unsure > 0 ? `, and ${unsure} more possibly can` : ""}.`;
  if (changes.length === 0) return "No operation changed.";
  return `${parts.map(([count, kind], index) => `${index === 0 ? counted(count, "operation") : count} ${kind}`).join(", ")}. ${verdict}`;
}

/** The changes as Markdown, for a page's twin or a pull request. */
export function changesMarkdown(all: OperationChange[]): string {
  const item = ({ subject, changes }: OperationChange) => {
    const { shown, rest } = firstChanges(changes);
    const lines = [
      ...shown.map(
        ({ message, breaking, possibly }) =>
          `${possibly ? "**Possibly breaking:** " : breaking ? "**Breaking:** " : ""}${message}`,
      ),
      ...(rest ? [rest] : []),
    ];
    return [
      `- ${code(routeLabel(subject))} ${markdownText(subject.label)}`,
      ...lines.map((line) => `  - ${line}`),
    ].join("\n");
  };
  return [
    changesSummary(all),
    ...inSections(all).map(({ title, items }) => `## ${title}\n\n${items.map(item).join("\n")}`),
  ].join("\n\n");
}
