import { code, markdownText } from "../../base/markdown.ts";
import { t } from "../../base/translate.ts";
import { type Change, inSections, isOnlyPossiblyBreaking, type OperationChange } from "../../model/changes/changes.ts";
import { routeLabel } from "../../openapi/operations.ts";

/** Among densely linked schemas one edit reaches every operation, so a page lists only so many for each. */
const SHOWN = 25;

/** An operation's changes as a page lists them, and how many it leaves out. */
export const firstChanges = (changes: Change[]): { shown: Change[]; rest: string | false } => ({
  shown: changes.slice(0, SHOWN),
  rest: changes.length > SHOWN && t("changes.more", { count: changes.length - SHOWN }),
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
      ? t("changes.somePossibly", { count: unsure })
      : t(unsure > 0 ? "changes.someAndPossibly" : breaking > 0 ? "changes.someBreak" : "changes.noneBreak", {
          count: breaking,
          possibly: unsure,
        });
  if (changes.length === 0) return t("changes.none");
  const counts = parts.map(([count, kind], index) =>
    t(`changes.count.${kind}`, { count, operations: index === 0 ? t("page.operations", { count }) : count }),
  );
  return t("changes.summary", { counts: counts.join(t("word.comma")), verdict });
}

/** The changes as Markdown, for a page's twin or a pull request. */
export function changesMarkdown(all: OperationChange[]): string {
  const item = ({ subject, changes }: OperationChange) => {
    const { shown, rest } = firstChanges(changes);
    const lines = [
      ...shown.map(
        ({ message, breaking, possibly }) =>
          `${possibly ? `**${t("changes.possiblyBreaking")}:** ` : breaking ? `**${t("changes.breaking")}:** ` : ""}${message}`,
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
