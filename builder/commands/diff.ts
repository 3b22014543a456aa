import { posix, relative, resolve } from "node:path";
import picomatch from "picomatch";
import { fail, type Problem } from "../base/problem.ts";
import { isUrl } from "../base/urls.ts";
import type { Config, ProjectOptions, VersionConfig } from "../config/resolve.ts";
import { type Loading, openSources, type Source } from "../load/source.ts";
import { changesBetween, type OperationChange } from "../model/changes/changes.ts";
import { checkOverlays } from "../pipeline/check-overlays.ts";
import { loadConfig } from "../pipeline/load-config.ts";
import { prepareSpec } from "../pipeline/prepare-spec.ts";
import { createLedger } from "../shape/history/ledger.ts";
import { findSide, type Side } from "./diff-side.ts";

/** The warnings that are about the site, and leave the comparison whole. */
const HARMLESS = new Set(["servers", "secrets", "driver-limits", "operation-ids"]);

/** Whether a problem means that part of a spec could not be read, and so was not compared, as with a ref to nothing. */
export const hidesChanges = ({ severity, code }: Problem): boolean => severity !== "note" && !HARMLESS.has(code);

/** The entries of `versions` whose settings apply: those that name either spec, or else a lone API's default one. */
function chooseEntries({ apis, root, file }: Config, sides: Side[]): VersionConfig[] {
  const all = apis.flatMap(({ versions }) => versions);
  const isNamed = ({ spec }: VersionConfig, side: Side) =>
    spec !== undefined &&
    (resolve(root, spec) === resolve(root, side.spec) ||
      (!isUrl(spec) && picomatch.isMatch(relative(root, resolve(root, side.spec)), posix.normalize(spec))));
  for (const side of sides) {
    const named = all.filter((entry) => isNamed(entry, side));
    const current = named.filter(({ git }) => git === undefined);
    if (named.length > 0) return current.length > 0 ? current : named.slice(0, 1);
  }
  if (apis.length > 1)
    fail("diff", "No API in the config has either spec, so it is unknown whose filters and overlays apply.", {
      file,
      hint: "Name the new spec by the path that the config has.",
    });
  return [all.find((entry) => entry.default) ?? all[0] ?? { deprecated: false, default: false }];
}

async function openSide(side: Side, loading: Loading): Promise<Source> {
  const version = { deprecated: false, default: false, ...side };
  const [source, ...others] = await openSources(version, loading);
  if (!source || others.length > 0)
    fail("diff", `"${side.spec}" matches more than one file.`, { hint: "Name one old spec and one new one." });
  return source;
}

/**
 * What changed between two specs. With `config` or `audience` it compares what a build would publish, and what the new
 * side hides is hidden in the old one too. With neither, each is read as a build with no config would read it.
 */
export async function diff(
  older: string,
  newer: string,
  problems: Problem[],
  options: Pick<ProjectOptions, "config" | "audience"> = {},
): Promise<OperationChange[]> {
  const usesConfig = (options.config ?? options.audience) !== undefined;
  const config = await loadConfig(usesConfig ? options : { config: {} }, problems);
  const loading = { config, commands: new Map() };
  const oldSide = await findSide(older, resolve("."), config.root);
  const newSide = await findSide(newer, resolve("."), config.root);
  const [oldSource, newSource] = [await openSide(oldSide, loading), await openSide(newSide, loading)];

  // One spec may be published as several versions, each with filters of its own.
  const changes = new Map<string, OperationChange>();
  for (const version of chooseEntries(config, [newSide, oldSide])) {
    const ledger = createLedger();
    const prepare = (source: Source, rank: number) => {
      const lineage = usesConfig ? { ledger, rank, records: rank === 0, inherits: rank > 0 } : undefined;
      return prepareSpec({ id: version.id ?? "", source: { ...source, version } }, loading, problems, lineage);
    };
    const after = await prepare(newSource, 0);
    const before = await prepare(oldSource, 1);
    problems.push(
      ...checkOverlays([
        { isFromGit: true, overlays: before.overlays },
        { isFromGit: false, overlays: after.overlays },
      ]),
    );
    for (const change of changesBetween(before.model, after.model)) {
      const { kind, subject } = change;
      changes.set(JSON.stringify([kind, subject.webhook, subject.method, subject.path, change.changes]), change);
    }
  }
  return [...changes.values()];
}
