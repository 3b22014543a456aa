import { existsSync } from "node:fs";
import { displayPath } from "../base/paths.ts";
import type { Problem } from "../base/problem.ts";
import type { Version } from "../model/version.ts";

/** One version in the report. Each `url` is a path from the host's root, with the base, and ends in a slash. */
export interface VersionReport {
  id: string;
  /** The API's id, in a site with several. */
  api?: string;
  url: string;
  /** The file that it was built from. */
  spec: string;
  operations: OperationReport[];
  webhooks: OperationReport[];
}

export interface OperationReport {
  /** In upper case. */
  method: string;
  path: string;
  url: string;
}

/** A folder of the project, and how many of its files are in the site. */
export interface FolderReport {
  folder: string;
  count: number;
}

/** What a site was made from. */
export interface SiteReport {
  versions: VersionReport[];
  pages: FolderReport[];
  staticFiles: FolderReport[];
}

/** What `--report` writes. */
export interface Report extends SiteReport {
  problems: (Problem & { file: string; pointer: string })[];
}

/** A version's entry in the report. */
export function reportVersion({ id, api, url, model }: Version, spec: string): VersionReport {
  const listed = (webhook: boolean) =>
    model.operations
      .filter((entry) => entry.webhook === webhook)
      .map(({ method, path, route }) => ({ method: method.toUpperCase(), path, url: url + route }));
  return { id, ...(api && { api }), url, spec, operations: listed(false), webhooks: listed(true) };
}

/** How many pages each folder gave, from the files of the pages that appear in any version. */
export const reportPages = (placed: Map<string, Set<string>>): FolderReport[] =>
  [...placed].filter(([folder]) => existsSync(folder)).map(([folder, files]) => ({ folder, count: files.size }));

const displayFolders = (folders: FolderReport[], cwd: string) =>
  folders.map(({ folder, count }) => ({ folder: displayPath(folder, cwd), count }));

/** The report, with paths relative to the working folder. */
export const toReport = (
  { versions = [], pages = [], staticFiles = [] }: Partial<SiteReport>,
  problems: Problem[],
  cwd: string,
): Report => ({
  versions: versions.map((version) => ({ ...version, spec: displayPath(version.spec, cwd) })),
  pages: displayFolders(pages, cwd),
  staticFiles: displayFolders(staticFiles, cwd),
  problems: problems.map((problem) => ({
    ...problem,
    file: problem.file ? displayPath(problem.file, cwd) : "",
    pointer: problem.pointer ?? "",
  })),
});
