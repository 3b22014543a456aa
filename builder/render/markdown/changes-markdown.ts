import { blocks, code, markdownText } from "../../base/markdown.ts";
import { t } from "../../base/translate.ts";
import { type Change, isOnlyPossiblyBreaking, type OperationChange } from "../../model/changes/changes.ts";
import { type Outline, outlineChanges } from "../../model/changes/outline.ts";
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

function listChanges(changes: Change[]): string[] {
  const { shown, rest } = firstChanges(changes);
  const lines = shown.map(
    ({ message, breaking, possibly }) =>
      `${possibly ? `**${t("changes.possiblyBreaking")}:** ` : breaking ? `**${t("changes.breaking")}:** ` : ""}${message}`,
  );
  return rest ? [...lines, rest] : lines;
}

/** A list's item with a list inside it. */
const nest = (head: string, lines: string[]) => [`- ${head}`, ...lines.map((line) => `  - ${line}`)].join("\n");

/** Changes under their headings. `marks` opens a heading, as `##` does. */
export function outlineMarkdown({ schemas, moreSchemas, sections }: Outline, marks: string): string {
  const section = (title: string, items: string[], more: string | false) =>
    items.length > 0 && `${marks} ${title}\n\n${[...items, ...(more ? [`- ${more}`] : [])].join("\n")}`;
  const shared = schemas.flatMap(({ name, groups }) =>
    groups.map(({ label, changes, operations, more }) => {
      const routes = operations.map((entry) => code(routeLabel(entry))).join(t("word.comma"));
      const touches = `${t("changes.touches")} ${routes}${more ? ` ${more}` : ""}`;
      return nest(`${code(name)}${label ? ` · ${label}` : ""}`, [...listChanges(changes), touches]);
    }),
  );
  const item = ({ subject, changes }: OperationChange) =>
    nest(`${code(routeLabel(subject))} ${markdownText(subject.label)}`, listChanges(changes));
  return blocks(
    section(t("changes.section.shared"), shared, moreSchemas),
    ...sections.map(({ title, items, more }) => section(title, items.map(item), more)),
  );
}

/** The changes as Markdown, for a page's twin or a pull request. */
export const changesMarkdown = (all: OperationChange[]): string =>
  blocks(changesSummary(all), outlineMarkdown(outlineChanges(all), "##"));
