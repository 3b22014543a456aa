import { resolve } from "node:path";
import { didYouMean, fail, failOnErrors, type Problem } from "../base/problem.ts";
import type { ProjectOptions } from "../config/resolve.ts";
import { dryOutput } from "../output/dry-output.ts";
import { buildSite } from "../pipeline/build-site.ts";
import { loadConfig } from "../pipeline/load-config.ts";
import { openProject } from "../pipeline/project.ts";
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
  const project = await openProject(await loadConfig(options, problems), problems);
  const api = chosen("API", project.plan.apis, options.api, project.plan.apis[0]);
  const keep = chosen(
    "version",
    api.versions,
    options.version,
    api.versions.find(({ isDefault }) => isDefault),
  );
  const { kept } = await buildSite(project, dryOutput(), problems, { keep });
  failOnErrors(problems);
  const out = options.out && resolve(options.cwd ?? ".", options.out);
  if (out && (project.inputs.has(out) || out === project.config.file))
    fail("export", "This is one of the project's own sources.", { file: out, hint: "Export to another file." });
  return kept ? DOWNLOADS[options.download].make(kept) : "";
}
