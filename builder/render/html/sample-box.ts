/** The boxes of the sample column. Their tabs are radio buttons and their menus are read by CSS, so they need no script. */

import { externalLink, type Html, html, type Piece } from "../../base/html.ts";
import { t, tHtml } from "../../base/translate.ts";
import type { BodySample } from "../../model/body-samples.ts";
import type { AddAsset } from "../../model/version.ts";
import { codeHtml } from "./code-html.ts";
import { describedHtml } from "./fields-html.ts";

/** site/styles/sample-box.css has a rule for each of a menu's first 12 entries. The last entry shows all that are left. */
const MENU_ENTRIES = 12;

/** The link to all of an example that is cut. XML is served as text, since a browser would run a script in it. */
function wholeLinkHtml({ whole, language }: BodySample, addAsset: AddAsset): Html {
  const url = addAsset(`examples/example.${language === "json" ? "json" : "txt"}`, whole);
  return html`<p><a href="${url}" data-whole="${language}">${t("samples.showWhole")}</a></p>`;
}

function sampleHtml(sample: BodySample, addAsset: AddAsset): Html {
  const { description, url, text, language, cut } = sample;
  return html`${describedHtml(description)}${url && html`<p>${tHtml("operation.exampleAt", { url: externalLink(url, url) })}</p>`}
    ${text && codeHtml(text, language)}${cut && wholeLinkHtml(sample, addAsset)}`;
}

/** One of some samples at a time, below a menu of them. A menu with one choice is a label. */
export function sampleMenuHtml(samples: BodySample[], addAsset: AddAsset): Piece {
  const typeLists = new Set(samples.map(({ types }) => types.join()));
  const name = ({ title, types }: BodySample) =>
    [title, (!title || typeLists.size > 1) && types.join(", ")].filter(Boolean).join(" · ");
  const [first] = samples;
  if (!first) return undefined;
  if (samples.length === 1) {
    const label = [first.types.join(", "), first.title].filter(Boolean).join(" · ");
    return html`${label && html`<header>${label}</header>`}${sampleHtml(first, addAsset)}`;
  }
  const listed = samples.length > MENU_ENTRIES ? samples.slice(0, MENU_ENTRIES - 1) : samples;
  const rest = samples.slice(listed.length);
  return html`<header>${typeLists.size === 1 && first.title && first.types.join(", ")}<select aria-label="${t("fact.example")}">
      ${listed.map((sample) => html`<option>${name(sample)}</option>`)}${rest.length > 0 && html`<option>+${rest.length}</option>`}
    </select></header>
    ${listed.map((sample) => html`<section>${sampleHtml(sample, addAsset)}</section>`)}
    ${rest.length > 0 && html`<section>${rest.map((sample) => html`<header>${name(sample)}</header>${sampleHtml(sample, addAsset)}`)}</section>`}`;
}

/** A tab of a box. `status` is the first digit of a response's code, which colours the tab. */
export interface Tab {
  label: string;
  status?: string;
  content: Piece;
}

/** A box with a title and a row of tabs. A lone tab is a label. `name` tells the box from the page's others. */
export function sampleBoxHtml(name: string, title: string, tabs: Tab[]): Piece {
  const tabHtml = ({ label, status, content }: Tab, index: number) => {
    const tone = status && html` data-status="${status}"`;
    const handle =
      tabs.length > 1
        ? html`<label${tone}><input type="radio" name="${name}"${index === 0 && html` checked`}>${label}</label>`
        : label && html`<span${tone}>${label}</span>`;
    return html`${handle}<div>${content}</div>`;
  };
  return (
    tabs.length > 0 &&
    html`<div class="sample-box" role="group" aria-label="${title}" data-box="${name}"><b>${title}</b>${tabs.map(tabHtml)}<button type="button" data-copy aria-label="${t("shell.copyCode")}"></button></div>`
  );
}

/** A box that is closed until the reader opens it. */
export const foldHtml = (title: string, content: Piece): Html =>
  html`<details class="sample-fold"><summary>${title}</summary>${content}</details>`;
