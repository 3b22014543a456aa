/** Finds out whether `init` can offer versions from git. */
import { groupBy } from "../base/json.ts";
import { BuildError } from "../base/problem.ts";
import { findRepository, listRefs, runGit } from "../load/git/repository.ts";

/** A tracked spec, and the glob for the tags that look like its releases. */
export interface History {
  spec: string;
  glob: string;
  tagCount: number;
}

/** `v1.2` gives `v*`, `release/1.2` gives `release/*`, and `1.2` gives `[0-9]*`. Other tags need `*`. */
function guessGlob(tag: string): string {
  const prefix = /^((?:[\w@/-]*?[/@_-])??[a-z]*)\d+(?![a-z\d])/i.exec(tag)?.[1];
  return prefix === undefined ? "*" : `${prefix || "[0-9]"}*`;
}

/** The history of a spec, if git tracks it and the repository has tags. */
export function findHistory(root: string, spec: string): History | undefined {
  try {
    const { repository, path } = findRepository(root, spec, undefined);
    if (runGit(repository.top, ["--literal-pathspecs", "ls-files", "--", path], path).length === 0) return undefined;
    const [best] = [...groupBy(listRefs(repository, "tags"), guessGlob)].sort(
      ([a, inA], [b, inB]) => Number(a === "*") - Number(b === "*") || inB.length - inA.length,
    );
    return best && { spec, glob: best[0], tagCount: best[1].length };
  } catch (error) {
    // With no git or no repository, there is nothing to offer.
    if (error instanceof BuildError) return undefined;
    throw error;
  }
}
