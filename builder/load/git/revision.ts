/** Turns the name of a tag, branch or commit into a commit and a date. */
import { didYouMean, fail } from "../../base/problem.ts";
import type { GitObject, ReadObject } from "./objects.ts";
import { FETCH_HISTORY, listRefs, type Repository } from "./repository.ts";

/** The point in history that a version is read at. */
export interface Revision {
  /** The tag's name, or the ref as it was written. */
  ref: string;
  commit: string;
  /** When the tag was made, or else the commit, in its author's time zone: `2024-05-01T09:30:00+02:00`. */
  date: string;
}

function readDate({ bytes }: GitObject): string | undefined {
  const [headers = ""] = bytes.toString("latin1").split("\n\n", 1);
  const match = /^(?:tagger|committer) .*> (\d{1,11}) ([+-])(\d\d)(\d\d)$/m.exec(headers);
  if (!match) return undefined;
  const [, seconds, sign, hours, minutes] = match;
  const offset = Number(`${sign}1`) * (Number(hours) * 3600 + Number(minutes) * 60);
  return `${new Date((Number(seconds) + offset) * 1000).toISOString().slice(0, 19)}${sign}${hours}:${minutes}`;
}

/** The revision that git knows by `name`, if that leads to a commit. It is called `ref`. */
export async function readRevision(read: ReadObject, name: string, ref: string): Promise<Revision | undefined> {
  const named = await read(name, ref);
  const commit = named?.type === "tag" ? await read(`${named.id}^{commit}`, ref) : named;
  if (!named || commit?.type !== "commit") return undefined;
  return { ref, commit: commit.id, date: readDate(named) ?? readDate(commit) ?? "1970-01-01T00:00:00+00:00" };
}

/** The revision that a user's ref names. A branch may exist only on a remote, as in most CI checkouts. */
export async function findRevision(
  repository: Repository,
  read: ReadObject,
  ref: string,
  file: string | undefined,
): Promise<Revision> {
  if (/^-|[\p{Cc} :]/u.test(ref))
    fail("git", `${JSON.stringify(ref)} cannot be the name of a tag, branch or commit.`, {
      file,
      hint: "A name has no spaces or colons, and does not start with a dash.",
    });
  const local = await readRevision(read, ref, ref);
  if (local) return local;

  const remoteBranches = listRefs(repository, "remotes");
  for (const remote of new Set(["origin", ...remoteBranches.map((branch) => branch.split("/")[0])])) {
    const found = await readRevision(read, `refs/remotes/${remote}/${ref}`, ref);
    if (found) return found;
  }
  if (repository.isShallow)
    fail("git", `This clone is shallow, and has no tag, branch or commit "${ref}".`, { file, hint: FETCH_HISTORY });
  const known = [...listRefs(repository, "tags"), ...listRefs(repository, "heads"), ...remoteBranches];
  const fetch = "If it is on the remote, run git fetch --tags, or give actions/checkout fetch-depth: 0.";
  return fail("git", `The repository has no tag, branch or commit "${ref}".`, {
    file,
    hint: `${didYouMean(ref, known) ?? ""} ${fetch}`.trim(),
  });
}
