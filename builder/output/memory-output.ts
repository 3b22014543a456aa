import { ASSETS } from "../base/assets.ts";
import { once } from "../base/once.ts";
import type { Content, Output } from "./output.ts";

/** Functions that each make a file's content, by the file's path. */
export type FilesInMemory = Map<string, () => Content>;

/** An output for `dev`, which makes a file only when a browser asks for it. Files named by their content go into `assets`. */
export const memoryOutput = (files: FilesInMemory, assets: FilesInMemory): Output => ({
  add: (path, make) => (path.startsWith(`${ASSETS}/`) ? assets : files).set(path, make),
  addLarge(paths, make) {
    const join = once(() => [...make()].join(""));
    for (const path of paths) files.set(path, join);
  },
  has: (path) => files.has(path) || assets.has(path),
  flush: async () => undefined,
});
