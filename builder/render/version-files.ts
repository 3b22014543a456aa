import { LINK_TARGETS } from "../../site/data/old-links.ts";
import { toBrowserJson } from "../base/big-integer.ts";
import { html } from "../base/html.ts";
import { jsonPieces } from "../base/json-pieces.ts";
import { once } from "../base/once.ts";
import { t } from "../base/translate.ts";
import type { Version } from "../model/version.ts";
import type { Output } from "../output/output.ts";
import { DOWNLOADS } from "./downloads/downloads.ts";
import { driverSpec } from "./driver-spec/driver-spec.ts";
import { documentRenderer } from "./html/document.ts";
import { redirectPage } from "./html/redirect-page.ts";
import type { Shell } from "./html/shell.ts";
import { listLinkTargets } from "./links/link-targets.ts";
import { relinkSpec } from "./links/relink.ts";
import { joinLlmsFull, LLMS_FULL, llmsFullPart, llmsFullPointer, markdownTwin } from "./machine-files.ts";
import type { Page } from "./page.ts";
import { changesPage } from "./pages/changes-page.ts";
import { overviewPage } from "./pages/overview-page.ts";
import { referencePages, WHOLE_SPEC } from "./pages/reference-pages.ts";
import { searchEntries } from "./search/search-index.ts";

/** Every page of a version. */
export function listPages(version: Version): Page[] {
  const guides = version.guides.map(({ route, title, section, editUrl }): Page => {
    const description = version.prose.get(route)?.[0]?.description;
    return {
      kind: "guide",
      route,
      title,
      summary: title,
      kicker: section,
      markdownLead: description,
      lead: () => description && html`<p class="lead">${description}</p>`,
      body: () => editUrl && html`<p class="edit-link"><a href="${editUrl}">${t("page.edit")}</a></p>`,
    };
  });
  return [overviewPage(version), ...guides, changesPage(version), ...referencePages(version)];
}

const missingPage = ({ url }: Version): Page => ({
  kind: "missing",
  route: "",
  title: t("missing.title"),
  summary: t("missing.summary"),
  kicker: "404",
  noTwin: true,
  body: () => html`<p class="lead">${t("missing.lead")}</p>
    <p class="actions"><a class="button" href="${url}">${t("missing.action")}</a></p>`,
});

/** Adds a version's pages and downloads. `fronts` are the folders whose own address and `latest/` lead to it. */
export function emitVersion(shell: Shell, version: Version, pages: Page[], fronts: string[], output: Output): void {
  const { folder, model } = version;
  const render = documentRenderer(shell, version);
  const fullParts = new Map(pages.map((page) => [page, once(() => llmsFullPart(page, version))]));
  for (const [page, fullPart] of fullParts) {
    const twin = () => {
      // The page's part of llms-full.txt is made now, while the page's facts are at hand.
      fullPart();
      return markdownTwin(page, version);
    };
    const path = `${decodeURIComponent(page.route)}index.html`;
    output.add(folder + path, () => render(page));
    output.add(`${folder + decodeURIComponent(page.route)}index.md`, twin);
    for (const front of fronts) {
      if (page.kind === "overview") output.add(`${front}index.md`, twin);
      output.add(`${front}latest/${path}`, () => redirectPage(version.url + page.route, page.title, page.summary));
      if (page.kind === "overview") output.add(front + path, () => render(page));
    }
  }
  if (fronts.includes("")) output.add("404.html", () => render(missingPage(version)));

  for (const [name, { make }] of Object.entries(DOWNLOADS))
    output.addLarge([folder + name, ...fronts.map((front) => `${front}latest/${name}`)], () => make(version));
  output.addLarge([folder + LLMS_FULL], () => joinLlmsFull([...fullParts.values()].map((part) => part())));
  for (const front of fronts) output.add(`${front}latest/${LLMS_FULL}`, () => llmsFullPointer(version));
  output.add(`${folder}search.json`, () => JSON.stringify(searchEntries(version)));
  output.add(folder + LINK_TARGETS, () => JSON.stringify(listLinkTargets(model)));
  output.add(`${folder}nav.json`, () => JSON.stringify(version.nav));
  output.addLarge([folder + WHOLE_SPEC], () => {
    const spec = version.whole();
    return spec === version.displayed
      ? version.slicer.whole()
      : jsonPieces(relinkSpec(driverSpec({ ...model, spec }), version), toBrowserJson);
  });
}
