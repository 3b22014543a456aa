/** An API's changelog: one page in its default version, a small page in each other that leads there, and the feed. */

import { t } from "../../base/translate.ts";
import type { PlannedApi } from "../../load/plan.ts";
import { CHANGELOG_ROUTE } from "../../model/changes/routes.ts";
import type { Version } from "../../model/version.ts";
import type { Output } from "../../output/output.ts";
import { documentRenderer } from "../html/document.ts";
import { redirectPage } from "../html/redirect-page.ts";
import type { Shell } from "../html/shell.ts";
import { markdownTwin } from "../machine-files.ts";
import { changelogPage } from "./changelog-page.ts";
import { feedPath, feedXml } from "./feed.ts";
import { type Release, summarizeRelease } from "./release.ts";

/** Collects an API's versions, oldest first, and then adds its changelog. An API with one version has none. */
export function startChangelog({ id, title, versions }: PlannedApi, output: Output) {
  const releases: Release[] = [];
  let home: { version: Version; shell: Shell; fronts: string[] } | undefined;
  return {
    add(version: Version, shell: Shell): void {
      const planned = versions.find((one) => one.id === version.id);
      if (!planned || versions.length < 2) return;
      releases.unshift(summarizeRelease(version, planned.source.version.date ?? planned.source.git?.date));
      if (planned.isDefault) home = { version, shell, fronts: planned.fronts };
    },

    /** Gives the addresses of the pages that it adds. */
    emit(): string[] {
      if (!home) return [];
      const { version, shell, fronts } = home;
      const { origin, site } = shell;
      const path = site.base + feedPath(id);
      const page = changelogPage(releases, origin ?? "", origin && path);
      const url = version.url + CHANGELOG_ROUTE;
      output.add(`${version.folder + CHANGELOG_ROUTE}index.html`, () => documentRenderer(shell, version)(page));
      output.add(`${version.folder + CHANGELOG_ROUTE}index.md`, () => markdownTwin(page, version));
      const others = versions.filter(({ isDefault }) => !isDefault).map(({ folder }) => folder);
      for (const folder of [...others, ...fronts.map((front) => `${front}latest/`)])
        output.add(`${folder + CHANGELOG_ROUTE}index.html`, () => redirectPage(url, page.title, page.summary));
      if (origin) {
        const latest = `${site.base}${id && `${id}/`}latest/${CHANGELOG_ROUTE}`;
        const head = { title: `${t("changelog.title")} · ${title}`, author: title, origin, path, page: latest };
        output.add(feedPath(id), () => feedXml(head, releases));
      }
      return [url];
    },
  };
}
