/** The middle of the flow, which `build` and `dev` share: each version's spec and pages become files. */
import type { Config } from "./config/resolve.ts";
import type { Output } from "./emit/output.ts";
import { emitPublicFiles } from "./emit/public-files.ts";
import { emitShell, type Shell } from "./emit/shell.ts";
import { emitVersion, pagesOf } from "./emit/version-files.ts";
import { apiLinks, type Plan } from "./load/plan.ts";
import type { Source } from "./load/source.ts";
import { makeVersion } from "./make-version.ts";
import type { Bundler } from "./pages/bundler.ts";
import { checkLinks, checkSiteLinks, type Followed } from "./pages/check-links.ts";
import { createChecklist } from "./pages/checklist.ts";
import { emitCustomCss } from "./pages/custom-css.ts";
import { checkNarrowing, findPages } from "./pages/find-pages.ts";
import type { Prepared } from "./prepare.ts";
import type { Problem } from "./problem.ts";
import { reportVersion, type VersionReport } from "./report.ts";

/** One run over a project. */
export interface Job {
  config: Config;
  plan: Plan;
  output: Output;
  problems: Problem[];
  bundler: Bundler;
  prepare(source: Source): Promise<Prepared>;
  /** More scripts for every page. */
  scripts?: string[];
  onStep?(step: string): void;
}

/** Adds a whole site to the output, a version at a time, so that memory does not grow with their number. */
export async function makeSite(job: Job): Promise<{ shell: Shell; versions: VersionReport[] }> {
  const { config, plan, output, problems, bundler, scripts = [] } = job;
  const styles = await emitCustomCss(config, output);
  const shell = await emitShell(config, { title: plan.title, apis: apiLinks(plan) }, { styles, scripts }, output);
  const checklist = createChecklist();
  const tools = { origin: shell.origin, server: shell.server, bundler, checklist, output, problems };
  const versions: VersionReport[] = [];
  const siteLinks: Followed[] = [];

  for (const api of plan.apis) {
    const authored = findPages(api.pages, problems);
    checkNarrowing(authored, plan, problems);
    for (const planned of api.versions) {
      job.onStep?.(`Building ${planned.folder.slice(0, -1)}`);
      const { version, links } = await makeVersion(planned, await job.prepare(planned.source), authored, config, tools);
      const pages = pagesOf(version);
      const fronts = planned.isDefault
        ? [...(api === plan.apis[0] ? [""] : []), ...(api.id ? [`${api.id}/`] : [])]
        : [];
      siteLinks.push(...checkLinks(links, version, pages, checklist));
      emitVersion(shell, version, pages, fronts, output);
      versions.push(reportVersion(version, planned.source.file));
      await output.flush();
    }
  }
  emitPublicFiles(
    config,
    versions.map(({ spec }) => spec),
    output,
    problems,
  );
  checkSiteLinks(siteLinks, config.base, output, checklist);
  problems.push(...checklist.unticked());
  return { shell, versions };
}
