import { splitCode } from "../../../site/data/code-tokens.ts";
import { escapeHtml, flat, type Html, html, trusted } from "../../base/html.ts";
import { remember } from "../../base/once.ts";

/** The characters that fit on a line of the sample column. */
const LINE = 52;

/** Quotes need no escape between tags, and as entities they would make JSON half as long again. */
const escapeText = (text: string) => (/[&<>]/.test(text) ? escapeHtml(text).replaceAll("&quot;", '"') : text);

/** Code with its strings and constants marked. `language` is as `splitCode` takes it. */
export function colouredHtml(source: string, language: string): Html {
  let markup = "";
  for (const [text, tag] of splitCode(source, language))
    markup += tag ? `<${tag}>${escapeText(text)}</${tag}>` : escapeText(text);
  return trusted(markup);
}

/** A line that will wrap is a `u`, which keeps its later rows indented. The class says how far, for a deep line. */
function lineHtml(line: string, language: string): Html {
  const coloured = colouredHtml(line, language);
  const indent = line.length > LINE ? line.search(/[^ ]/) : 0;
  if (indent < 1) return coloured;
  return html`<u${indent > 4 && trusted(indent > 8 ? " class=d3" : " class=d2")}>${coloured}</u>`;
}

/** The samples of one API have most of their lines in common. */
const getLineWriter = remember((language: string) => remember((line: string) => flat(lineHtml(line, language))));

function writeCode(source: string, language: string): Html {
  const lines = (source.match(/[^\n]*\n|[^\n]+/g) ?? []).map(getLineWriter(language));
  return flat(html`<pre tabindex="0" class="code ${language}"><code>${lines}</code></pre>`);
}

/** Neighbouring pages show the same errors and resources, so the last few hundred samples are kept. */
const getCodeWriter = remember((language: string) => remember((source: string) => writeCode(source, language), 300));

/** A sample of a body, in colour. */
export const codeHtml = (source: string, language: string): Html => getCodeWriter(language)(source);
