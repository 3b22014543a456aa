import { splitCode } from "../../../site/data/code-tokens.ts";
import { escapeHtml, type Html, html, trusted } from "../../base/html.ts";

/** Quotes need no escape between tags, and as entities they would make JSON half as long again. */
const escapeText = (text: string) => (/[&<>]/.test(text) ? escapeHtml(text).replaceAll("&quot;", '"') : text);

/** A sample of a body, in colour. */
export function codeHtml(source: string, language: string): Html {
  let markup = "";
  for (const [text, tag] of splitCode(source, language))
    markup += tag ? `<${tag}>${escapeText(text)}</${tag}>` : escapeText(text);
  return html`<pre tabindex="0" class="code ${language}"><code>${trusted(markup)}</code></pre>`;
}
