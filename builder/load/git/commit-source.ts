/** A spec at one revision. Nothing of it is held between reads, so many versions cost no more memory than one. */
import { toId } from "../../base/folder-names.ts";
import { isInside } from "../../base/paths.ts";
import { fail } from "../../base/problem.ts";
import type { VersionConfig } from "../../config/resolve.ts";
import { type Reading, readSpec } from "../read-spec.ts";
import type { Source } from "../source.ts";
import { nameCommitted, openCommit } from "./commit-files.ts";
import { withObjects } from "./objects.ts";
import type { Repository } from "./repository.ts";
import type { Revision } from "./revision.ts";

/** A spec's place in a repository, and the entry of `versions` that names it. */
export interface Tracked {
  repository: Repository;
  /** Absolute, as if checked out. */
  path: string;
  version: VersionConfig;
  reading: Reading;
}

/** The source for a spec at a revision. Unless the config names it, it is named after its ref. */
export function createCommitSource({ repository, path, version, reading }: Tracked, git: Revision): Source {
  const file = nameCommitted(repository, git.ref, path);
  const name = git.ref === git.commit ? git.commit.slice(0, 7) : git.ref;
  return {
    file,
    git,
    checkedOut: path,
    version: version.id
      ? version
      : { ...version, id: toId(name) ?? git.commit.slice(0, 7), label: version.label ?? name },
    read: (problems) =>
      withObjects(repository, async (read) => {
        const files = openCommit(repository, git, read);
        if (!isInside(repository.top, await files.followLinks(path)))
          fail("unreadable", "This is a symbolic link that leads out of the repository.", {
            file,
            hint: "Commit the spec itself.",
          });
        const bytes =
          (await files.read(path)) ??
          fail("not-found", `The file does not exist at ${git.ref}.`, {
            file,
            hint: "Check that it was committed then, under this name. With git, spec is one path, not a glob.",
          });
        return readSpec({ bytes, file, location: path, files }, reading, problems);
      }),
  };
}
