import type { Problem } from "../base/problem.ts";
import type { Config } from "../config/resolve.ts";
import type { Bundler } from "../content/bundler.ts";
import { createBundler } from "../content/bundler.ts";
import type { Plan, PlannedVersion } from "../load/plan.ts";
import { planSite } from "../load/plan.ts";
import type { Loading } from "../load/source.ts";
import { findLineage } from "./lineage.ts";
import type { Prepared } from "./prepare-spec.ts";
import { prepareSpec } from "./prepare-spec.ts";

/** A project whose config is read and whose versions are planned: what `buildSite` starts from. */
export interface Project {
  config: Config;
  plan: Plan;
  loading: Loading;
  /** The files that specs are made from, which fills as they are read. None is published as it is. */
  inputs: Set<string>;
  /** The files that pages import, which fills as they are bundled. */
  imported?: Set<string>;
  bundler: Bundler;
  /** Specs that `dev` keeps between builds, with their problems. A single run keeps none, to spare memory. */
  kept?: Map<PlannedVersion, { prepared: Prepared; problems: Problem[] }>;
}

/**
 * Runs the scanners' commands, finds the specs and plans the versions, for a single run. A caller that must know
 * which files were read, even after a failure, passes the sets to fill.
 */
export async function openProject(
  config: Config,
  problems: Problem[],
  progress: Pick<Loading, "signal" | "onStep"> = {},
  { inputs, imported } = { inputs: new Set<string>(), imported: new Set<string>() },
): Promise<Project> {
  const loading: Loading = { ...progress, config, commands: new Map(), onRead: (file) => inputs.add(file) };
  const plan = await planSite(loading, problems);
  return {
    config,
    plan,
    loading,
    inputs,
    imported,
    bundler: await createBundler(config, (file) => imported.add(file)),
  };
}

/** A version's prepared spec: the one that the project kept, or else a new one. */
export async function prepareOrReuse(
  { plan, loading, kept }: Project,
  planned: PlannedVersion,
  problems: Problem[],
): Promise<Prepared> {
  const api = plan.apis.find(({ id }) => id === planned.api);
  const lineage = api && (await findLineage(api, planned, loading));
  if (!kept) return prepareSpec(planned, loading, problems, lineage);
  const found: Problem[] = [];
  const entry = kept.get(planned) ?? { prepared: await prepareSpec(planned, loading, found, lineage), problems: found };
  kept.set(planned, entry);
  for (const problem of entry.problems) problems.push(problem);
  return entry.prepared;
}
