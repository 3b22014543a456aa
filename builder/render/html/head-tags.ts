import { type Html, html, trusted } from "../../base/html.ts";
import type { HeadTag } from "../../config/head-schema.ts";

/** An address from the config. One that starts with `/` is from the site's root, and so gets the base path. */
export const withBase = (href: string, base: string): string =>
  /^\/(?!\/)/.test(href) && !href.startsWith(base) ? base + href.slice(1) : href;

/** One of the config's `head` tags. Its content is the author's own code, and is not escaped. */
export function headTagHtml({ tag, attrs, content = "" }: HeadTag, base: string): Html {
  const attributes = Object.entries(attrs).map(([name, value]) => {
    if (typeof value === "boolean") return value && html` ${name}`;
    return html` ${name}="${name === "src" || name === "href" ? withBase(String(value), base) : value}"`;
  });
  return html`<${tag}${attributes}>${tag !== "meta" && tag !== "link" && html`${trusted(content)}</${tag}>`}`;
}
