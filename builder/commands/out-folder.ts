/** Decides which folder holds the built site. */
import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isLink } from "../base/files/identity.ts";
import { asObject } from "../base/json.ts";
import { BuildError, type Problem } from "../base/problem.ts";
import { findDistOwner } from "../config/app-dist.ts";
import { findConfig, readConfig } from "../config/read.ts";
import { MANIFEST } from "../output/output-folder.ts";

/** The output folder when neither `--out` nor config names one. It is in the working folder. */
export const DEFAULT_OUT = "dist";

/** Whether a path is missing, an empty folder, or an earlier site. */
const isFree = (path: string) =>
  existsSync(path)
    ? statSync(path).isDirectory() &&
      (existsSync(join(path, MANIFEST)) || readdirSync(path).every((name) => name.startsWith(".git")))
    : !isLink(path);

/** For a new config: `dist`, unless that is the app's or holds other things, and then a name that is free. */
export function chooseOutFolder(root: string): string {
  if (!findDistOwner(root) && isFree(join(root, DEFAULT_OUT))) return DEFAULT_OUT;
  for (let serial = 1; ; serial++) {
    const name = serial === 1 ? "docs-site" : `docs-site-${serial}`;
    if (isFree(join(root, name))) return name;
  }
}

/** A note for a build that goes into `dist` by default, if the app builds there too. */
export function noteSharedDist(cwd: string): Problem[] {
  const owner = findDistOwner(cwd);
  if (!owner) return [];
  const message = `The app builds into this folder too (${owner}), so its next build may delete the site or ship it.`;
  const hint = "Set out: docs-site in the config, or pass --out docs-site.";
  return [{ code: "app-folder", severity: "note", message, hint, file: join(cwd, DEFAULT_OUT) }];
}

/** The folder that `build` writes with a config. Only `out` is read, so a mistake in another key stops no preview. */
export async function findBuiltSite(cwd: string, config: string | undefined, problems: Problem[]): Promise<string> {
  try {
    const file = config === undefined ? findConfig(cwd) : resolve(cwd, config);
    const { out } = asObject(file && (await readConfig(file, [])));
    if (file && typeof out === "string" && out) return resolve(dirname(file), out);
  } catch (error) {
    if (!(error instanceof BuildError) || config !== undefined) throw error;
    problems.push(...error.problems.map((problem): Problem => ({ ...problem, severity: "warning" })));
  }
  return resolve(cwd, DEFAULT_OUT);
}
