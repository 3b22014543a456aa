import { resolve } from "node:path";
import { followLinks } from "../base/files/identity.ts";
import { isInside } from "../base/paths.ts";
import { BuildError, counted, distinct, fail, failOnErrors, type Problem } from "../base/problem.ts";
import { publicFolder } from "../config/public-folder.ts";
import type { Config, ProjectOptions } from "../config/resolve.ts";
import type { TargetName } from "../config/target-names.ts";
import { checkDeploy, checkLimits, emitDeployment, siteOutput } from "../deploy/deploy.ts";
import { diskOutput } from "../output/disk-output.ts";
import { openOutputFolder } from "../output/output-folder.ts";
import { writeWhole } from "../output/write-whole.ts";
import { createAudit } from "../pipeline/audit/audit.ts";
import { buildSite } from "../pipeline/build-site.ts";
import { failIfHoldsInput, failIfInput, listInputs } from "../pipeline/inputs.ts";
import { loadConfig } from "../pipeline/load-config.ts";
import { openProject } from "../pipeline/project.ts";
import { type Report, type SiteReport, toReport } from "../pipeline/report.ts";
import { DEFAULT_OUT, noteSharedDist } from "./out-folder.ts";
import { checkReportPath, holdsOtherData, REPORT_HINT } from "./report-file.ts";

export interface BuildOptions extends ProjectOptions {
  /** The folder to write. Default: the config's `out`, else `dist`. */
  out?: string | undefined;
  /** Fail on warnings too. */
  strict?: boolean | undefined;
  /** A file to write the report to, whether the build succeeds or not. */
  report?: string | undefined;
  /** Stops the build, leaving the previous site as it was. */
  signal?: AbortSignal | undefined;
  /** Told of each step, and of the number of files written so far. */
  onProgress?: ((progress: { step: string; files: number }) => void) | undefined;
}

export interface BuildResult extends Report {
  /** The absolute path of the folder that was written. */
  out: string;
  /** The host that it is for, and the commands that deploy it from that folder. */
  deploy: { target: TargetName; auth: boolean; next: string[] };
  files: number;
  bytes: number;
}

function failOnWarnings(problems: Problem[]): void {
  const warnings = distinct(problems).filter(({ severity }) => severity === "warning").length;
  if (warnings > 0)
    fail("strict", `--strict was given, and there ${warnings === 1 ? "is" : "are"} ${counted(warnings, "warning")}.`);
}

/** What a build has read so far. It outlives a failure, since the report is written then too. */
interface Read {
  config?: Config;
  inputs: Set<string>;
  imported: Set<string>;
  /** Whether the build got far enough to know all of its inputs. */
  isComplete?: boolean;
}

/** The site, then the host's files, all into a staging folder that replaces `out` if nothing failed. */
async function buildAndSwap(options: BuildOptions, config: Config, out: string, read: Read, problems: Problem[]) {
  const progress = { step: "", files: 0 };
  const tell = (change: Partial<typeof progress>) => options.onProgress?.({ ...Object.assign(progress, change) });

  const staticFolder = publicFolder(config);
  if (staticFolder && (isInside(staticFolder, out) || isInside(followLinks(staticFolder), followLinks(out)))) {
    fail("output-folder", "The output folder is inside the folder of static files.", {
      file: out,
      hint: "Choose another with --out or the config key out, or set public: false.",
    });
  }
  checkDeploy(config, problems);
  const folder = openOutputFolder(out);
  const output = diskOutput(folder.staging, options.signal, (files) => tell({ files }));
  try {
    const onStep = (step: string) => tell({ step });
    onStep("Reading specs");
    const project = await openProject(config, problems, { signal: options.signal, onStep }, read);
    const { plan } = project;
    const auditing = config.issuesPage ? { audit: createAudit(config), issuesPage: "published" as const } : {};
    const { versions, pages, staticFiles, shell, moved } = await buildSite(
      project,
      siteOutput(output, config, plan),
      problems,
      auditing,
    );
    read.isComplete = true;
    await output.flush();
    const written = [...output.sizes.keys()];
    const next = emitDeployment(config, plan, { inlineScript: shell.bootScript, moved, written }, output);
    await output.flush();
    checkLimits(config.deploy.target, output.sizes, problems);

    failOnErrors(problems);
    if (options.strict) failOnWarnings(problems);
    options.signal?.throwIfAborted();
    const inputs = listInputs(project);
    failIfHoldsInput(out, inputs);
    if (options.report !== undefined)
      failIfInput(resolve(options.cwd ?? ".", options.report), inputs, "report", REPORT_HINT);
    folder.commit(output.sizes.keys());
    return {
      site: { versions, pages, staticFiles },
      deploy: { target: config.deploy.target, auth: config.deploy.auth === "basic", next },
      files: output.sizes.size,
      bytes: [...output.sizes.values()].reduce((sum, size) => sum + size, 0),
    };
  } finally {
    await output.close();
    folder.close();
  }
}

/** Builds a site. Bad input rejects with a `BuildError`, and leaves the previous site whole. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  const cwd = resolve(options.cwd ?? ".");
  const problems: Problem[] = [];

  const read: Read = { inputs: new Set(), imported: new Set() };
  const reportFile = options.report === undefined ? undefined : resolve(cwd, options.report);

  const report = (site: Partial<SiteReport>) => {
    const written = toReport(site, distinct(problems), cwd);
    if (reportFile === undefined) return written;
    const { config } = read;
    const named = [...(options.specs ?? []), options.config].flatMap((path) =>
      typeof path === "string" ? resolve(cwd, path) : [],
    );
    failIfInput(reportFile, [...named, ...(config ? listInputs({ ...read, config }) : [])], "report", REPORT_HINT);
    if (!read.isComplete && holdsOtherData(reportFile)) {
      const message =
        "The build stopped before it could tell whether this is one of the project's own sources, so it was not replaced.";
      problems.push({ code: "report", severity: "error", message, hint: REPORT_HINT, file: reportFile });
      return toReport(site, distinct(problems), cwd);
    }
    writeWhole(reportFile, `${JSON.stringify(written, null, 2)}\n`);
    return written;
  };

  const reportFailure = (error: unknown): never => {
    if (!(error instanceof BuildError)) throw error;
    if (error.problems !== problems) problems.push(...error.problems);
    throw new BuildError(report({}).problems);
  };
  const chooseOut = (config?: Config) => {
    const folder = resolve(cwd, options.out ?? config?.out ?? DEFAULT_OUT);
    if (reportFile !== undefined) checkReportPath(reportFile, folder);
    return folder;
  };

  const config = await loadConfig(options, problems).catch((error) => {
    // A broken config is reported too, but only to a path where a report may go.
    chooseOut();
    return reportFailure(error);
  });
  read.config = config;
  const out = chooseOut(config);
  if ((options.out ?? config.out) === undefined) problems.push(...noteSharedDist(cwd));
  const { site, ...size } = await buildAndSwap(options, config, out, read, problems).catch(reportFailure);
  return { ...report(site), out, ...size };
}
