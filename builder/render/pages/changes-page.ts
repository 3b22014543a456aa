import { type Html, html, type Piece } from "../../base/html.ts";
import { t } from "../../base/translate.ts";
import { type Change, inSections, isOnlyPossiblyBreaking, type OperationChange } from "../../model/changes/changes.ts";
import type { Version } from "../../model/version.ts";
import { methodHtml } from "../html/operation-html.ts";
import { changesMarkdown, changesSummary, firstChanges } from "../markdown/changes-markdown.ts";
import type { Page } from "../page.ts";

/** The route of a version's changes. */
export const CHANGES_ROUTE = "changes/";

const messageHtml = (message: string) =>
  message.split("`").map((part, index) => (index % 2 ? html`<code>${part}</code>` : part));

const breakingBadgeHtml = (isUnsure = false) =>
  isUnsure
    ? html`<span class="badge badge-warning">${t("changes.possiblyBreaking")}</span>`
    : html`<span class="badge badge-danger">${t("changes.breaking")}</span>`;

function changeListHtml(changes: Change[]): Piece {
  const { shown, rest } = firstChanges(changes);
  const rows = shown.map(
    ({ message, breaking, possibly }) =>
      html`<li>${breaking && html`${breakingBadgeHtml(possibly)} `}${messageHtml(message)}</li>`,
  );
  return rows.length > 0 && html`<ul class="change-list">${rows}${rest && html`<li>${rest}</li>`}</ul>`;
}

/** The badge on the page of an operation that is new or changed. `label` replaces its usual words. */
export function changeBadgeHtml(change: OperationChange | undefined, version: Version, label?: string): Piece {
  const words =
    label ?? t(change?.kind === "added" ? "changes.newIn" : "changes.changedIn", { version: version.label });
  return change && html`<a class="badge" href="${version.url + CHANGES_ROUTE}">${words}</a> `;
}

/** What changed in one operation, for its own page. */
export function operationChangesHtml(change: OperationChange | undefined, { previous }: Version): Piece {
  return (
    change?.before &&
    html`<details class="changes"><summary>${t("changes.whatChanged", { version: previous?.label ?? "" })}${change.breaking && html` ${breakingBadgeHtml(isOnlyPossiblyBreaking(change))}`}</summary>${changeListHtml(change.changes)}</details>`
  );
}

function itemHtml({ subject, before, after, changes }: OperationChange, { url, previous }: Version): Html {
  const earlier = before && previous && previous.url + before.route;
  return html`<li><p class="change-head">${methodHtml(subject.method)} <a href="${after ? url + after.route : earlier}">${subject.label}</a> <code>${subject.path}</code>
    ${after && earlier && html` <a class="earlier" href="${earlier}" aria-label="${t("changes.operationIn", { operation: subject.label, version: previous.label })}">${t("changes.in", { version: previous.label })}</a>`}</p>${changeListHtml(changes)}</li>`;
}

/** What changed since the version before. */
export function changesPage(version: Version): Page {
  const { previous, changes } = version;
  const all = [...changes.values()];
  const summary = previous ? changesSummary(all) : t("changes.first");
  return {
    kind: "list",
    route: CHANGES_ROUTE,
    title: previous ? t("changes.since", { version: previous.label }) : t("nav.changes"),
    summary,
    lead: () => html`<p class="lead">${summary}</p>`,
    body: () =>
      inSections(all).map(
        ({ id, title, items }) =>
          html`<h2 id="${id}">${title}</h2><ul class="fields">${items.map((item) => itemHtml(item, version))}</ul>`,
      ),
    markdown: () => (previous ? changesMarkdown(all) : summary),
  };
}
