/** Edits the drivers' published code as it is bundled, and fails the compile when an edit no longer fits. */
import type { Plugin } from "vite";

/** One edit to a file of an installed package. */
export interface Patch {
  /** Names the patch in an error. */
  name: string;
  /** The package, which package.json must pin to an exact version. */
  package: string;
  /** The file's path inside the package. */
  file: string;
  find: string | RegExp;
  /** Replaces every match. `$&` and `$1` work as in `String.replace`. */
  replace: string;
  /** How many times `find` must match in the file. */
  matches: number;
}

function describeMisfit(patch: Patch, cause: string): string {
  return (
    `The patch "${patch.name}" does not fit ${patch.package}/${patch.file}: ${cause}.\n` +
    `  hint: If you upgraded ${patch.package}, read its new code, then correct the patch in scripts/driver-patches.ts, ` +
    'or delete it if it is no longer needed. Otherwise run "npm ci" to restore the pinned version.'
  );
}

/** Applies a patch to a file's code. Throws unless it matches exactly as often as it expects. */
export function applyPatch(code: string, patch: Patch): string {
  const { find, replace, matches } = patch;
  const pattern = typeof find === "string" ? find : new RegExp(find, `${find.flags.replace("g", "")}g`);
  const found = typeof pattern === "string" ? code.split(pattern).length - 1 : [...code.matchAll(pattern)].length;
  if (found !== matches) throw new Error(describeMisfit(patch, `expected ${matches} of ${find}, but found ${found}`));
  return code.replaceAll(pattern, replace);
}

/** The Vite plugin that applies the patches. A patch whose file is never bundled fails the compile too. */
export function patchDrivers(patches: Patch[]): Plugin {
  const unused = new Set(patches);
  return {
    name: "patch-drivers",
    enforce: "pre",
    transform(source, id) {
      const own = patches.filter((patch) => id.endsWith(`/node_modules/${patch.package}/${patch.file}`));
      for (const patch of own) unused.delete(patch);
      return own.length > 0 ? own.reduce(applyPatch, source) : null;
    },
    buildEnd(error) {
      if (error || unused.size === 0) return;
      this.error([...unused].map((patch) => describeMisfit(patch, "nothing imports that file")).join("\n"));
    },
  };
}
