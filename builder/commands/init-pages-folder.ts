/** Decides where `init` puts the first page. */
import { existsSync, readdirSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { isLink } from "../base/files/identity.ts";
import { BuildError, type Problem } from "../base/problem.ts";
import { detectApp } from "../config/detect-app.ts";
import { listPageFiles, resolvePagesFolder } from "../config/pages-folder.ts";
import { loadConfig } from "../pipeline/load-config.ts";

const isUnused = (path: string) =>
  existsSync(path) ? statSync(path).isDirectory() && readdirSync(path).length === 0 : !isLink(path);

/** For a new config: `pages`, unless that is an app's or holds other things, and then a name that nothing has. */
export function chooseFreeFolder(root: string): string {
  const { folder } = resolvePagesFolder(undefined, root, detectApp(root), []);
  if (folder && (isUnused(folder) || listPageFiles(folder).length > 0)) return "pages";
  for (let serial = 1; ; serial++) {
    const name = serial === 1 ? "docs-pages" : `docs-pages-${serial}`;
    if (isUnused(join(root, name))) return name;
  }
}

/** The folder that the project's config takes pages from, if it has one and can be read. */
export async function readPagesFolder(root: string, problems: Problem[]): Promise<string | undefined> {
  try {
    const found: Problem[] = [];
    const folder = (await loadConfig({ cwd: root }, found)).apis[0]?.pages.folder;
    problems.push(...found.filter(({ code }) => code === "app-folder"));
    return folder && (relative(root, folder) || ".");
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    problems.push(...error.problems.map((problem): Problem => ({ ...problem, severity: "warning" })));
    return undefined;
  }
}
