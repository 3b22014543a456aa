import { resolve } from "node:path";
import { didYouMean, fail, failOnErrors, type Problem } from "../base/problem.ts";
import { type ProjectOptions, resolveConfig } from "../config/resolve.ts";
import type { Version } from "../model/version.ts";
import { makeSite } from "../pipeline/build-site.ts";
import { dryOutput, openJob } from "../pipeline/project.ts";
import { DOWNLOADS } from "../render/downloads/downloads.ts";

export interface ExportOptions extends ProjectOptions {
  api?: string | undefined;
  version?: string | undefined;
  /** The name of one of a version's downloads. */
  download: keyof typeof DOWNLOADS;
  /** Where it will be written, which must not be one of its own sources. */
  out?: string | undefined;
}

function chosen<T extends { id: string }>(noun: string, all: T[], id: string | undefined, usual: T | undefined): T {
  const ids = all.map((item) => item.id).filter(Boolean);
  const found = id === undefined ? usual : all.find((item) => item.id === id);
  return (
    found ??
    fail("export", `There is no ${noun} "${id}".`, {
      hint: didYouMean(id ?? "", ids) ?? `There are: ${ids.join(", ") || "none"}.`,
    })
  );
}

/** One download of one version, exactly as the site would have it. */
export async function exportVersion(options: ExportOptions, problems: Problem[]): Promise<string> {
  const job = await openJob(await resolveConfig(options, problems), problems);
  const api = chosen("API", job.plan.apis, options.api, job.plan.apis[0]);
  const { url } = chosen(
    "version",
    api.versions,
    options.version,
    api.versions.find(({ isDefault }) => isDefault),
  );
  let text = "";
  const onVersion = (version: Version) => {
    if (version.url === url) text = DOWNLOADS[options.download].make(version);
  };
  await makeSite({ ...job, output: dryOutput(), onVersion });
  failOnErrors(problems);
  const out = options.out && resolve(options.cwd ?? ".", options.out);
  if (out && (job.inputs.has(out) || out === job.config.file))
    fail("export", "This is one of the project's own sources.", { file: out, hint: "Export to another file." });
  return text;
}
