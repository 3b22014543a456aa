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

/** What `--report` writes. */
export interface Report {
  versions: VersionReport[];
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

/** The report, with paths relative to the working folder. */
export const toReport = (versions: VersionReport[], problems: Problem[], cwd: string): Report => ({
  versions: versions.map((version) => ({ ...version, spec: displayPath(version.spec, cwd) })),
  problems: problems.map((problem) => ({
    ...problem,
    file: problem.file ? displayPath(problem.file, cwd) : "",
    pointer: problem.pointer ?? "",
  })),
});
