/** One version's entry in the changelog and the feed. It is only text, so the version itself can be let go. */

import { escapeHtml, html, trusted } from "../../base/html.ts";
import { blocks } from "../../base/markdown.ts";
import { t } from "../../base/translate.ts";
import { renderDescription } from "../../content/description.ts";
import { outlineChanges } from "../../model/changes/outline.ts";
import { CHANGES_ROUTE } from "../../model/changes/routes.ts";
import type { Version } from "../../model/version.ts";
import { relinkPage, relinkTwin } from "../links/relink.ts";
import { changesSummary, outlineMarkdown } from "../markdown/changes-markdown.ts";
import { findNotesTitle, outlineHtml } from "../pages/changes-page.ts";

export interface Release {
  id: string;
  label: string;
  /** Its label, and its notes' title if they have one. */
  title: string;
  /** An ISO date, with or without a time. */
  date: string | undefined;
  /** The address of its changes page. */
  url: string;
  summary: string;
  /** Its notes and changes, with headings from the third level down and links from the site's root. */
  html: string;
  markdown: string;
}

/** The longest list in an entry. The version's changes page has the rest. */
const MOST = 12;

/** Markdown with its headings a level lower, and its code blocks as they are. */
function lowerHeadings(markdown: string): string {
  let fence: string | undefined;
  const lower = (line: string) => {
    const mark = /^(?:`{3,}|~{3,})/.exec(line)?.[0];
    if (fence === undefined) fence = mark;
    else if (mark?.startsWith(fence)) fence = undefined;
    return fence === undefined && /^#{1,5} /.test(line) ? `#${line}` : line;
  };
  return markdown.split("\n").map(lower).join("\n");
}

/** A version's entry. Its notes are in their plain form, since components run only on the version's own page. */
export function summarizeRelease(version: Version, date: string | undefined): Release {
  const { id, label, origin, previous } = version;
  const url = version.url + CHANGES_ROUTE;
  const all = [...version.changes.values()];
  const summary = previous ? changesSummary(all) : t("changelog.first");
  const outline = outlineChanges(all, MOST);
  const written = blocks(...(version.prose.get(CHANGES_ROUTE) ?? []).map((prose) => prose.markdown()));
  const notes = lowerHeadings(relinkTwin(written, version, CHANGES_ROUTE));
  const notesHtml = relinkPage(renderDescription(notes), version, CHANGES_ROUTE).replace(
    /(<(?:a|img)\b[^<>]*? (?:href|src)=")([^"]*)/g,
    (_, start: string, link: string) =>
      start +
      (link.startsWith("#")
        ? escapeHtml(url) + link
        : origin && link.startsWith(`${origin}/`)
          ? link.slice(origin.length)
          : link),
  );
  const headline = findNotesTitle(version);
  return {
    id,
    label,
    title: headline ? `${label}: ${headline}` : label,
    date,
    url,
    summary,
    html: html`${notes && html`<div class="prose">${trusted(notesHtml)}</div>`}<p>${summary}</p>${outlineHtml(outline, version, (_, title) => html`<h3>${title}</h3>`)}`
      .markup,
    markdown: blocks(notes, summary, outlineMarkdown(outline, "###")),
  };
}
