import { resolve } from "node:path";
import { followLinks, identifyFile, isStream } from "../base/files/identity.ts";
import { didYouMean, fail, failOnErrors, type Problem } from "../base/problem.ts";
import { inLanguage } from "../base/translate.ts";
import type { ProjectOptions } from "../config/resolve.ts";
import { AUTHORED_NAME, guessFileKind, readAscii } from "../load/file-kind.ts";
import { dryOutput } from "../output/dry-output.ts";
import { buildSite } from "../pipeline/build-site.ts";
import { failIfInput, listInputs } from "../pipeline/inputs.ts";
import { loadConfig } from "../pipeline/load-config.ts";
import { openProject, type Project } from "../pipeline/project.ts";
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

/** Refuses to replace an input, or a file that looks like one that this run did not read, such as an unused config. */
function checkExportPath(file: string, project: Project): void {
  const hint = "Export to another file.";
  failIfInput(file, listInputs(project), "export", hint);
  if (!identifyFile(file) || isStream(file)) return;
  const real = followLinks(file);
  const text = readAscii(real);
  // An earlier export is a spec, and so may be replaced. An overlay is none.
  const kind = /^\{?\s{0,20}"?overlay"?:/m.test(text.slice(0, 200)) ? "overlay" : guessFileKind(real, text);
  if (kind ? kind !== "spec" : AUTHORED_NAME.test(real))
    fail("export", "This looks like one of the project's own sources, so it was not replaced.", { file, hint });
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
  if (options.out) checkExportPath(resolve(options.cwd ?? ".", options.out), project);
  return kept ? inLanguage(project.config.language, () => [...DOWNLOADS[options.download].make(kept)].join("")) : "";
}
