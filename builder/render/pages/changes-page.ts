import { type Html, html, type Piece } from "../../base/html.ts";
import { t } from "../../base/translate.ts";
import { type Change, isOnlyPossiblyBreaking, type OperationChange } from "../../model/changes/changes.ts";
import { type Outline, outlineChanges } from "../../model/changes/outline.ts";
import { CHANGES_ROUTE } from "../../model/changes/routes.ts";
import type { Version } from "../../model/version.ts";
import { routeLabel } from "../../openapi/operations.ts";
import { methodHtml } from "../html/operation-html.ts";
import { changesMarkdown, changesSummary, firstChanges } from "../markdown/changes-markdown.ts";
import type { Page } from "../page.ts";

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

function schemaHtml({ name, groups }: Outline["schemas"][number], { url, schemaUrl }: Version): Html {
  const href = schemaUrl(name);
  const parts = groups.map(({ label, changes, operations, more }) => {
    const links = operations.map(
      (entry, index) =>
        html`${index > 0 && t("word.comma")}<a href="${url + entry.route}" title="${routeLabel(entry)}">${entry.label}</a>`,
    );
    return html`${label && html`<p class="change-way">${label}</p>`}${changeListHtml(changes)}
      <p class="change-reach">${t("changes.touches")} ${links}${more && ` ${more}`}</p>`;
  });
  return html`<li><p class="change-head">${href ? html`<a href="${href}">${name}</a>` : html`<strong>${name}</strong>`}</p>${parts}</li>`;
}

/** Changes under their headings, which `heading` writes. */
export function outlineHtml(outline: Outline, version: Version, heading: (id: string, title: string) => Html): Piece {
  const section = (id: string, title: string, items: Html[], more: string | false) =>
    items.length > 0 &&
    html`${heading(id, title)}<ul class="fields">${items}${more && html`<li><a href="${version.url + CHANGES_ROUTE}#${id}">${more}</a></li>`}</ul>`;
  const shared = outline.schemas.map((schema) => schemaHtml(schema, version));
  return [
    section("shared", t("changes.section.shared"), shared, outline.moreSchemas),
    outline.sections.map(({ id, title, items, more }) =>
      section(
        id,
        title,
        items.map((item) => itemHtml(item, version)),
        more,
      ),
    ),
  ];
}

/** The title of a version's release notes, if it has any with a title. */
export const findNotesTitle = ({ prose }: Version): string | undefined =>
  prose.get(CHANGES_ROUTE)?.find(({ title }) => title)?.title;

/** What changed since the version before, after the author's release notes. */
export function changesPage(version: Version): Page {
  const { previous, changes } = version;
  const all = [...changes.values()];
  const summary = previous ? changesSummary(all) : t("changes.first");
  const since = previous ? t("changes.since", { version: previous.label }) : t("nav.changes");
  const headline = findNotesTitle(version);
  return {
    kind: "list",
    route: CHANGES_ROUTE,
    title: headline ?? since,
    kicker: headline && since,
    summary,
    lead: () => html`<p class="lead">${summary}</p>`,
    body: () => outlineHtml(outlineChanges(all), version, (id, title) => html`<h2 id="${id}">${title}</h2>`),
    markdown: () => (previous ? changesMarkdown(all) : summary),
  };
}
