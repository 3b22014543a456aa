import { hasModule } from "../../../site/data/drivers.ts";
import { RECORD_EARLY_INPUT } from "../../../site/data/early-input.ts";
import type { PageData } from "../../../site/data/page.ts";
import { shortHash } from "../../base/hash.ts";
import { html, inScript, type Piece, trusted } from "../../base/html.ts";
import { t } from "../../base/translate.ts";
import type { Version } from "../../model/version.ts";
import { feedPath } from "../changelog/feed.ts";
import { relinkPage } from "../links/relink.ts";
import type { Page } from "../page.ts";
import { appRenderer } from "./app-html.ts";
import { renderArticle } from "./article.ts";
import { languageAttributes } from "./language-attributes.ts";
import { navigationRenderer } from "./navigation-html.ts";
import type { Shell } from "./shell.ts";

/** Gives the whole HTML file for each page of a version. */
export function documentRenderer({ site, head, origin, server }: Shell, version: Version): (page: Page) => string {
  const app = appRenderer(site, server);
  const navigation = navigationRenderer(version, site.base);
  const nav = `${version.url}nav.json?v=${shortHash(JSON.stringify(version.nav))}`;
  const api = site.apis.find(({ id }) => id === version.api);
  const label = api && api.versions.length > 1 ? api.versions.find(({ id }) => id === version.id)?.label : undefined;
  const siteName = [site.apis.length > 1 ? api?.title : site.title, label].filter(Boolean).join(" ");
  // The start script has these three.
  const { apis: _apis, links: _links, tryIt: _tryIt, ...carried } = site;

  return (page) => {
    const { kind, title, route, view, operation, tag } = page;
    const isMissing = kind === "missing";
    const prose = (!isMissing && version.prose.get(route)) || [];
    const modules = prose.map(({ module }) => module);
    const twin = page.noTwin ? undefined : `${version.url + route}index.md`;
    const { article, summary } = renderArticle(page, prose);
    const data: PageData = {
      kind,
      title,
      api: version.api,
      version: version.id,
      route,
      nav,
      view,
      operation,
      tag,
      prose: modules,
    };
    const relink = (piece: Piece) => relinkPage(html`${piece}`.markup, version, route);
    const regions = {
      article: relink(article),
      aside: relink(page.aside?.()),
      plain: relink(page.plain?.()),
      ...navigation(isMissing ? undefined : route),
    };
    const documentTitle = kind === "overview" && siteName.startsWith(title) ? siteName : `${title} · ${siteName}`;
    const slice = site.ui.drivers.some(hasModule) ? page.slice?.() : undefined;

    return html`<!doctype html><html ${languageAttributes()}${view && !(view.kind === "all" && view.ask) && html` data-preload`}><head>
      <meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
      <title>${documentTitle}</title><meta name="description" content="${summary}">
      <meta property="og:title" content="${documentTitle}"><meta property="og:description" content="${summary}">
      ${isMissing ? html`<meta name="robots" content="noindex">` : origin && html`<link rel="canonical" href="${origin + version.url + route}">`}
      ${twin && html`<link rel="alternate" type="text/markdown" href="${twin}">`}
      ${origin && version.hasChangelog && html`<link rel="alternate" type="application/atom+xml" title="${t("changelog.title")} · ${api?.title}" href="${origin + site.base + feedPath(version.api)}">`}
      ${prose.length > 0 && html`<script>${trusted(RECORD_EARLY_INPUT)}</script>`}${head}
      ${[...new Set(modules.flatMap(({ styles }) => styles))].map((href) => html`<link rel="stylesheet" href="${href}" data-page-style>`)}
      </head><body>
      <div data-specsite="app">${trusted(app(data, regions))}</div>
      <script type="application/json" data-specsite="page">${inScript(JSON.stringify({ site: carried, page: data }))}</script>
      ${slice && html`<script type="application/json" data-specsite="slice">${inScript(slice)}</script>`}
      </body></html>`.markup;
  };
}
