import type { Output } from "./output.ts";

/** An output that makes and keeps nothing, but knows which files a build would have. */
export function dryOutput(): Output {
  const paths = new Set<string>();
  return {
    add: (path) => paths.add(path),
    addLarge(added) {
      for (const path of added) paths.add(path);
    },
    has: (path) => paths.has(path),
    flush: async () => undefined,
  };
}
