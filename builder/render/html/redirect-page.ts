import { html, trusted } from "../../base/html.ts";
import { languageAttributes } from "./language-attributes.ts";

/**
 * Follows the page's link with the query and hash kept, which a meta refresh would drop. A hash in the link wins, as it
 * does in a host's redirect.
 */
export const REDIRECT_SCRIPT =
  '{const to=new URL(document.links[0].href);if(location.search)to.search+=(to.search&&"&")+location.search.slice(1);if(!to.hash)to.hash=location.hash;location.replace(to)}';

/** A page that leads to another, for hosts that have no redirects. */
export const redirectPage = (url: string, title: string, summary: string): string =>
  html`<!doctype html><html ${languageAttributes()}><meta charset="utf-8"><title>${title}</title>
    <meta name="description" content="${summary}"><meta name="robots" content="noindex">
    <noscript><meta http-equiv="refresh" content="0;url=${url}"></noscript>
    <a href="${url}">${title}</a><script>${trusted(REDIRECT_SCRIPT)}</script></html>`.markup;
