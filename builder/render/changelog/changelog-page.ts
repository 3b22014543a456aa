import { html, trusted } from "../../base/html.ts";
import { blocks, markdownText } from "../../base/markdown.ts";
import { currentLanguage, t } from "../../base/translate.ts";
import { CHANGELOG_ROUTE } from "../../model/changes/routes.ts";
import type { Page } from "../page.ts";
import type { Release } from "./release.ts";

/** The day as it was written, whatever the time zone of the build. */
const readDay = (date: string) => date.slice(0, 10);

const dateHtml = (date: string) =>
  html`<time datetime="${readDay(date)}">${new Date(readDay(date)).toLocaleDateString(currentLanguage().tag, { dateStyle: "long", timeZone: "UTC" })}</time>`;

/** The page of all of an API's releases, newest first. `feed` is the feed's address, if it has one. */
export function changelogPage(releases: Release[], origin: string, feed: string | undefined): Page {
  const summary = t("changelog.summary");
  const nameWhole = ({ label }: Release) => t("changelog.whole", { version: label });
  return {
    kind: "list",
    route: CHANGELOG_ROUTE,
    title: t("changelog.title"),
    summary,
    lead: () => html`<p class="lead">${summary}${feed && html` <a href="${feed}">${t("changelog.feed")}</a>`}</p>`,
    body: () =>
      releases.map(
        (release) => html`<section class="release"><h2 id="${release.id}">${release.title}</h2>
          <p class="release-facts">${release.date && dateHtml(release.date)}<a href="${release.url}">${nameWhole(release)}</a></p>
          ${trusted(release.html)}</section>`,
      ),
    markdownLead: summary,
    markdown: () =>
      blocks(
        ...releases.flatMap((release) => [
          `## ${markdownText(release.title)}${release.date ? ` (${readDay(release.date)})` : ""}`,
          release.markdown,
          `[${markdownText(nameWhole(release))}](${origin}${release.url}index.md)`,
        ]),
      ),
  };
}
