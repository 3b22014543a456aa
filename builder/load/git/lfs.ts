import { existsSync } from "node:fs";
import { join } from "node:path";
import { readBytes } from "../../base/files/read-text.ts";
import { fail } from "../../base/problem.ts";
import type { Repository } from "./repository.ts";

const POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:.*\r?\n)*?oid sha256:([0-9a-f]{64})\r?\n/;

/** A committed file's content. For a Git LFS pointer, that is the copy in the clone's store: git-lfs is not run. */
export function followLfsPointer(bytes: Buffer, { gitFolder }: Repository, file: string): Buffer {
  const id = bytes.length < 1024 && POINTER.exec(bytes.toString("latin1"))?.[1];
  if (!id) return bytes;
  const stored = join(gitFolder, "lfs", "objects", id.slice(0, 2), id.slice(2, 4), id);
  if (existsSync(stored)) return readBytes(stored);
  return fail("git", "The file is kept in Git LFS, and this clone does not have its content.", {
    file,
    hint: "Before the build, run: git lfs fetch --all",
  });
}
