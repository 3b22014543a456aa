import { fail, type Problem } from "../../base/problem.ts";
import { isUrl } from "../../base/urls.ts";
import type { VersionConfig } from "../../config/resolve.ts";
import type { Reading } from "../read-spec.ts";
import type { Source } from "../source.ts";
import { isTagGlob } from "./choose-tags.ts";
import { createCommitSource } from "./commit-source.ts";
import { withObjects } from "./objects.ts";
import { findRepository } from "./repository.ts";
import { findRevision } from "./revision.ts";
import { openTagSources } from "./tag-sources.ts";

/** The sources for an entry of `versions` whose `git` is `ref`: one, or for a glob one for each tag, newest first. */
export async function openGitSources(
  ref: string,
  version: VersionConfig,
  reading: Reading,
  problems: Problem[],
): Promise<Source[]> {
  const { root, file } = reading.config;
  const { spec } = version;
  if (spec === undefined || spec === "-" || isUrl(spec))
    fail("config", `The version at "${ref}" is read from git, so its spec must be a file.`, {
      file,
      hint: "Set spec to the path of the committed spec.",
    });
  if (isTagGlob(ref) && (version.id ?? version.label ?? version.date) !== undefined)
    fail("config", `"${ref}" gives a version for each tag, and they cannot share one id, label or date.`, {
      file,
      hint: "Remove it: each version takes its name and date from its tag.",
    });
  const { repository, path } = findRepository(root, spec, file);
  // Today's file is not read, but it must not be overwritten, nor published from the folder of static files.
  reading.onRead?.(path);
  const tracked = { repository, path, version, reading };
  if (isTagGlob(ref)) return openTagSources(ref, tracked, problems);
  const revision = await withObjects(repository, (read) => findRevision(repository, read, ref, file));
  return [createCommitSource(tracked, revision)];
}
