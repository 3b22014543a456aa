import { html, type Piece } from "../../base/html.ts";
import { t } from "../../base/translate.ts";
import type { CodeSample } from "../snippets/code-samples.ts";

/** Strings get a colour. A full highlighter would take longer than the rest of a large build. */
const highlighted = (source: string): Piece =>
  source
    .split(/((?<!\\)'(?:[^'\\]|\\.)*'|"(?:[^"\\\n]|\\.)*")/s)
    .map((part, index) => (index % 2 ? html`<i>${part}</i>` : part));

/** Request samples behind a row of radio buttons, which need no script to work as tabs. */
export function samplesHtml(samples: CodeSample[]): Piece {
  const panel = ({ label, source }: CodeSample, index: number) =>
    html`<label><input type="radio" name="sample"${index === 0 && html` checked`}>${label}</label>
      <div class="code-block"><pre tabindex="0"><code>${highlighted(source)}</code></pre><button type="button" data-copy aria-label="${t("shell.copyCode")}"></button></div>`;
  return (
    samples.length > 0 &&
    html`<div class="samples" role="group" aria-label="${t("operation.requestSamples")}">${samples.map(panel)}</div>`
  );
}
