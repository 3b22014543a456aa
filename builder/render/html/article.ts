import GithubSlugger from "github-slugger";
import { type Html, html, type Piece, trusted } from "../../base/html.ts";
import { t } from "../../base/translate.ts";
import { excerpt, htmlToText, renderDescription } from "../../content/description.ts";
import { inReadingOrder } from "../../content/reading-order.ts";
import type { RenderedProse } from "../../model/version.ts";
import type { Page } from "../page.ts";

const HEADING = /<h([23]) id="([^"]+)"[^>]*>(.*?)<\/h\1>/gs;

/** Gives each heading of a description GitHub's id for it. */
export function withHeadingIds(markup: string): string {
  if (!markup.includes("<h")) return markup;
  const slugger = new GithubSlugger();
  return markup.replace(
    /<(h[2-6])>(.*?)<\/\1>/gs,
    (_, tag, inner) => `<${tag} id="${slugger.slug(htmlToText(inner))}">${inner}</${tag}>`,
  );
}

function contentsHtml(markup: string): Piece {
  const rows = [...markup.matchAll(HEADING)].map(
    ([, level, id, inner]) =>
      html`<li data-level="${level}"><a href="#${trusted(id ?? "")}">${htmlToText(inner ?? "")}</a></li>`,
  );
  return (
    rows.length > 1 &&
    html`<nav class="contents" aria-label="${t("page.contents")}"><p>${t("page.contents")}</p><ul>${rows}</ul></nav>`
  );
}

/** A page's title, description and body, and the sentence for its meta tag. */
export function renderArticle(page: Page, prose: RenderedProse[]): { article: Html; summary: string } {
  const scanned = withHeadingIds(renderDescription(page.description));
  const parts = inReadingOrder(
    scanned && `<div class="prose">${scanned}</div>`,
    prose,
    (part) => `<div class="prose" data-prose="${prose.indexOf(part)}">${part.html}</div>`,
  ).join("");
  const body = html`${trusted(parts)}${page.body?.()}`;
  return {
    article: html`<div class="article">
        <div class="page-head"><p class="kicker">${page.kicker}${!page.noTwin && html`<button type="button" data-copy="index.md">${t("page.copyMarkdown")}</button>`}</p><h1>${page.title}</h1>${page.lead?.()}</div>
        ${body}
      </div>
      ${!page.view && contentsHtml(body.markup)}`,
    summary: prose.find(({ description }) => description)?.description ?? (excerpt(parts) || page.summary),
  };
}
