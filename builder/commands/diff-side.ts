/** Reads an argument of `diff`: a file, a URL, or `REV:PATH` for a file in git. */
import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { fail } from "../base/problem.ts";
import { isUrl } from "../base/urls.ts";
import { isTagGlob } from "../load/git/choose-tags.ts";
import { openCommit } from "../load/git/commit-files.ts";
import { withObjects } from "../load/git/objects.ts";
import { findRepository } from "../load/git/repository.ts";
import { findRevision } from "../load/git/revision.ts";

/** One of the two specs, as an entry of `versions` would name it. */
export interface Side {
  spec: string;
  git?: string;
}

/** The revision and path in `REV:PATH`. As in git, a colon between braces is the revision's: `main@{10:30}:api.json`. */
export function splitRevision(text: string, platform: string = process.platform): [string, string] | undefined {
  const drive = platform === "win32" ? /^(?:[a-z]:|[\\/]{2})/i : /^[a-z]:[\\/]/i;
  if (drive.test(text) || /^[a-z][a-z\d+.-]*:\/\//i.test(text) || /^\.{0,2}[\\/]/.test(text)) return undefined;
  const [, revision, path] = /^((?:[^:{]|\{[^{}]*\})+):(.+)$/s.exec(text) ?? [];
  return revision && path ? [revision, path] : undefined;
}

/** A path starts at the top of the repository, or with `./` in the current folder, where it is also looked for last. */
async function findCommittedPath(ref: string, path: string, cwd: string): Promise<string> {
  const nearby = resolve(cwd, path);
  if (/^\.\.?[\\/]/.test(path)) return nearby;
  const { repository } = findRepository(cwd, basename(path), undefined);
  const fromTop = resolve(repository.top, path);
  return withObjects(repository, async (read) => {
    const files = openCommit(repository, await findRevision(repository, read, ref, undefined), read);
    return (await files.read(fromTop)) || !(await files.read(nearby)) ? fromTop : nearby;
  });
}

/** What an argument names. A file of that very name wins over a revision. `root` is where a relative spec would start. */
export async function findSide(text: string, cwd: string, root: string): Promise<Side> {
  const [git, path] = (!existsSync(resolve(cwd, text)) && splitRevision(text)) || [];
  if (git === undefined || path === undefined)
    return { spec: text === "-" || isUrl(text) || root === cwd ? text : resolve(cwd, text) };
  if (isTagGlob(git))
    fail("diff", `"${git}" is a pattern, not one revision.`, { hint: "Name a tag, branch or commit." });
  return { spec: await findCommittedPath(git, path, cwd), git };
}
