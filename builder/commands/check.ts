import { resolve } from "node:path";
import { BuildError, distinct, type Problem } from "../base/problem.ts";
import { ENGLISH } from "../base/translate.ts";
import type { ProjectOptions } from "../config/resolve.ts";
import { dryOutput } from "../output/dry-output.ts";
import { createAudit, type VersionAudit } from "../pipeline/audit/audit.ts";
import { type Share, toShare } from "../pipeline/audit/coverage.ts";
import { buildSite } from "../pipeline/build-site.ts";
import { loadConfig } from "../pipeline/load-config.ts";
import { openProject } from "../pipeline/project.ts";

export interface CheckResult {
  coverage: Share;
  versions: VersionAudit[];
  problems: Problem[];
}

/** Goes through a whole build without writing it, and audits what it would publish. */
export async function check(options: ProjectOptions & { routes?: string | undefined }): Promise<CheckResult> {
  const problems: Problem[] = [];
  let versions: VersionAudit[] = [];
  try {
    const config = await loadConfig(options, problems);
    if (options.routes) config.routes = resolve(options.cwd ?? ".", options.routes);
    // The findings name groups and operations, and what a command prints is English.
    config.language = ENGLISH;
    const audit = createAudit(config);
    versions = audit.versions;
    await buildSite(await openProject(config, problems), dryOutput(), problems, { audit });
    problems.push(...audit.findings());
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    problems.push(...error.problems);
  }
  const sum = (key: keyof Share) => versions.reduce((total, { coverage }) => total + (coverage[key] ?? 0), 0);
  const missingRoutes = sum("missingRoutes");
  const coverage = { ...toShare(sum("documented"), sum("total")), ...(missingRoutes > 0 && { missingRoutes }) };
  return { coverage, versions, problems: distinct(problems) };
}
