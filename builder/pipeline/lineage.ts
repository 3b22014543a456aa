/** Finds what newer versions hide before older ones are built, since nobody can add a mark to a commit. */
import type { PlannedApi, PlannedVersion } from "../load/plan.ts";
import type { Loading } from "../load/source.ts";
import { createLedger, type Lineage } from "../shape/history/ledger.ts";
import { shapeSource } from "./prepare-spec.ts";

type Lineages = Map<PlannedVersion, Lineage>;

/** An API is surveyed once for each plan, which `dev` keeps until a spec changes. */
const surveyed = new WeakMap<PlannedApi, Lineages>();

/** The versions, newest first. The work tree's copy of a spec is newer than any commit's, wherever the config lists it. */
function rankVersions(versions: PlannedVersion[]): PlannedVersion[] {
  const tracked = new Set(versions.flatMap(({ source }) => (source.git ? [source.version.spec] : [])));
  const isWorkTree = ({ source }: PlannedVersion) => !source.git && tracked.has(source.version.spec);
  return versions.toSorted((a, b) => Number(isWorkTree(b)) - Number(isWorkTree(a)));
}

/** Shapes each version that is newer than one from git, one at a time, and keeps only the ledger. */
async function survey(api: PlannedApi, loading: Loading): Promise<Lineages> {
  const ledger = createLedger();
  const ranked = rankVersions(api.versions);
  const oldest = ranked.findLastIndex(({ source }) => source.git);
  const lineages: Lineages = new Map();
  for (const [rank, planned] of ranked.entries()) {
    const inherits = planned.source.git !== undefined;
    // Its problems are reported when it is built.
    if (rank < oldest) await shapeSource(planned, loading, [], { ledger, rank, inherits, records: true });
    if (inherits) lineages.set(planned, { ledger, rank, inherits, records: false });
  }
  return lineages;
}

/** What a version inherits from the newer ones of its API, if it is read from git. */
export async function findLineage(
  api: PlannedApi,
  planned: PlannedVersion,
  loading: Loading,
): Promise<Lineage | undefined> {
  if (!planned.source.git) return undefined;
  const lineages = surveyed.get(api) ?? (await survey(api, loading));
  surveyed.set(api, lineages);
  return lineages.get(planned);
}
