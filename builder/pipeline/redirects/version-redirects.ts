/** The redirects that concern one version. */
import { decodeLeniently } from "../../base/urls.ts";
import { type Redirect, trimAddress } from "../../config/redirects.ts";
import type { PlannedVersion } from "../../load/plan.ts";
import type { Model } from "../../model/model.ts";

/** A redirect for each page that a version's model has moved. */
export const listMovedPages = (folder: string, { moved }: Pick<Model, "moved">): Redirect[] =>
  [...moved].map(([from, to]) => ({
    from: folder + decodeLeniently(from),
    to: folder + decodeLeniently(to),
    isAbsolute: false,
    suffix: "",
  }));

/** The paths within a version that the config redirects, decoded and trimmed, such as `guides/old`. */
export function listRedirectedPaths({ folder, fronts }: PlannedVersion, redirects: Redirect[]): Set<string> {
  const folders = [folder, ...fronts.map((front) => `${front}latest/`)];
  return new Set(
    folders.flatMap((start) =>
      redirects.filter(({ from }) => from.startsWith(start)).map(({ from }) => trimAddress(from.slice(start.length))),
    ),
  );
}
