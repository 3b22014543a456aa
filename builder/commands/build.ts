import { resolve } from "node:path";
import { isInside } from "../base/paths.ts";
import { BuildError, counted, distinct, fail, failOnErrors, type Problem } from "../base/problem.ts";
import { publicFolder } from "../config/public-folder.ts";
import type { ProjectOptions } from "../config/resolve.ts";
import type { TargetName } from "../config/target-names.ts";
import { checkDeploy, checkLimits, emitDeployment, siteOutput } from "../deploy/deploy.ts";
import { diskOutput } from "../output/disk-output.ts";
import { openOutputFolder } from "../output/output-folder.ts";
import { writeWhole } from "../output/write-whole.ts";
import { createAudit } from "../pipeline/audit/audit.ts";
import { buildSite } from "../pipeline/build-site.ts";
import { loadConfig } from "../pipeline/load-config.ts";
import { openProject } from "../pipeline/project.ts";
import { type Report, toReport, type VersionReport } from "../pipeline/report.ts";

export interface BuildOptions extends ProjectOptions {
  /** The folder to write. Default: `dist`. */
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

/** Config, then the site, then the host's files, all into a staging folder that replaces `out` if nothing failed. */
async function buildAndSwap(options: BuildOptions, out: string, problems: Problem[]) {
  const progress = { step: "", files: 0 };
  const tell = (change: Partial<typeof progress>) => options.onProgress?.({ ...Object.assign(progress, change) });

  const config = await loadConfig(options, problems);
  if (isInside(publicFolder(config) ?? resolve(out, "none"), out)) {
    fail("output-folder", "The output folder is inside the folder of static files.", {
      file: out,
      hint: "Choose another with --out, or set public: false.",
    });
  }
  checkDeploy(config, problems);
  const folder = openOutputFolder(out);
  const output = diskOutput(folder.staging, options.signal, (files) => tell({ files }));
  try {
    const onStep = (step: string) => tell({ step });
    onStep("Reading specs");
    const project = await openProject(config, problems, { signal: options.signal, onStep });
    const { plan } = project;
    const auditing = config.issuesPage ? { audit: createAudit(config), issuesPage: "published" as const } : {};
    const { versions, shell } = await buildSite(project, siteOutput(output, config, plan), problems, auditing);
    const next = emitDeployment(config, plan, shell.bootScript, output);
    await output.flush();
    checkLimits(config.deploy.target, output.sizes, problems);

    failOnErrors(problems);
    if (options.strict) failOnWarnings(problems);
    options.signal?.throwIfAborted();
    folder.commit(output.sizes.keys());
    return {
      versions,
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
  const out = resolve(cwd, options.out ?? "dist");
  const problems: Problem[] = [];

  const report = (versions: VersionReport[]) => {
    const written = toReport(versions, distinct(problems), cwd);
    if (options.report !== undefined) writeWhole(resolve(cwd, options.report), `${JSON.stringify(written, null, 2)}\n`);
    return written;
  };

  if (options.report !== undefined && isInside(out, resolve(cwd, options.report))) {
    fail("output-folder", "The report cannot go inside the output folder, where it would be published.", {
      file: options.report,
      hint: "Write it elsewhere.",
    });
  }
  const { versions, ...size } = await buildAndSwap(options, out, problems).catch((error) => {
    if (!(error instanceof BuildError)) throw error;
    if (error.problems !== problems) problems.push(...error.problems);
    throw new BuildError(report([]).problems);
  });
  return { ...report(versions), out, ...size };
}
