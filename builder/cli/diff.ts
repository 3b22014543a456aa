import { diff } from "../commands/diff.ts";
import { inSections, type OperationChange } from "../model/changes/changes.ts";
import { routeLabel } from "../openapi/operations.ts";
import { changesMarkdown, changesSummary } from "../render/markdown/changes-markdown.ts";
import { command } from "./command.ts";
import { inert, styled } from "./print.ts";

function asText(all: OperationChange[]): string {
  const item = ({ subject, changes }: OperationChange) => [
    `  ${inert(`${routeLabel(subject).replace(/^:+/, "")}  ${subject.label}`)}`,
    ...changes.map(({ message, breaking }) => `    ${breaking ? styled("red", "!") : "-"} ${inert(message)}`),
  ];
  return [
    ...inSections(all).flatMap(({ title, items }) => [styled("bold", title), ...items.flatMap(item), ""]),
    changesSummary(all),
  ].join("\n");
}

function asJson(all: OperationChange[]): string {
  const operations = inSections(all)
    .flatMap(({ items }) => items)
    .map(({ kind, breaking, subject, changes }) => ({
      kind,
      breaking,
      method: subject.method.toUpperCase(),
      path: subject.path,
      webhook: subject.webhook,
      label: subject.label,
      changes,
    }));
  return JSON.stringify({ breaking: all.some(({ breaking }) => breaking), operations }, null, 2);
}

const FORMATS = { text: asText, markdown: changesMarkdown, json: asJson };

/** `specsite diff` */
export default command({
  arguments: ["OLD NEW", 2, 2],
  flags: {
    format: { value: "FORMAT", choices: ["text", "markdown", "json"], help: "text, markdown or json" },
    "fail-on": { value: "KIND", choices: ["breaking", "any"], help: "Exit 1 on a breaking change, or on any" },
  },
  async run([older = "", newer = ""], { format = "text", "fail-on": failOn }) {
    const changes = await diff(older, newer, []);
    console.log(FORMATS[format](changes));
    return failOn && changes.some(({ breaking }) => breaking || failOn === "any") ? 1 : 0;
  },
});
