/** The middle of the flow, which `build` and `dev` share: load → repair → model → emit. */
import type { Config } from "./config/resolve.ts";
import { addAsset, type Output } from "./emit/output.ts";
import { emitPublicFiles } from "./emit/public-files.ts";
import { emitShell, type Shell } from "./emit/shell.ts";
import type { Version } from "./emit/version.ts";
import { emitVersion, pagesOf } from "./emit/version-files.ts";
import { apiLinks, type Plan, type PlannedApi, type PlannedVersion } from "./load/plan.ts";
import { driverSpec } from "./model/driver-spec.ts";
import { buildModel } from "./model/model.ts";
import { buildNav } from "./model/nav.ts";
import { createSlicer } from "./model/slices.ts";
import { createBundler } from "./pages/bundler.ts";
import { emitCustomCss } from "./pages/custom-css.ts";
import { type AuthorPage, findPages } from "./pages/find-pages.ts";
import { type ProseTools, proseFor } from "./pages/prose.ts";
import { prepare } from "./prepare.ts";
import type { Problem } from "./problem.ts";
import { reportVersion, type VersionReport } from "./report.ts";

/** One run over a project. */
export interface Job {
  config: Config;
  plan: Plan;
  output: Output;
  problems: Problem[];
  onStep(step: string): void;
}

async function makeVersion(
  api: PlannedApi,
  planned: PlannedVersion,
  pages: AuthorPage[],
  tools: ProseTools,
  job: Job,
): Promise<Version> {
  const { id, url, folder } = planned;
  const { spec, download } = await prepare(planned.source, job.config, job.problems);
  const model = buildModel(spec, job.config.repair["group-by-path"]);
  const { nav, ...authored } = await proseFor(pages, model, url, tools);
  const slicer = createSlicer(
    driverSpec(model),
    (json) => job.config.base + addAsset(job.output, "packs/components.json", json),
  );
  const schemaUrl = (name: string) => model.schemas.get(name) && url + model.schemas.get(name)?.route;
  return { api: api.id, id, url, folder, model, download, slicer, schemaUrl, nav: buildNav(model, nav), ...authored };
}

/** Adds a whole site to the output, a version at a time, so that memory does not grow with their number. */
export async function makeSite(job: Job): Promise<{ shell: Shell; versions: VersionReport[] }> {
  const { config, plan, output, problems } = job;
  const styles = await emitCustomCss(config, output);
  const shell = await emitShell(config, { title: plan.title, apis: apiLinks(plan) }, { styles, scripts: [] }, output);
  const tools = {
    base: config.base,
    bundler: createBundler(config, shell.server),
    server: shell.server,
    output,
    problems,
  };

  const versions: VersionReport[] = [];
  for (const api of plan.apis) {
    const pages = findPages(api.pages, problems);
    for (const planned of api.versions) {
      job.onStep(`Building ${planned.folder.slice(0, -1)}`);
      const version = await makeVersion(api, planned, pages, tools, job);
      const fronts = planned.isDefault
        ? [...(api === plan.apis[0] ? [""] : []), ...(api.id ? [`${api.id}/`] : [])]
        : [];
      emitVersion(shell, version, pagesOf(version), fronts, output);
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
  return { shell, versions };
}
