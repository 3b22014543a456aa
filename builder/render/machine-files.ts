/** The files for programs: each page's Markdown twin, `llms.txt`, `llms-full.txt` and the sitemap. */

import { escapeHtml } from "../base/html.ts";
import { blocks, markdownText } from "../base/markdown.ts";
import { oncePer } from "../base/once.ts";
import { t } from "../base/translate.ts";
import { excerpt, renderDescription } from "../content/description.ts";
import { inReadingOrder } from "../content/reading-order.ts";
import { CHANGELOG_ROUTE } from "../model/changes/routes.ts";
import type { Version } from "../model/version.ts";
import type { Output } from "../output/output.ts";
import type { Shell } from "./html/shell.ts";
import { relinkTwin } from "./links/relink.ts";
import type { SchemaStyle } from "./markdown/fields-markdown.ts";
import { operationListMarkdown, twinLink } from "./markdown/reference-markdown.ts";
import type { Page } from "./page.ts";

/** The most addresses that one sitemap may hold. */
const SITEMAP_SIZE = 50_000;

function writeMarkdown(page: Page, version: Version, style: SchemaStyle): string {
  const text = inReadingOrder(page.description, version.prose.get(page.route) ?? [], (prose) => prose.markdown());
  const markdown = blocks(`# ${markdownText(page.title)}`, page.markdownLead, ...text, page.markdown?.(style));
  return `${relinkTwin(markdown, version, page.route)}\n`;
}

/** Every page that lists fields is two folders below its version, as `operations/list-pets/` is. */
const getTwinFinder = oncePer(({ model }: Version) => (name: string) => {
  const route = model.schemas.get(name)?.route;
  return route && `../../${route}index.md`;
});

/** A page as Markdown. */
export const markdownTwin = (page: Page, version: Version): string =>
  writeMarkdown(page, version, { findTwin: getTwinFinder(version) });

/** The file that holds all of a version's Markdown, below its address. */
export const LLMS_FULL = "llms-full.txt";

/**
 * A page's part of `llms-full.txt`, with its address. A page that only lists others has none. The file has every
 * schema's page, so responses and other schemas only name those that they use.
 */
export function llmsFullPart(page: Page, version: Version): string | undefined {
  if (page.kind === "all" || page.kind === "list") return undefined;
  const address = `${version.origin ?? ""}${version.url}${page.route}`;
  return writeMarkdown(page, version, { skipsRepeats: true }).replace("\n", () => `\n\nURL: ${address}\n`);
}

/** The text of `llms-full.txt`, in pieces. */
export const joinLlmsFull = (parts: (string | undefined)[]): string[] =>
  parts.flatMap((part) => (part ? ["\n---\n\n", part] : [])).slice(1);

/** What stands for `llms-full.txt` under `latest/`, on a host that has no redirects. */
export const llmsFullPointer = ({ model, origin = "", url }: Version): string =>
  `# ${markdownText(model.spec.info.title)}\n\n- [${t("overview.llmsFull")}](${origin}${url}${LLMS_FULL})\n`;

/** A version's part of `llms.txt`: every guide and operation of a default version, and one line for any other. */
export function llmsSection(version: Version, isDefault: boolean): string {
  const { model, guides, label, origin = "" } = version;
  const url = origin + version.url;
  const name = `${model.spec.info.title} ${label}`;
  const summary = excerpt(renderDescription(model.spec.info.summary ?? model.spec.info.description));
  const links = [
    twinLink(t("nav.overview"), url, markdownText(summary)),
    `- [${t("overview.spec")}](${url}openapi.json)`,
    `- [${t("overview.llmsFull")}](${url}${LLMS_FULL})`,
    ...(isDefault && version.hasChangelog ? [twinLink(t("changelog.title"), url + CHANGELOG_ROUTE, "")] : []),
    ...(isDefault
      ? guides.map(({ title, route }) =>
          twinLink(title, url + route, markdownText(version.prose.get(route)?.[0]?.description ?? "")),
        )
      : []),
  ];
  return blocks(
    `## ${markdownText(name)}`,
    [...links, ...(isDefault ? [operationListMarkdown(model.operations, url)] : [])].join("\n"),
  );
}

/** Adds `llms.txt`, and the sitemap when the site's origin is known. */
export function emitMachineFiles({ site, origin }: Shell, sections: string[], urls: string[], output: Output): void {
  output.add("llms.txt", () => `${blocks(`# ${markdownText(site.title)}`, `> ${t("overview.llms")}`, ...sections)}\n`);
  if (origin === undefined) return;
  const xml = (root: string, item: string, paths: string[]) =>
    `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${paths.map((path) => `<${item}><loc>${escapeHtml(origin + path)}</loc></${item}>\n`).join("")}</${root}>\n`;
  const parts = Array.from({ length: Math.ceil(urls.length / SITEMAP_SIZE) }, (_, index) => `sitemap-${index + 1}.xml`);
  if (parts.length === 1) output.add("sitemap.xml", () => xml("urlset", "url", urls));
  else {
    output.add("sitemap.xml", () =>
      xml(
        "sitemapindex",
        "sitemap",
        parts.map((name) => site.base + name),
      ),
    );
    for (const [index, name] of parts.entries())
      output.add(name, () => xml("urlset", "url", urls.slice(index * SITEMAP_SIZE, (index + 1) * SITEMAP_SIZE)));
  }
}
