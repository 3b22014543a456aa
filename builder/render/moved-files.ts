/** The files at an old address. They lead on wherever the host has no rule for it. */
import { markdownText } from "../base/markdown.ts";
import type { Output } from "../output/output.ts";
import { redirectPage } from "./html/redirect-page.ts";

/** An extension such as `.json`. `/v1.2` has none, and `/old.php` is a page. */
const EXTENSION = /\.(?!(?:php|aspx?|jsp)$)[a-z]{2,5}$/;
const TITLE = "This page has moved";

/** A path as a link should give it: a page's ends in a slash, which a plain file host may not add. */
export const closePagePath = (path: string): string => (EXTENSION.test(path) ? path : path.replace(/\/?$/, "/"));

/** Whether a page or a Markdown file can stand at a path. None can stand in for a spec or an image. */
export const canLeadOn = (path: string): boolean => !EXTENSION.test(path) || /\.(?:html?|md)$/.test(path);

/** Adds what leads from an old path to `url`. `twinUrl` is the same for programs that read Markdown. */
export function emitMovedFiles(path: string, url: string, twinUrl: string, output: Output): void {
  const page = () => redirectPage(url, TITLE, `It is now at ${url}`);
  const twin = () => `# ${TITLE}\n\nIt is now at [${markdownText(twinUrl)}](<${twinUrl}>).\n`;
  const folder = closePagePath(path);
  if (folder.endsWith("/")) {
    output.add(`${folder}index.html`, page);
    if (!output.has(`${folder}index.md`)) output.add(`${folder}index.md`, twin);
  } else if (canLeadOn(path)) output.add(path, path.endsWith(".md") ? twin : page);
}
