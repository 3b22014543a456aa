/** Decides which of the tags that match a glob become versions. */
import picomatch from "picomatch";
import type { VersionConfig } from "../../config/resolve.ts";
import { isPreRelease, newestTagFirst, readMajor } from "./tag-order.ts";

/** Whether a ref stands for many tags. git allows none of `*`, `?` and `[` in a name. */
export const isTagGlob = (ref: string): boolean => /[*?[]|\{[^{}]*,/.test(ref);

/** The tags that match any of the globs, newest first. As in `git tag --list`, `*` matches a slash too. */
export function matchTags(tags: string[], globs: string[]): string[] {
  const isMatch = picomatch(globs, { bash: true, dot: true, nonegate: true });
  return tags.filter((tag) => isMatch(tag)).sort(newestTagFirst);
}

interface Chooser {
  /** A hash of a tag's spec, or nothing if it has none. */
  digest(tag: string): Promise<string | undefined>;
  /** Told that `tag` is left out, because `kept` has the same spec. */
  onSame(tag: string, kept: string): void;
}

/** Of each run of tags with the same spec, the oldest release, or else the oldest tag. Reads no further than asked. */
async function* skipRepeats(tags: string[], { digest, onSame }: Chooser): AsyncGenerator<string> {
  let run: string[] = [];
  let shared: string | undefined;
  const settle = () => {
    const kept = run.findLast((tag) => !isPreRelease(tag)) ?? run.at(-1);
    if (kept === undefined) return [];
    for (const tag of run) if (tag !== kept) onSame(tag, kept);
    return [kept];
  };
  for (const tag of tags) {
    const hash = await digest(tag);
    if (hash === undefined) continue;
    if (hash !== shared) {
      yield* settle();
      [run, shared] = [[], hash];
    }
    run.push(tag);
  }
  yield* settle();
}

/** The newest tag of each major that has a spec. A pre-release counts only while its major has no release. */
async function pickPerMajor(tags: string[], { digest }: Chooser): Promise<string[]> {
  const picked = new Map<number, string>();
  for (const tag of [...tags.filter((tag) => !isPreRelease(tag)), ...tags.filter(isPreRelease)])
    if (!picked.has(readMajor(tag)) && (await digest(tag))) picked.set(readMajor(tag), tag);
  return [...picked.values()].sort(newestTagFirst);
}

/** The tags that become versions. They are given, and come back, newest first. */
export async function chooseTags(
  tags: string[],
  { keep, perMajor }: Pick<VersionConfig, "keep" | "perMajor">,
  chooser: Chooser,
): Promise<string[]> {
  const chosen: string[] = [];
  for await (const tag of skipRepeats(perMajor ? await pickPerMajor(tags, chooser) : tags, chooser))
    if (chosen.push(tag) === keep) break;
  return chosen;
}
