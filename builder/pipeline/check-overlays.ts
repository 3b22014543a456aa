import type { Problem } from "../base/problem.ts";
import type { OverlayResults } from "../shape/shape.ts";

/**
 * The overlay actions that matched nothing. Today's overlays cannot fit every commit, so a version from git need not
 * match an action that another version does, and an action may be written for a version from git alone.
 */
export function checkOverlays(versions: { isFromGit: boolean; overlays: OverlayResults }[]): Problem[] {
  const identify = ({ file, pointer }: Problem) => `${file}\n${pointer}`;
  const tried = versions.map((version) => ({ ...version, missed: new Set(version.overlays.unmatched.map(identify)) }));
  return tried.flatMap(({ isFromGit, overlays }) =>
    overlays.unmatched.filter(
      (problem) =>
        !tried.some(
          (other) =>
            (isFromGit || other.isFromGit) &&
            other.overlays.files.includes(problem.file ?? "") &&
            !other.missed.has(identify(problem)),
        ),
    ),
  );
}
