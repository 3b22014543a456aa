import { resolve } from "node:path";
import { createAudit, type VersionAudit } from "./audit/audit.ts";
import { type Share, shareOf } from "./audit/coverage.ts";
import { type ProjectOptions, resolveConfig } from "./config/resolve.ts";
import { dryOutput, openJob } from "./job.ts";
import { makeSite } from "./make-site.ts";
import { BuildError, type Problem } from "./problem.ts";
import { distinct } from "./report.ts";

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
    const config = await resolveConfig(options, problems);
    if (options.routes) config.routes = resolve(options.cwd ?? ".", options.routes);
    const audit = createAudit(config);
    versions = audit.versions;
    await makeSite({ ...(await openJob(config, problems)), output: dryOutput(), audit });
    problems.push(...audit.findings());
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    problems.push(...error.problems);
  }
  const sum = (key: "documented" | "total") => versions.reduce((total, { coverage }) => total + coverage[key], 0);
  return { coverage: shareOf(sum("documented"), sum("total")), versions, problems: distinct(problems) };
}
