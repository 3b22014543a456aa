import type { CarriedRequest } from "../../../site/samples/carried-request.ts";
import { html, inScript, type Piece } from "../../base/html.ts";
import { t } from "../../base/translate.ts";
import type { CodeSample, CodeSamples } from "../snippets/code-samples.ts";
import { colouredHtml } from "./code-html.ts";

/** A radio button, and its sample if the build wrote it. Those need no script to work as tabs. */
function tabHtml({ id, label, source, isWritten }: CodeSample, index: number): Piece {
  if (source === undefined)
    return html`<label class="needs-script"><input type="radio" name="sample" value="${id}">${label}</label>`;
  return html`<label><input type="radio" name="sample" value="${id}" data-${isWritten ? "written" : "prerendered"}${index === 0 && html` checked`}>${label}</label>
    <div class="code-block"><pre tabindex="0"><code>${colouredHtml(source, "request")}</code></pre><button type="button" data-copy aria-label="${t("shell.copyCode")}"></button></div>`;
}

const selectHtml = (name: string, title: string, labels: string[], chosen = 0): Piece =>
  labels.length > 1 &&
  html`<select name="${name}" aria-label="${title}">${labels.map((label, index) => html`<option${index === chosen && html` selected`}>${label}</option>`)}</select>`;

function choicesHtml({ servers, examples }: NonNullable<CodeSamples["request"]>): Piece {
  const listLabels = (choices: { label: string }[]) => choices.map(({ label }) => label);
  const sent = examples.findIndex(({ body }) => !body);
  const selects = [
    selectHtml("server", t("operation.sampleServer"), listLabels(servers)),
    selectHtml("example", t("operation.sampleExample"), listLabels(examples), sent),
  ];
  return selects.some(Boolean) && html`<div class="sample-choices needs-script">${selects}</div>`;
}

/** The request that the browser writes the other samples from. */
function requestHtml({ wire, servers, examples }: NonNullable<CodeSamples["request"]>): Piece {
  const carried: CarriedRequest = {
    wire,
    servers: servers.length > 0 ? servers.map(({ url, template }) => ({ url, template })) : undefined,
    examples: examples.length > 0 ? examples.map(({ name, body }) => ({ name, body })) : undefined,
  };
  // U+E000 marks a large integer. As an escape, it survives tools that drop private-use characters.
  return html`<script type="application/json">${inScript(JSON.stringify(carried).replaceAll("\uE000", "\\ue000"))}</script>`;
}

/**
 * The request samples, which site/samples/sample-box.ts takes over. The script stands before the selectors, since CSS
 * takes a `div` right after a tab for its panel.
 */
export const samplesHtml = ({ tabs, request }: CodeSamples): Piece =>
  tabs.length > 0 &&
  html`<sample-box class="samples" role="group" aria-label="${t("operation.requestSamples")}">
    ${tabs.map(tabHtml)}${request && [requestHtml(request), choicesHtml(request)]}
  </sample-box>`;
