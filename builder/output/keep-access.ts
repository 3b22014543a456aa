import { chmodSync, chownSync, type Stats } from "node:fs";
import { errorCode } from "../base/problem.ts";

/** Gives a new file or folder the mode of the one that it replaces, and its owner and group where that is allowed. */
export function keepAccess(path: string, { uid, gid, mode }: Pick<Stats, "uid" | "gid" | "mode">): void {
  // Only root can give a file away, but anyone can choose among their own groups. -1 leaves the owner as it is.
  for (const owner of [uid, -1]) {
    try {
      chownSync(path, owner, gid);
      break;
    } catch {
      // The file stays the user's own.
    }
  }
  try {
    chmodSync(path, mode & 0o7777);
  } catch (error) {
    // Some file systems, such as FAT, have no modes.
    if (!["EPERM", "ENOTSUP", "ENOSYS"].includes(errorCode(error) ?? "")) throw error;
  }
}
