/** From a source to the spec that is published: load → repair → shape → model. Every output is made from the result. */

import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Spec } from "../../site/data/openapi.ts";
import { asObject, type JsonObject } from "../base/json.ts";
import { fail, type Problem } from "../base/problem.ts";
import type { Config } from "../config/resolve.ts";
import type { PlannedVersion } from "../load/plan.ts";
import type { Loading } from "../load/source.ts";
import { resolveTagName } from "../model/find-tag.ts";
import { buildModel, type Model } from "../model/model.ts";
import { findPlaceholders } from "../model/placeholders.ts";
import type { Reading } from "../model/reading.ts";
import type { Grouping } from "../model/tags.ts";
import { listOperations } from "../openapi/operations.ts";
import { detectOrigin } from "../repair/origin.ts";
import { forPages, repair, review } from "../repair/repair.ts";
import type { Hidden } from "../shape/hide.ts";
import type { Lineage } from "../shape/history/ledger.ts";
import { findMarksAmongNames } from "../shape/mark-warnings.ts";
import { orderTags } from "../shape/renames.ts";
import { type Shaped, shape, shapingFor } from "../shape/shape.ts";

export interface Prepared extends Omit<Shaped, "spec"> {
  hidesSomething: boolean;
  /** What pages are made from. */
  model: Model;
  /** What readers download. It is the model's scanned spec, unless a repair that pages need is turned off. */
  download: JsonObject;
}

function checkSubstance(spec: Spec, file: string, problems: Problem[]): void {
  if (listOperations(spec).length > 0) return;
  const words = {
    file,
    pointer: "/paths",
    hint: "Check which routes the scanner looks at, and any include and exclude in the config.",
  };
  if (Object.keys(asObject(spec.components?.schemas)).length === 0)
    fail("empty-spec", "The spec has nothing to document: no operations, webhooks or schemas.", words);
  problems.push({
    code: "no-operations",
    severity: "warning",
    message: "The spec has no operations, only schemas.",
    ...words,
  });
}

/** Which operations may be grouped by path. A lone tag says nothing, unless a filter hid the other tags. */
function chooseGrouping(spec: Spec, hidden: Hidden, config: Config): Grouping {
  if (config.repair["group-by-path"] === false) return "none";
  const tags = new Set(
    [...listOperations(spec), ...hidden.operations].flatMap(({ operation }) => operation.tags ?? []),
  );
  return tags.size > 1 ? "untagged" : "all";
}

/** `tagOrder` may name a group that is made from paths, or a tag by its label, and only a model knows those. */
function applyTagOrder(spec: JsonObject, tagOrder: string[], reading: Reading): void {
  const model = buildModel(spec as Spec, reading);
  const order = [...new Set(tagOrder.map((name) => resolveTagName(model, name)))];
  orderTags(spec, order, new Set([...model.tags.keys(), ...model.formerTags.keys()]));
}

/** Takes one version's spec through load, repair and shape. */
export async function shapeSource(
  { id, source, isAlone }: Pick<PlannedVersion, "id" | "source" | "isAlone">,
  loading: Loading,
  problems: Problem[],
  lineage?: Lineage,
) {
  const { config } = loading;
  const { file, version } = source;
  const loaded = await source.read(problems);
  if (!config.audience?.internal) problems.push(...findMarksAmongNames(loaded, file));
  const isPhpProject = ["artisan", "composer.json"].some((name) => existsSync(join(config.root, name)));
  const origin = detectOrigin(loaded, { php: config.php, isPhpProject });
  const { types } = shapingFor(config, version);
  const repaired = repair(loaded, file, problems, { repair: config.repair, types, origin });
  const isFromGit = source.git !== undefined;
  return { origin, ...(await shape(repaired, { id, file, version, isFromGit, isAlone, lineage }, loading, problems)) };
}

/** Takes one version's spec through load, repair, shape and model. */
export async function prepareSpec(
  planned: Pick<PlannedVersion, "id" | "source" | "isAlone">,
  loading: Loading,
  problems: Problem[],
  lineage?: Lineage,
): Promise<Prepared> {
  const { config } = loading;
  const { file, version } = planned.source;
  const { tagOrder, tagNames, schemaNames, info } = shapingFor(config, version);

  const { spec: download, origin, ...shaped } = await shapeSource(planned, loading, problems, lineage);
  const chooseReading = (spec: Spec): Reading => ({
    grouping: chooseGrouping(spec, shaped.hidden, config),
    rules: config.repair,
    isPhp: origin.isPhp,
    tagNames,
    schemaPrefixes: Object.values(schemaNames ?? {}),
  });
  if (tagOrder) applyTagOrder(download, tagOrder, chooseReading(download as Spec));
  review(download, file, problems, { ...config, origin, userServers: shaped.userServers });

  const spec = forPages(download, { ...config, origin });
  // All that an old commit had may be hidden today, and its author cannot change that.
  if (!(lineage?.rank && shaped.hidden.operations.length > 0)) checkSubstance(spec, file, problems);
  if (config.repair.placeholders !== false) problems.push(...findPlaceholders(spec, info, file));
  const model = buildModel(spec, chooseReading(spec));
  return { ...shaped, model, download, hidesSomething: shaped.hidden.isAnything };
}
