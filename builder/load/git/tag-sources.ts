/** A source for each tag that a glob matches. */
import { shortHash } from "../../base/hash.ts";
import { asObject, freeName, type JsonObject } from "../../base/json.ts";
import { BuildError, fail, type Problem } from "../../base/problem.ts";
import type { Source } from "../source.ts";
import { chooseTags, matchTags } from "./choose-tags.ts";
import { createCommitSource, type Tracked } from "./commit-source.ts";
import { withObjects } from "./objects.ts";
import { FETCH_HISTORY, listRefs } from "./repository.ts";
import { readRevision } from "./revision.ts";
import { newestTagFirst } from "./tag-order.ts";

/** Faults of the clone or the network. They stop the build, since the version is not at fault and would go missing. */
const MENDABLE = new Set(["git", "fetch"]);

const isEmpty = ({ paths, webhooks, definitions, components }: JsonObject) =>
  [paths, webhooks, definitions, asObject(components).schemas].every((part) => Object.keys(part ?? {}).length === 0);

function listMatches(glob: string, { repository, reading }: Tracked, problems: Problem[]): string[] {
  const { file } = reading.config;
  const tags = listRefs(repository, "tags");
  const matches = matchTags(tags, [glob]);
  if (repository.isShallow) {
    if (matches.length === 0)
      fail("git", `This clone is shallow, and has no tag that matches "${glob}".`, { file, hint: FETCH_HISTORY });
    const message = `This clone is shallow, so tags that match "${glob}" may be missing, and their versions with them.`;
    problems.push({ code: "git-shallow", severity: "warning", message, hint: FETCH_HISTORY, file });
  }
  if (matches.length > 0) return matches;
  const hint =
    tags.length > 0
      ? `The newest tags are: ${tags.sort(newestTagFirst).slice(0, 5).join(", ")}.`
      : "The clone has no tags. Run git fetch --tags, or give actions/checkout fetch-depth: 0.";
  return fail("git", `No tag matches "${glob}".`, { file, hint });
}

/** A hash of a spec and the files that it refers to. A tag cannot be mended, so a bad spec is reported and passed over. */
async function digestSpec(source: Source, problems: Problem[]): Promise<string | undefined> {
  const skip = (why: string, more?: Partial<Problem>) => {
    const message = `The tag ${source.git?.ref} was skipped. ${why}`;
    problems.push({ file: source.file, ...more, code: "tag-skipped", severity: more ? "warning" : "note", message });
    return undefined;
  };
  try {
    const spec = await source.read([]);
    return isEmpty(spec) ? skip("Its spec has nothing to document.") : shortHash(JSON.stringify(spec));
  } catch (error) {
    const [cause] = error instanceof BuildError ? error.problems : [];
    if (!cause || MENDABLE.has(cause.code)) throw error;
    if (cause.code === "not-found") return skip("It does not have the spec.");
    return skip(cause.message, { ...cause, hint: "To leave it out with no warning, list it under skipTags." });
  }
}

/** The sources for the tags that match a glob, newest first. */
export async function openTagSources(glob: string, tracked: Tracked, problems: Problem[]): Promise<Source[]> {
  const { repository, version, reading } = tracked;
  const matches = listMatches(glob, tracked, problems);
  const unwanted = new Set(matchTags(matches, version.skipTags ?? []));
  const seen = new Map<string, { source: Source; hash: string | undefined }>();
  const wanted = matches.filter((tag) => !unwanted.has(tag));

  const chosen = await withObjects(repository, (read) =>
    chooseTags(wanted, version, {
      async digest(tag) {
        reading.signal?.throwIfAborted();
        const revision = seen.has(tag) ? undefined : await readRevision(read, `refs/tags/${tag}`, tag);
        const source = revision && createCommitSource(tracked, revision);
        if (source) seen.set(tag, { source, hash: await digestSpec(source, problems) });
        return seen.get(tag)?.hash;
      },
      onSame(tag, kept) {
        const message = `The tag ${tag} was skipped. Its spec is the same as that of ${kept}.`;
        problems.push({ code: "tag-skipped", severity: "note", message, file: seen.get(tag)?.source.file });
      },
    }),
  );
  if (chosen.length === 0)
    problems.push({
      code: "git-no-versions",
      severity: "warning",
      message: `No tag that matches "${glob}" gives a version of ${version.spec}.`,
      hint: "Check the path, and that the spec is committed before a release is tagged.",
      file: reading.config.file,
    });

  // Two tags can give one id, as api/v1 and api-v1 do. The older keeps it, so that a new tag moves no address.
  const ids = new Set<string>();
  const sources = chosen.flatMap((tag) => seen.get(tag)?.source ?? []);
  for (const source of sources.toReversed()) {
    const id = freeName(source.version.id ?? "", (name) => ids.has(name.toLowerCase()));
    ids.add(id.toLowerCase());
    source.version = { ...source.version, id };
  }
  return sources;
}
