import type { Problem } from "../base/problem.ts";
import type { Config } from "../config/resolve.ts";
import { createBundler } from "../content/bundler.ts";
import { planSite } from "../load/plan.ts";
import type { Loading } from "../load/source.ts";
import type { Output } from "../output/output.ts";
import type { Job } from "./build-site.ts";
import { prepare } from "./prepare-spec.ts";

/** Reads a project's sources for a single run, and gives all that the run needs but its output. */
export async function openJob(
  config: Config,
  problems: Problem[],
  more: Pick<Loading, "signal" | "onStep"> = {},
): Promise<Omit<Job, "output">> {
  const inputs = new Set<string>();
  const loading: Loading = { ...more, config, commands: new Map(), onRead: (file) => inputs.add(file) };
  const plan = await planSite(loading, problems);
  return {
    config,
    plan,
    problems,
    inputs,
    bundler: await createBundler(config),
    prepare: (planned) => prepare(planned, loading, problems),
    onStep: more.onStep,
  };
}

/** An output that makes and keeps nothing, but knows which files a build would have. */
export function dryOutput(): Output {
  const paths = new Set<string>();
  return { add: (path) => paths.add(path), has: (path) => paths.has(path), flush: async () => undefined };
}
