/** Finds a committed file again by its name in a problem, so that the problem can be given a line when it is printed. */
import { execFileSync } from "node:child_process";
import { followLfsPointer } from "./lfs.ts";
import { prepareGit, type Repository } from "./repository.ts";

const blobs = new Map<string, { repository: Repository; id: string; path: string }>();

/** Records which object a name such as `v1:api.json` stood for. Its content is not kept. */
export function rememberCommitted(file: string, repository: Repository, id: string, path: string): void {
  blobs.set(file, { repository, id, path });
}

/** Where a committed file that was read before would be in the work tree. */
export const findCheckedOut = (file: string): string | undefined => blobs.get(file)?.path;

/** The bytes of a committed file that was read before, if it was. Throws if they are over `maxBytes`. */
export function rereadCommitted(file: string, maxBytes: number): Buffer | undefined {
  const blob = blobs.get(file);
  if (!blob) return undefined;
  const { args, env } = prepareGit(blob.repository.top, ["cat-file", "blob", blob.id]);
  const bytes = execFileSync("git", args, { env, maxBuffer: maxBytes, stdio: ["ignore", "pipe", "ignore"] });
  return followLfsPointer(bytes, blob.repository, file);
}
