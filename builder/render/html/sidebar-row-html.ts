import { type NavRow, shortenMethod } from "../../../site/data/nav-rows.ts";
import { type Html, html } from "../../base/html.ts";
import { t } from "../../base/translate.ts";

function linkHtml({ node }: NavRow, versionUrl: string, isCurrent: boolean): Html {
  const { route, isNew, deprecated, method, label } = node;
  return html`<a href="${versionUrl}${route}"
    ${isNew && html` data-mark="new" title="${t("shell.newInVersion")}"`}
    ${isCurrent && html` aria-current="page"`}${deprecated && html` class="is-deprecated"`}>
    ${method && html`<b data-method="${method}">${shortenMethod(method)}</b>`}<bdi>${label}</bdi></a>`;
}

/** One line of the sidebar, as the browser's `SidebarRow` draws it. React takes a fiftieth of a large build for these. */
export function sidebarRowHtml(row: NavRow, versionUrl: string, isCurrent: boolean): Html {
  const { node, depth, open } = row;
  if (node.heading) return html`<li class="nav-heading">${node.label}</li>`;
  const isFolder = node.route === undefined;
  const toggle =
    node.children &&
    html`<button type="button" aria-expanded="${String(open)}"
      ${!isFolder && html` aria-label="${t("shell.pagesIn", { group: node.label })}"`}>${isFolder && node.label}</button>`;
  return html`<li${depth > 0 && html` data-depth="${Math.min(depth, 4)}"`}>${!isFolder && linkHtml(row, versionUrl, isCurrent)}${toggle}</li>`;
}
