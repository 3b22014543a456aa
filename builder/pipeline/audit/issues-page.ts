import { html } from "../../base/html.ts";
import { groupBy } from "../../base/json.ts";
import { displayPath } from "../../base/paths.ts";
import { counted, distinct, type Problem } from "../../base/problem.ts";
import type { Version } from "../../model/version.ts";
import type { Output } from "../../output/output.ts";
import { documentRenderer } from "../../render/html/document.ts";
import type { Shell } from "../../render/html/shell.ts";
import type { Page } from "../../render/page.ts";
import type { Audit } from "./audit.ts";
import { listCoverageRows, shareText } from "./coverage.ts";

/** The route of a version's issues page. */
export const ISSUES_ROUTE = "issues/";

const SHOWN = 200;

function problemsHtml(title: string, id: string, problems: Problem[], root: string) {
  const row = ({ message, hint, file, line }: Problem) =>
    html`<li>${message.replaceAll(root, ".")} ${file && html`<small>${displayPath(file, root).replace(/^\/.*\//, "")}${line && `:${line}`}</small>`}${hint && html`<p class="facts">${hint}</p>`}</li>`;
  const groups = [...groupBy(problems, ({ code }) => code)].map(
    ([
      code,
      all,
    ]) => html`<details><summary><code>${code}</code> ${counted(all.length, all[0]?.severity ?? "note")}</summary>
      <ul class="fields">${all.slice(0, SHOWN).map(row)}${all.length > SHOWN && html`<li>specsite check lists the rest.</li>`}</ul></details>`,
  );
  return problems.length > 0 && html`<h2 id="${id}">${title}</h2>${groups}`;
}

/** The audit of a version as a page. `problems` are the build's own, left out where they could name what is hidden. */
function issuesPage(version: Version, audit: Audit, problems: () => Problem[], root: string): Page {
  const body = () => {
    const own = audit.versions.find(({ api, id }) => api === version.api && id === version.id);
    if (!own) return undefined;
    const others = new Set(audit.versions.map(({ file }) => file).filter((file) => file !== own.file));
    const relevant = distinct(problems()).filter(({ file }) => !others.has(file ?? ""));
    const rows = listCoverageRows(own.coverage).map(
      (tag) =>
        html`<tr><td>${tag.name}</td><td><meter value="${tag.percent}" max="100"></meter> ${shareText(tag)}</td></tr>`,
    );
    return html`<div class="prose"><h2 id="coverage">Coverage</h2>
      <p><strong>${shareText(own.coverage)}</strong> of the operations have a summary or a description.</p>
      <table><thead><tr><th>Tag</th><th>Documented</th></tr></thead><tbody>${rows}</tbody></table>
      ${problemsHtml(
        "Warnings",
        "warnings",
        relevant.filter(({ severity }) => severity !== "note"),
        root,
      )}
      ${problemsHtml("What operations lack", "gaps", own.gaps, root)}
      ${problemsHtml(
        "Repairs and notes",
        "notes",
        relevant.filter(({ severity }) => severity === "note"),
        root,
      )}</div>`;
  };
  return {
    kind: "list",
    route: ISSUES_ROUTE,
    title: "Issues",
    summary: "What these docs still lack.",
    body,
    noTwin: true,
  };
}

/** Who sees the issues page: the site's readers, or only the author, in `dev`. */
export type IssuesPageReaders = "published" | "private";

/** Adds each version's issues page. It is rendered when it is written, by when `problems` is complete. */
export function emitIssuesPages(
  versions: Version[],
  { audit, readers, shell, root }: { audit: Audit; readers: IssuesPageReaders; shell: Shell; root: string },
  output: Output,
  problems: Problem[],
): void {
  const findings = audit.findings();
  // A problem with a source can name what the site hides, so a published page then shows only coverage.
  const shown = () => (readers === "published" && audit.hidesSomething() ? [] : [...problems, ...findings]);
  for (const version of versions) {
    const page = issuesPage(version, audit, shown, root);
    output.add(`${version.folder}${ISSUES_ROUTE}index.html`, () => documentRenderer(shell, version)(page));
  }
}
