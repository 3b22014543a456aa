import type { Problem } from "../base/problem.ts";
import { diff, hidesChanges } from "../commands/diff.ts";
import { inSections, isOnlyPossiblyBreaking, type OperationChange } from "../model/changes/changes.ts";
import { routeLabel } from "../openapi/operations.ts";
import { changesMarkdown, changesSummary } from "../render/markdown/changes-markdown.ts";
import { command, PROJECT_FLAGS } from "./command.ts";
import { inert, printProblems, styled } from "./print.ts";

function asText(all: OperationChange[]): string {
  const item = ({ subject, changes }: OperationChange) => [
    `  ${inert(`${routeLabel(subject).replace(/^:+/, "")}  ${subject.label}`)}`,
    ...changes.map(
      ({ message, breaking, possibly }) =>
        `    ${possibly ? styled("yellow", "? Possibly breaking:") : breaking ? styled("red", "!") : "-"} ${inert(message)}`,
    ),
  ];
  return [
    ...inSections(all).flatMap(({ title, items }) => [styled("bold", title), ...items.flatMap(item), ""]),
    changesSummary(all),
  ].join("\n");
}

function asJson(all: OperationChange[]): string {
  const operations = inSections(all)
    .flatMap(({ items }) => items)
    .map((change) => ({
      kind: change.kind,
      breaking: change.breaking,
      ...(isOnlyPossiblyBreaking(change) && { possibly: true }),
      method: change.subject.method.toUpperCase(),
      path: change.subject.path,
      webhook: change.subject.webhook,
      label: change.subject.label,
      changes: change.changes,
    }));
  return JSON.stringify({ breaking: all.some(({ breaking }) => breaking), operations }, null, 2);
}

const FORMATS = { text: asText, markdown: changesMarkdown, json: asJson };

/** `specsite diff` */
export default command({
  arguments: ["OLD NEW", 2, 2],
  flags: {
    config: { value: "FILE", help: "Compare what this config publishes. Default: none, unless --audience is given" },
    audience: PROJECT_FLAGS.audience,
    format: { value: "FORMAT", choices: ["text", "markdown", "json"], help: "text, markdown or json" },
    "fail-on": {
      value: "KIND",
      choices: ["breaking", "any"],
      help: "Exit 1 on a change that is or may be breaking, or on any",
    },
  },
  async run([older = "", newer = ""], { format = "text", "fail-on": failOn, config, audience }) {
    const problems: Problem[] = [];
    const changes = await diff(older, newer, problems, { config, audience });
    printProblems(problems.filter(hidesChanges), true);
    console.log(FORMATS[format](changes));
    return failOn && changes.some(({ breaking }) => breaking || failOn === "any") ? 1 : 0;
  },
});
