/** A spec's descriptions as HTML: CommonMark with GitHub's tables and alerts. They are never MDX. */

import { fromHtml } from "hast-util-from-html";
import { defaultSchema, type Schema, sanitize } from "hast-util-sanitize";
import { toHtml } from "hast-util-to-html";
import MarkdownIt, { type StateCore, type Token } from "markdown-it";
import type { Key } from "../../languages/catalogue.ts";
import { oneLine } from "../base/markdown.ts";
import { findDeepNesting } from "../base/nesting.ts";
import { currentLanguage, ENGLISH, t } from "../base/translate.ts";
import { drawDiagrams } from "./diagram/in-html.ts";
import { markDirections } from "./text-direction.ts";

/** The title of one of GitHub's alerts, such as `note`. */
export const wordAlert = (name: string): string => t(`shell.callout.${name}` as Key);

/** The marker that makes a block quote an alert. */
export const ALERT_MARKER = /^\[!(note|tip|important|warning|caution)\][ \t]*\n?/i;

const REMOVED = ["script", "style", "iframe"];
const ALLOWED = [
  ...(defaultSchema.tagNames ?? []).filter((name) => name !== "input"),
  ...["u", "small", "mark", "abbr", "aside", "caption"],
];
const SANITIZE: Schema = {
  ...defaultSchema,
  tagNames: ALLOWED,
  strip: REMOVED,
  attributes: { ...defaultSchema.attributes, blockquote: [["className", /^callout(?:-\w+)?$/]] },
};
const KNOWN_TAGS = new Set([...ALLOWED, ...REMOVED]);

/** `Bearer <token>` and `List<User>` are not HTML, and a sanitiser would drop half of each. */
const escapeUnknownTags = (html: string) =>
  html.replace(/<(\/?)([a-z][^\s/>]*)/gi, (tag, slash: string, name: string) =>
    KNOWN_TAGS.has(name.toLowerCase()) ? tag : `&lt;${slash}${name}`,
  );

function markAlerts({ tokens }: StateCore): void {
  tokens.forEach((token, index) => {
    const inline = token.type === "blockquote_open" ? tokens[index + 2] : undefined;
    const name = inline?.type === "inline" ? ALERT_MARKER.exec(inline.content)?.[1]?.toLowerCase() : undefined;
    if (!inline || !name) return;
    token.attrSet("class", `callout callout-${name}`);
    inline.content = `**${wordAlert(name)}**\n${inline.content.replace(ALERT_MARKER, "")}`;
  });
}

/** Moves every heading down a level when a description has an h1, since the page's title is its only h1. */
function demoteHeadings({ tokens }: StateCore): void {
  const headings = tokens.filter((token) => token.type.startsWith("heading_"));
  if (!headings.some((token) => token.tag === "h1")) return;
  for (const token of headings) token.tag = `h${Math.min(6, Number(token.tag[1]) + 1)}`;
}

const markdown = MarkdownIt({ html: true, linkify: true });
markdown.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
markdown.core.ruler.after("block", "alerts", markAlerts);
markdown.core.ruler.after("block", "headings", demoteHeadings);
const renderRaw = (tokens: Token[], index: number) => escapeUnknownTags(tokens[index]?.content ?? "");
markdown.renderer.rules.html_block = renderRaw;
markdown.renderer.rules.html_inline = renderRaw;

const isRaw = (token: Token): boolean => token.type.startsWith("html_") || (token.children?.some(isRaw) ?? false);

/** A description that can skip the Markdown parser, such as "The user's name.": most are, and it saves time. */
const PLAIN_SENTENCE = /^[A-Za-z][A-Za-z0-9 ,.;'()/?%+=-]*$/;

const MAX_EMPHASES = 100;
const renderAsText = (text: string) => `<pre><code>${markdown.utils.escapeHtml(text)}</code></pre>\n`;

function render(text: string): string {
  if (PLAIN_SENTENCE.test(text) && !text.includes("//")) return `<p>${text.trimEnd()}</p>\n`;
  if (findDeepNesting(text)) return renderAsText(text);
  const env = {};
  const tokens = markdown.parse(text, env);
  if (tokens.some(({ children }) => children?.some(({ level }) => level > MAX_EMPHASES))) return renderAsText(text);
  const html = markdown.renderer.render(tokens, markdown.options, env);
  // Without raw HTML, markdown-it's output is already safe: it escapes text and refuses script URLs.
  if (!tokens.some(isRaw)) return html;
  try {
    return toHtml(sanitize(fromHtml(html, { fragment: true }), SANITIZE));
  } catch (error) {
    // Misnested tags, which only the HTML parser can follow, may still overflow the stack.
    if (error instanceof RangeError) return renderAsText(text);
    throw error;
  }
}

const CACHE_LIMIT = 50_000;
const cache = new Map<string, string>();
/** The language of the alerts' titles in the cache. */
let cachedLanguage = ENGLISH;

/** Safe HTML for a description. Specs repeat themselves, so each distinct text is rendered once. */
export function renderDescription(text: string | undefined): string {
  if (!text) return "";
  if (cachedLanguage !== currentLanguage()) cache.clear();
  cachedLanguage = currentLanguage();
  let html = cache.get(text);
  if (html === undefined) {
    if (cache.size >= CACHE_LIMIT) cache.clear();
    html = markDirections(drawDiagrams(render(text)));
    cache.set(text, html);
  }
  return html;
}

/** The text of HTML that this package rendered. */
export const htmlToText = (html: string): string =>
  oneLine(
    markdown.utils.unescapeAll(
      html
        .replace(/<\/(?:p|li|h\d|t[dh]|div|pre)>|<(?:br|li)>/g, " ")
        .replace(/<[^>]*(?:>|$)/g, "")
        .replaceAll("\\", "&#92;"),
    ),
  ).trim();

/** The first paragraph of some HTML as one short line, for a list or a meta tag. */
export function excerpt(html: string, length = 160): string {
  const text = htmlToText(/<p>(.*?)<\/p>/s.exec(html.replace(/<blockquote.*?<\/blockquote>/gs, ""))?.[1] ?? html);
  return text.length <= length
    ? text
    : `${[...text.slice(0, 2 * length)].slice(0, length).join("").replace(/ \S*$/, "")}…`;
}
