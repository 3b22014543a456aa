/** What every page shares: the app's files, the site's images and styles, and its settings. */

import { existsSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { ApiLink, SiteData } from "../../../site/data/page.ts";
import { ASSETS, NOTICES } from "../../base/assets.ts";
import { readBytes } from "../../base/files/read-text.ts";
import { shortHash } from "../../base/hash.ts";
import { type Html, html, type Piece, trusted } from "../../base/html.ts";
import { inPackage } from "../../base/package-root.ts";
import { fail } from "../../base/problem.ts";
import { appFiles, loadSiteServer, type SiteServer } from "../../base/site-app.ts";
import { t } from "../../base/translate.ts";
import { publicFolder } from "../../config/public-folder.ts";
import type { Config } from "../../config/resolve.ts";
import { addAsset, type Output } from "../../output/output.ts";
import { accents } from "./accent.ts";
import { BOOT_SCRIPT } from "./boot-script.ts";
import { headTagHtml, withBase } from "./head-tags.ts";
import { startScript } from "./start-script.ts";

export interface Shell {
  site: SiteData;
  /** The tags that every page's head has. */
  head: Html;
  bootScript: string;
  /** The site's origin, when config gives its URL. */
  origin: string | undefined;
  server: SiteServer;
}

function imageUrl(path: string, config: Config, output: Output): string {
  if (/^https?:\/\//.test(path)) return path;
  // An app's public/ is not copied, but config may name an image in it.
  const folder = publicFolder(config) ?? join(config.root, "public");
  const file = path.startsWith("/") && existsSync(join(folder, path)) ? join(folder, path) : resolve(config.root, path);
  return config.base + addAsset(output, basename(file), readBytes(file));
}

function faviconUrl(config: Config, output: Output): string {
  const folder = publicFolder(config);
  const inPublic =
    folder && ["favicon.svg", "favicon.png", "favicon.ico"].find((name) => existsSync(join(folder, name)));
  return config.favicon ? imageUrl(config.favicon, config, output) : config.base + (inPublic || "favicon.svg");
}

/** The image in a shared link's preview. Other sites fetch it, so its address must be a full one. */
function socialImageHtml(config: Config, output: Output): Piece {
  if (!config.socialImage) return undefined;
  const url = URL.parse(imageUrl(config.socialImage, config, output), config.url)?.href;
  if (!url) {
    fail("config", '"socialImage" is a file, and a link preview needs its full address.', {
      file: config.file,
      pointer: "/socialImage",
      hint: "Set url to where the site is published, or give the image's URL.",
    });
  }
  return html`<meta property="og:image" content="${url}"><meta name="twitter:card" content="summary_large_image">`;
}

/** Text as a CSS string that cannot end its style element. */
const cssString = (text: string) =>
  trusted(`"${text.replace(/["\\<\n\r\f]/g, (char) => `\\${char.charCodeAt(0).toString(16)} `)}"`);

/** Adds the shared files to the output. `extra` holds the URLs of further style sheets and scripts. */
export async function emitShell(
  config: Config,
  { title, apis }: { title: string; apis: ApiLink[] },
  extra: { styles: string[]; scripts: string[] },
  output: Output,
): Promise<Shell> {
  const { base, ui } = config;
  const files = appFiles(ui.drivers);
  for (const name of files.all) output.add(`${ASSETS}/${name}`, () => readFileSync(inPackage("lib/app", name)));
  output.add(NOTICES, () => readFileSync(inPackage("lib/app", NOTICES)));

  const logos = typeof config.logo === "string" ? { light: config.logo, dark: config.logo } : config.logo;
  const logo = logos && { light: imageUrl(logos.light, config, output), dark: imageUrl(logos.dark, config, output) };
  const links = config.links.map(({ label, href }) => ({ label, href: withBase(href, base) }));
  const settings = { title, base, ...(logo && { logo }), links, ui, tryIt: config.tryIt, apis };

  const url = (name: string) => `${base}${ASSETS}/${name}`;
  const start = base + addAsset(output, "start.js", startScript(settings, files));
  const { light, dark } = accents(config.accent);
  const head = html`<script>${trusted(BOOT_SCRIPT)}</script>
    <link rel="icon" href="${faviconUrl(config, output)}">
    <style>:root{--accent-light:${light};--accent-dark:${dark};--word-copy:${cssString(t("shell.copy"))}}</style>
    ${[...files.shell.styles.map(url), ...extra.styles].map((href) => html`<link rel="stylesheet" href="${href}">`)}
    ${[start, ...extra.scripts].map((src) => html`<script type="module" src="${src}"></script>`)}
    ${socialImageHtml(config, output)}${config.head.map((tag) => headTagHtml(tag, base))}`;

  const site = { ...settings, stamp: shortHash(JSON.stringify(settings) + head.markup) };
  return {
    site,
    head,
    bootScript: BOOT_SCRIPT,
    origin: config.url && new URL(config.url).origin,
    server: await loadSiteServer(),
  };
}
