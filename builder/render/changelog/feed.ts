/** An API's changelog as an Atom feed (RFC 4287). */

import { escapeHtml } from "../../base/html.ts";
import { currentLanguage } from "../../base/translate.ts";
import type { Release } from "./release.ts";

/** The feed's path in the site, for an API's id, which is empty on a site with no `apis`. */
export const feedPath = (api: string): string => `${api && `${api}/`}changes.xml`;

/** What a feed says of itself. `path` and `page` are its own address and the changelog's, from the origin. */
export interface FeedHead {
  title: string;
  author: string;
  origin: string;
  path: string;
  page: string;
}

/** XML has no way to write most control characters or half of a surrogate pair, so those are replaced. */
const escapeXml = (text: string) =>
  escapeHtml(text.replace(/[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, "\uFFFD"));

/**
 * Atom needs a time for each entry, and the time of the build would make every entry look new after each deploy. So an
 * undated version has the time of the dated one before it, or else of the oldest dated one, or else the start of 1970.
 */
function listTimes(releases: Release[]): string[] {
  let last = releases.findLast(({ date }) => date)?.date ?? 0;
  const fill = ({ date }: Release) => {
    last = date ?? last;
    return new Date(last).toISOString().replace(/\.\d+Z$/, "Z");
  };
  return releases.toReversed().map(fill).reverse();
}

/** The feed of some releases, newest first. An entry's id is the address of its version's changes. */
export function feedXml({ title, author, origin, path, page }: FeedHead, releases: Release[]): string {
  const times = listTimes(releases);
  const locate = (address: string) => escapeXml(new URL(address, origin).href);
  const entries = releases.flatMap((release, index) => [
    "<entry>",
    `<id>${locate(release.url)}</id>`,
    `<title>${escapeXml(`${author} ${release.title}`)}</title>`,
    `<link rel="alternate" type="text/html" href="${locate(release.url)}"/>`,
    `<updated>${times[index]}</updated>`,
    `<summary>${escapeXml(release.summary)}</summary>`,
    `<content type="html">${escapeXml(release.html.replace(/(<(?:a|img)\b[^<>]*? (?:href|src)=")(?=\/(?!\/))/g, (start) => start + origin))}</content>`,
    "</entry>",
  ]);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="${escapeXml(currentLanguage().tag)}">`,
    `<id>${locate(path)}</id>`,
    `<title>${escapeXml(title)}</title>`,
    `<link rel="self" type="application/atom+xml" href="${locate(path)}"/>`,
    `<link rel="alternate" type="text/html" href="${locate(page)}"/>`,
    `<updated>${times.toSorted().at(-1)}</updated>`,
    `<author><name>${escapeXml(author)}</name></author>`,
    ...entries,
    "</feed>\n",
  ].join("\n");
}
