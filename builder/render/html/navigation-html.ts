import { flattenNav, type NavRow, trails } from "../../../site/data/nav-rows.ts";
import type { NavNode, Regions } from "../../../site/data/page.ts";
import { NOTICES } from "../../base/assets.ts";
import { html } from "../../base/html.ts";
import { oncePer } from "../../base/once.ts";
import { t } from "../../base/translate.ts";
import type { Version } from "../../model/version.ts";
import { sidebarRowHtml } from "./sidebar-row-html.ts";
import { createSidebarViews } from "./sidebar-view.ts";

/**
 * A sidebar of up to 60 rows is in each page whole. A longer one is cut to 28 rows, starting 9 above the page's own,
 * since every row in every page would make the output grow with the square of the API.
 */
const WINDOW = { whole: 60, size: 28, before: 9 };

/**
 * In a version of over 500 pages, the window would be the largest part of most. So an operation or a schema has only
 * its own row and those of its groups, with grey bars for the others until the browser has the whole list.
 */
const MANY_PAGES = 500;

const gapHtml = (rows: number) => (rows > 0 ? `<li class=nav-gap style=--rows:${rows} aria-hidden=true></li>` : "");

/** Gives the sidebar and the previous and next links of each route in a version. */
export function navigationRenderer({ nav, url }: Version, base: string) {
  const byRoute = trails(nav);
  const viewWith = createSidebarViews(nav);
  const order = [
    ...new Map(
      flattenNav(nav).flatMap((node) => (node.route === undefined ? [] : [[node.route, node] as const])),
    ).values(),
  ];
  const positions = new Map(order.map((node, index) => [node.route, index]));
  const getRow = oncePer((row: NavRow) => sidebarRowHtml(row, url, false).markup);
  const rowHtml = (row: NavRow, route: string | undefined) =>
    route !== undefined && row.node.route === route ? sidebarRowHtml(row, url, true).markup : getRow(row);

  function sidebarHtml(route: string | undefined, isGroup: boolean): string {
    const trail = (route !== undefined && byRoute.get(route)) || [];
    const rows = viewWith(isGroup ? trail : trail.slice(0, -1));
    const linesHtml = (start: number, end: number) =>
      rows.slice(start, end).reduce((markup, row) => markup + rowHtml(row, route), "");
    if (rows.length <= WINDOW.whole) return linesHtml(0, rows.length);
    const line = rows.findLine(trail.at(-1) ?? "");
    const first = Math.max(0, line - WINDOW.before);
    const isShort = order.length > MANY_PAGES && trail.length > 1 && !isGroup && !route?.startsWith("guides/");
    if (!isShort) return linesHtml(first, first + WINDOW.size);
    const groups = trail.slice(0, -1).map((key) => rows.findLine(key));
    return (
      groups.map((at) => linesHtml(at, at + 1)).join("") +
      gapHtml(line - first - groups.length) +
      linesHtml(line, line + 1) +
      gapHtml(Math.min(rows.length, first + WINDOW.size) - line - 1)
    );
  }

  const step = (node: NavNode | undefined, rel: string, word: string) =>
    node && html`<a href="${url + node.route}" rel="${rel}"><small>${word}</small> <span>${node.label}</span></a>`;

  return (route: string | undefined): Pick<Regions, "sidebar" | "pager"> => {
    const at = positions.get(route);
    const steps = at !== undefined && [
      step(order[at - 1], "prev", t("page.previous")),
      step(order[at + 1], "next", t("page.next")),
    ];
    return {
      sidebar: sidebarHtml(route, !!order[at ?? -1]?.children),
      pager: html`${steps && html`<nav class="pager" aria-label="${t("page.pager")}">${steps}</nav>`}
        <p class="colophon">${t("page.builtWith")} · <a href="${base + NOTICES}">${t("page.notices")}</a></p>`.markup,
    };
  };
}
