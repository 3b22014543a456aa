/** The middle of the flow, which `build` and `dev` share: each version's spec and pages become files. */

import type { Problem } from "../base/problem.ts";
import type { Config } from "../config/resolve.ts";
import type { Bundler } from "../content/bundler.ts";
import { createChecklist } from "../content/checklist.ts";
import { emitCustomCss } from "../content/custom-css.ts";
import { checkNarrowing, findPages } from "../content/find-pages.ts";
import { apiLinks, type Plan, type PlannedVersion } from "../load/plan.ts";
import type { Version } from "../model/version.ts";
import type { Output } from "../output/output.ts";
import { documentRenderer } from "../render/html/document.ts";
import { emitShell, type Shell } from "../render/html/shell.ts";
import { emitMachineFiles, llmsSection } from "../render/machine-files.ts";
import { emitPublicFiles } from "../render/public-files.ts";
import { emitVersion, pagesOf } from "../render/version-files.ts";
import { type Ingredients, makeVersion } from "./assemble-version.ts";
import type { Audit } from "./audit/audit.ts";
import { ISSUES_ROUTE, issuesPage } from "./audit/issues-page.ts";
import { checkLinks, checkSiteLinks, type Followed } from "./check-links.ts";
import type { Prepared } from "./prepare-spec.ts";
import { reportVersion, type VersionReport } from "./report.ts";

/** One run over a project. */
export interface Job {
  config: Config;
  plan: Plan;
  output: Output;
  problems: Problem[];
  /** The files that specs are made from, which fills as they are read. None is published as it is. */
  inputs: Set<string>;
  bundler: Bundler;
  prepare(version: PlannedVersion): Promise<Prepared>;
  audit?: Audit | undefined;
  /** Whether the audit gets a page, and who will see it. */
  issuesPage?: "published" | "private" | undefined;
  /** More scripts for every page. */
  scripts?: string[];
  onStep?: ((step: string) => void) | undefined;
  onVersion?(version: Version): void;
}

function emitIssuesPage(job: Job, shell: Shell, version: Version, audit: Audit): void {
  const findings = audit.findings();
  // A problem with a source can name what the site hides, so a published page then keeps to coverage.
  const shown = () => (job.issuesPage === "published" && audit.hidesSomething() ? [] : [...job.problems, ...findings]);
  const page = issuesPage(version, audit, shown, job.config.root);
  job.output.add(`${version.folder}${ISSUES_ROUTE}index.html`, () => documentRenderer(shell, version)(page));
}

/** Adds a whole site to the output, a version at a time, so that memory does not grow with their number. */
export async function makeSite(job: Job): Promise<{ shell: Shell; versions: VersionReport[] }> {
  const { config, plan, output, problems, bundler, audit, scripts = [] } = job;
  const styles = await emitCustomCss(config, output);
  const shell = await emitShell(config, { title: plan.title, apis: apiLinks(plan) }, { styles, scripts }, output);
  const checklist = createChecklist();
  const tools = {
    origin: shell.origin,
    server: shell.server,
    bundler,
    checklist,
    withheld: new Set<string>(),
    output,
    problems,
  };
  const made = new Map<PlannedVersion, { report: VersionReport; llms: string; urls: string[] }>();
  const siteLinks: Followed[] = [];
  /** The issues pages wait until every problem is known. */
  const audited: Version[] = [];

  for (const api of plan.apis) {
    const authored = findPages(api.pages, problems);
    checkNarrowing(authored, plan, config, problems);
    // Oldest first, since each version is compared with the one before.
    let previous: Ingredients["previous"];
    for (const planned of api.versions.toReversed()) {
      job.onStep?.(`Building ${planned.folder.slice(0, -1)}`);
      const prepared = await job.prepare(planned);
      const extraPages = job.issuesPage ? [{ label: "Issues", route: ISSUES_ROUTE }] : [];
      const { version, links } = await makeVersion(
        { planned, prepared, pages: authored, previous, extraPages },
        config,
        tools,
      );
      previous = { label: version.label, url: version.url, model: version.model };
      const pages = pagesOf(version);
      siteLinks.push(...checkLinks(links, version, pages, checklist));
      emitVersion(shell, version, pages, planned.fronts, output);
      made.set(planned, {
        report: reportVersion(version, planned.source.file),
        llms: llmsSection(version, planned.isDefault),
        urls: pages.map(({ route }) => version.url + route),
      });
      await audit?.add(version, prepared, planned.source.file);
      if (job.issuesPage) audited.push(version);
      job.onVersion?.(version);
      await output.flush();
    }
  }
  const inOrder = plan.apis.flatMap(({ versions }) => versions).flatMap((planned) => made.get(planned) ?? []);
  emitMachineFiles(
    shell,
    inOrder.map(({ llms }) => llms),
    inOrder.flatMap(({ urls }) => urls),
    output,
  );
  if (audit) for (const version of audited) emitIssuesPage(job, shell, version, audit);
  emitPublicFiles(
    config,
    [...job.inputs, ...plan.apis.map(({ pages }) => pages.folder), ...(config.file ? [config.file] : [])],
    output,
    problems,
  );
  checkSiteLinks(siteLinks, config.base, output, checklist);
  problems.push(...checklist.unticked());
  return { shell, versions: inOrder.map(({ report }) => report) };
}
