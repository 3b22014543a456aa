import { existsSync, realpathSync } from "node:fs";
import { readBytes } from "../base/files/read-text.ts";

/** Where a spec's files are: on the disk, or in a commit. Paths are absolute. */
export interface Files {
  /** What problems call a file. */
  name(path: string): string;
  /** Where a path leads, through any symbolic links. */
  followLinks(path: string): Promise<string>;
  /** A file's bytes, or nothing if it is absent. */
  read(path: string): Promise<Buffer | undefined>;
}

/** The files as they are now. */
export const DISK: Files = {
  name: (path) => path,
  followLinks: async (path) => (existsSync(path) ? realpathSync(path) : path),
  read: async (path) => (existsSync(path) ? readBytes(path) : undefined),
};
