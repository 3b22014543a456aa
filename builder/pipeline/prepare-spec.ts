/** From a source to the spec that is published: load → repair → shape. Every output is made from the result. */
import type { Spec } from "../../site/data/openapi.ts";
import { asObject, type JsonObject } from "../base/json.ts";
import { fail, type Problem } from "../base/problem.ts";
import type { PlannedVersion } from "../load/plan.ts";
import type { Loading } from "../load/source.ts";
import { buildModel, type Model } from "../model/model.ts";
import { listOperations } from "../openapi/operations.ts";
import { forPages, repair, review } from "../repair/repair.ts";
import { type Shaped, shape, shapingFor } from "../shape/shape.ts";

export interface Prepared extends Omit<Shaped, "spec"> {
  hidesSomething: boolean;
  /** What pages are made from. */
  model: Model;
  /** What readers download. It is the model's spec, unless a repair that pages need is turned off. */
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

/** One version's finished spec. */
export async function prepare(
  { id, source }: Pick<PlannedVersion, "id" | "source">,
  loading: Loading,
  problems: Problem[],
): Promise<Prepared> {
  const { config } = loading;
  const { file, version } = source;
  const repaired = repair(await source.read(problems), file, problems, {
    repair: config.repair,
    types: shapingFor(config, version).types,
  });
  const { spec: download, ...shaped } = await shape(repaired, { id, file, version }, loading, problems);
  review(download, file, problems, config);
  const spec = forPages(download, config);
  checkSubstance(spec, file, problems);

  // One tag says nothing when the scanner gave it to everything, but it does when a filter left only that one.
  const tags = new Set(
    [...listOperations(spec), ...shaped.hidden.operations].flatMap(({ operation }) => operation.tags ?? []),
  );
  const grouping = config.repair["group-by-path"] === false ? "none" : tags.size > 1 ? "untagged" : "all";
  const hidesSomething = shaped.hidden.operations.length + shaped.hidden.names.size > 0;
  return { ...shaped, model: buildModel(spec, grouping), download, hidesSomething };
}
