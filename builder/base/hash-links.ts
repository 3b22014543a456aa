/** Finds and changes the links that start with `#`, in Markdown and in HTML. */

/** Given a link's hash without the `#`, gives a new address, `null` to leave only the link's text, or nothing to keep it. */
export type Relink = (hash: string) => string | null | undefined;

const HTML_LINK = /(<a\s(?:[^<>]{0,500}?\s)?)href\s{0,9}=\s{0,9}(?:"#([^"<>]*)"|'#([^'<>]*)'|#([^\s"'<>]+))/gi;

/** Code comes first among the alternatives, so that a link which is shown as code is passed over. */
const MARKDOWN_LINK = new RegExp(
  [
    /^[ \t>]{0,12}(?<fence>`{3,9}|~{3,9})[^`\n]{0,200}\n[\s\S]*?(?:^[ \t>]{0,12}\k<fence>|$(?![\s\S]))/,
    /(?<!`)(?<ticks>`{1,3})(?!`)[^\n]{1,1000}?(?<!`)\k<ticks>(?!`)/,
    /(?<![!\\])\[(?<text>(?:[^[\]]|\[[^[\]]{0,200}\]){0,500})\]\( {0,9}(?:<#(?<angled>[^<>\n]{1,1000})>|#(?<bare>(?:[^\s()]|\([^\s()]{0,200}\)){1,1000}))(?<title> {1,9}(?:"[^"\n]{0,500}"|'[^'\n]{0,500}'))? {0,9}\)/,
    /^(?<label> {0,3}\[[^[\]\n]{1,500}\]: {0,9})<?#(?<defined>[^\s<>]+)>?(?<rest>.*)/,
    /(?<tag><[aA]\s[^<>]{0,2000}>)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);

/** Changes the `#` links of some HTML. A new address must need no escaping. */
export function relinkHtml(html: string, relink: Relink): string {
  if (!/href\s{0,9}=\s{0,9}["']?#/i.test(html)) return html;
  return html.replace(HTML_LINK, (whole, start: string, double?: string, single?: string, bare?: string) => {
    const address = relink((double ?? single ?? bare ?? "").replace(/&amp;|&#x26;/g, "&"));
    return address === undefined ? whole : address === null ? start.trimEnd() : `${start}href="${address}"`;
  });
}

/** Changes the `#` links of some Markdown: inline links, definitions and `<a>` tags, but nothing in code. */
export function relinkMarkdown(markdown: string, relink: Relink): string {
  if (!/[(<"'=:] {0,9}#/.test(markdown)) return markdown;
  return markdown.replace(MARKDOWN_LINK, (whole, ...found) => {
    const { text, angled, bare, title = "", label, defined, rest, tag }: Partial<Record<string, string>> = found.at(-1);
    if (tag) return relinkHtml(tag, relink);
    const hash = angled ?? bare ?? defined;
    const address = hash === undefined ? undefined : relink(hash.replace(/\\([_~()*&])/g, "$1"));
    if (address === undefined) return whole;
    if (address === null) return text ?? "";
    return label ? label + address + rest : `[${text}](${address}${title})`;
  });
}
