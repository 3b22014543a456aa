/** Finds a repository and starts git in it. Only commands that read refs and objects are used, and never a shell. */
import { spawnSync } from "node:child_process";
import { realpathSync, statSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { isInside } from "../../base/paths.ts";
import { errorCode, fail } from "../../base/problem.ts";

export interface Repository {
  /** The top folder of the work tree. */
  top: string;
  /** The `.git` folder that all its work trees share. */
  gitFolder: string;
  isShallow: boolean;
}

/** How to get the history that a clone lacks. */
export const FETCH_HISTORY =
  "In GitHub Actions, give actions/checkout fetch-depth: 0. In GitLab CI, set GIT_DEPTH: 0. Elsewhere, run: git fetch --unshallow --tags";

/** The arguments and environment for a git command in a folder. */
export function prepareGit(folder: string, command: string[]): { args: string[]; env: NodeJS.ProcessEnv } {
  // A partial clone fetches what it lacks as it is read. An older git ignores the first variable, and obeys the second.
  const offline = { GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "none" };
  const env: NodeJS.ProcessEnv = { ...process.env, ...offline, GIT_OPTIONAL_LOCKS: "0", LC_ALL: "C" };
  // A hook sets GIT_DIR alone, which would make git take any folder for the top of the work tree.
  if (!env.GIT_WORK_TREE) delete env.GIT_DIR;
  return { args: ["-C", folder, "-c", "core.fsmonitor=false", ...command], env };
}

/** The lines that a git command prints. `file` is what an error is about. */
export function runGit(folder: string, command: string[], file: string | undefined): string[] {
  const { args, env } = prepareGit(folder, command);
  const { error, status, stdout, stderr } = spawnSync("git", args, { env, encoding: "utf8", maxBuffer: 2 ** 28 });
  if (status === 0) return stdout.split("\n").filter(Boolean);
  if (errorCode(error) === "ENOENT")
    fail("git", "A version is read from git, and git is not installed.", {
      file,
      hint: "Install git and put it on the PATH. In a CI container, install it before the checkout step.",
    });
  if (/not a git repository/i.test(stderr ?? ""))
    fail("git", `A version is read from git, and ${folder} is not in a git repository.`, {
      file,
      hint: "Build in a clone, not an archive. In Docker, copy .git in, and check .dockerignore.",
    });
  const hint = /safe\.directory/.test(stderr ?? "")
    ? "Another user owns the clone. If you trust it, run the git config command that git suggests."
    : "Check that git status works in this folder.";
  return fail("git", "git cannot read the repository.", { file, detail: error?.message ?? stderr.trim(), hint });
}

function findExistingFolder(path: string): string {
  try {
    if (statSync(path).isDirectory()) return path;
  } catch {
    // The folder may exist only in old commits.
  }
  return dirname(path) === path ? path : findExistingFolder(dirname(path));
}

/** The repository that holds a spec, which may be a submodule or a neighbour, and the spec's absolute path in it. */
export function findRepository(
  root: string,
  spec: string,
  file: string | undefined,
): { repository: Repository; path: string } {
  const written = resolve(realpathSync(root), spec);
  const folder = findExistingFolder(dirname(written));
  const real = realpathSync(folder);
  const asked = ["rev-parse", "--show-toplevel", "--git-common-dir", "--is-shallow-repository"];
  const [shown = "", gitFolder = "", shallow] = runGit(real, asked, file);
  const top = realpathSync(shown);
  return {
    repository: { top, gitFolder: resolve(real, gitFolder), isShallow: shallow === "true" },
    // A link inside the repository is followed as each commit has it, not as it is today.
    path: isInside(top, written) ? written : join(real, relative(folder, written)),
  };
}

/** The names of a repository's refs below `refs/tags/`, `refs/heads/` or `refs/remotes/`. */
export const listRefs = ({ top }: Repository, kind: "tags" | "heads" | "remotes"): string[] =>
  runGit(top, ["for-each-ref", "--format=%(refname:lstrip=2)", `refs/${kind}/`], top);
