/** The flow from a planned project to a site's files. `build`, `dev`, `check` and `export` all run it. */

import type { Problem } from "../base/problem.ts";
import { inLanguage } from "../base/translate.ts";
import { placePages } from "../content/attach.ts";
import { startAuthoring } from "../content/authoring.ts";
import { checkImports } from "../content/check-imports.ts";
import { bundleCustomCss } from "../content/custom-css.ts";
import { checkNarrowing, findPages } from "../content/find-pages.ts";
import { latestFolders } from "../deploy/deploy.ts";
import type { Deployment } from "../deploy/deployment.ts";
import type { PlannedVersion } from "../load/plan.ts";
import { apiLinks } from "../load/plan.ts";
import { withoutCaches } from "../model/model.ts";
import type { Version } from "../model/version.ts";
import { languageOutput } from "../output/language-output.ts";
import type { Output } from "../output/output.ts";
import { addFiles } from "../output/output.ts";
import { startChangelog } from "../render/changelog/changelog-files.ts";
import type { Followed } from "../render/html/prose.ts";
import type { Shell } from "../render/html/shell.ts";
import { emitShell } from "../render/html/shell.ts";
import { withSpecLogo } from "../render/html/spec-logo.ts";
import { emitMachineFiles, llmsSection } from "../render/machine-files.ts";
import type { Page } from "../render/page.ts";
import { emitPublicFiles } from "../render/public-files.ts";
import { emitVersion, listPages } from "../render/version-files.ts";
import type { Ingredients } from "./assemble-version.ts";
import { assembleVersion } from "./assemble-version.ts";
import type { Audit } from "./audit/audit.ts";
import type { IssuesPageReaders } from "./audit/issues-page.ts";
import { emitIssuesPages, ISSUES_ROUTE } from "./audit/issues-page.ts";
import { checkDescriptionLinks } from "./check-description-links.ts";
import { checkDescribedImages, checkDescriptions, type DescribedImage } from "./check-descriptions.ts";
import { startHidingChecks } from "./check-hiding.ts";
import { checkLinks, checkSiteLinks } from "./check-links.ts";
import { listDataInputs } from "./inputs.ts";
import type { Project } from "./project.ts";
import { prepareOrReuse } from "./project.ts";
import { emitRedirects } from "./redirects/emit-redirects.ts";
import { listMovedPages } from "./redirects/version-redirects.ts";
import type { SiteReport } from "./report.ts";
import { reportPages, reportVersion } from "./report.ts";

/** What a command wants beyond the site itself. */
export interface Extras {
  /** Collects coverage and findings. */
  audit?: Audit | undefined;
  /** Gives the audit a page in each version, and says who will see it. */
  issuesPage?: IssuesPageReaders | undefined;
  /** More scripts for every page. */
  scripts?: string[];
  /** A version to give back whole. The others are let go as soon as they are written. */
  keep?: PlannedVersion;
}

export interface BuiltSite extends SiteReport {
  shell: Shell;
  /** The old addresses that the host should redirect. */
  moved: Deployment["moved"];
  kept: Version | undefined;
}

/** What is remembered of a version after its files are written. */
const summarize = (version: Version, pages: Page[], planned: PlannedVersion) => ({
  report: reportVersion(version, planned.source.file),
  llms: llmsSection(version, planned.isDefault),
  urls: pages.map(({ route }) => version.url + route),
  movedPages: listMovedPages(version.folder, version.model),
});

/** Adds a whole site to the output, a version at a time, so that memory does not grow with their number. */
export function buildSite(
  project: Project,
  output: Output,
  problems: Problem[],
  extras: Extras = {},
): Promise<BuiltSite> {
  const { language } = project.config;
  return inLanguage(language, () => runSteps(project, languageOutput(output, language), problems, extras));
}

async function runSteps(project: Project, output: Output, problems: Problem[], extras: Extras): Promise<BuiltSite> {
  const { config, plan } = project;
  const { audit, issuesPage, scripts = [] } = extras;
  const authoring = startAuthoring(project.bundler);
  const hiding = startHidingChecks(config, project.bundler);
  const extraPages = issuesPage ? [{ label: "Issues", route: ISSUES_ROUTE }] : [];
  const summaries = new Map<PlannedVersion, ReturnType<typeof summarize>>();
  const siteLinks: Followed[] = [];
  const images: DescribedImage[] = [];
  const changelogUrls: string[] = [];
  const audited: Version[] = [];
  const placed = new Map<string, Set<string>>();
  let hidesSomething = false;
  let kept: Version | undefined;

  // 1. The files that every page shares.
  const css = await bundleCustomCss(config, problems);
  addFiles(output, css.files);
  const shell = await emitShell(
    config,
    { title: plan.title, apis: apiLinks(plan) },
    { styles: css.urls, scripts },
    output,
  );

  for (const api of plan.apis) {
    // 2. The author's pages.
    const authored = findPages(api.pages, problems);
    checkNarrowing(authored, plan, config, problems);
    const placedHere = placed.get(api.pages.folder ?? "") ?? new Set();
    if (api.pages.folder) placed.set(api.pages.folder, placedHere);

    const changelog = startChangelog(api, output);

    let previous: Ingredients["previous"];

    // This is a function of its own so that its variables, which hold the whole version, end with it.
    const addVersion = async (planned: PlannedVersion) => {
      project.loading.onStep?.(`Building ${planned.folder.slice(0, -1)}`);

      // 3. The spec: load, repair, shape and model.
      const prepared = await prepareOrReuse(project, planned, problems);

      // 4. The author's pages, laid over it.
      const reader = { api: planned.api, id: planned.id, audience: config.audience?.name };
      const placements = await placePages(authored, prepared, reader, authoring, problems);
      const ingredients = {
        planned,
        prepared,
        placements,
        previous,
        extraPages,
        hasChangelog: api.versions.length > 1,
      };
      const { version, links } = await assembleVersion(ingredients, config, authoring, output, problems);
      problems.push(...checkImports(placements, authored, project.bundler, reader.audience));

      // 5. The version's files, its audit, and what later steps need of it.
      const pages = listPages(version);
      siteLinks.push(...checkLinks(links, version, pages, authoring.checklist));
      const { spec } = prepared.model;
      const { file } = planned.source;
      for (const image of checkDescriptions(spec, file, problems)) images.push(image);
      for (const problem of checkDescriptionLinks(version, planned.source.file)) problems.push(problem);
      const versionShell = withSpecLogo(shell, { ...planned.source, info: spec.info }, config, output, problems);
      emitVersion(versionShell, version, pages, planned.fronts, output);
      changelog.add(version, versionShell);
      await audit?.add(version, prepared, planned.source.file);
      await hiding.add(planned, prepared, placements);
      summaries.set(planned, summarize(version, pages, planned));
      previous = { label: version.label, url: version.url, model: withoutCaches(version.model), marks: version.marks };
      for (const { page } of placements) placedHere.add(page.file);
      hidesSomething ||= prepared.hidesSomething;
      if (issuesPage) audited.push(version);
      if (planned === extras.keep) kept = version;
    };

    // Oldest first, since each version is compared with the one before.
    for (const planned of api.versions.toReversed()) {
      await addVersion(planned);
      await output.flush();
    }
    changelogUrls.push(...changelog.emit());
    await output.flush();
  }

  // 6. The files that are about the whole site, and the project's static files.
  const inOrder = plan.apis.flatMap(({ versions }) => versions).flatMap((planned) => summaries.get(planned) ?? []);
  const pageUrls = [...inOrder.flatMap(({ urls }) => urls), ...changelogUrls];
  emitMachineFiles(
    shell,
    inOrder.map(({ llms }) => llms),
    pageUrls,
    output,
  );
  if (audit && issuesPage)
    emitIssuesPages(audited, { audit, readers: issuesPage, shell, root: config.root }, output, problems);
  const staticFiles = emitPublicFiles(config, { inputs: listDataInputs(project), hidesSomething }, output, problems);

  // 7. The old addresses, now that it is known which are free.
  const { base, url, file } = config;
  const hasRules = config.deploy.target !== "static";
  const mayHide = hidesSomething || config.audiences !== undefined;
  const moved = emitRedirects(
    [...config.redirects, ...inOrder.flatMap(({ movedPages }) => movedPages)],
    { base, url, file, latest: latestFolders(plan), pageUrls, hasRules, mayHide },
    output,
    problems,
  );

  // 8. The checks that need every version.
  checkSiteLinks(siteLinks, { base, moved }, output, authoring.checklist);
  checkDescribedImages(images, config, output, problems);
  problems.push(...authoring.checklist.unticked());
  for (const problem of hiding.report()) problems.push(problem);
  return { shell, moved, versions: inOrder.map(({ report }) => report), pages: reportPages(placed), staticFiles, kept };
}
