/** Tells when two paths are one file, whatever links lie between. */
import { lstatSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/** As many links in a row as Linux follows. More than that is a loop. */
const MOST_LINKS = 40;

/** A key that every name of a regular file shares, hard links included. Nothing for any other path. */
export function identifyFile(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    // Some network drives give every file the number 0.
    return stats.isFile() ? (stats.ino ? `${stats.dev}:${stats.ino}` : realpathSync(path)) : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a path names an open stream, such as /dev/stdout. Other paths in /dev, as in /dev/shm, can be plain files. */
export const isStream = (path: string): boolean => /^\/dev\/(?:stdout$|stderr$|fd\/)/.test(path);

/** Whether a path is itself a symbolic link. */
export function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

/** Where an absolute path leads once its links are followed, even if nothing is there yet. */
export function followLinks(path: string, followed = 0): string {
  try {
    return realpathSync(path);
  } catch {
    if (dirname(path) === path || followed > MOST_LINKS) return path;
    const folder = followLinks(dirname(path), followed);
    const file = join(folder, basename(path));
    return isLink(file) ? followLinks(resolve(folder, readlinkSync(file)), followed + 1) : file;
  }
}
