import { ASSETS } from "../base/assets.ts";
import { shortHash } from "../base/hash.ts";

export type Content = string | Uint8Array;

/** Where a site's files go: a folder for a build, memory for `dev`. Paths are relative, with slashes. */
export interface Output {
  /** Adds a file. Its content is made only when it is written or asked for. */
  add(path: string, make: () => Content): void;
  /**
   * Adds one text under each of the paths. It comes in pieces, so that it need never be in memory as a whole.
   * Only `make` itself runs in the site's language, and not a generator that it gives.
   */
  addLarge(paths: string[], make: () => Iterable<string>): void;
  has(path: string): boolean;
  /** Writes everything added so far, which frees the memory that it held. */
  flush(): Promise<void>;
}

/** Adds a file under a name made from its content, and gives that path. */
export function addAsset(output: Output, name: string, content: Content): string {
  const [, stem = "", extension = ""] = /^(.*?)(\.\w+)?$/s.exec(name) ?? [];
  const path = `${ASSETS}/${stem.replace(/[^\w/-]+/g, "-")}-${shortHash(content)}${extension.toLowerCase()}`;
  if (!output.has(path)) output.add(path, () => content);
  return path;
}

/** Adds files whose contents are made already. */
export function addFiles(output: Output, files: Map<string, Content>): void {
  for (const [path, content] of files) output.add(path, () => content);
}
