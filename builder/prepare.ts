/** From a source to the spec that is published: load → repair → shape. Every output is made from the result. */
import type { Spec } from "../site/data/openapi.ts";
import type { Config } from "./config/resolve.ts";
import type { Source } from "./load/source.ts";
import { buildModel, type Model } from "./model/model.ts";
import { fail, type Problem } from "./problem.ts";
import { forPages, repair, review } from "./repair/repair.ts";
import { shape } from "./shape/shape.ts";
import { asObject, type JsonObject } from "./spec/json.ts";
import { listOperations } from "./spec/operations.ts";

export interface Prepared {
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
export async function prepare(source: Source, config: Config, problems: Problem[]): Promise<Prepared> {
  const { file } = source;
  const download = await shape(repair(await source.read(problems), file, problems, config), source, config);
  review(download, file, problems, config);
  const spec = forPages(download, config);
  checkSubstance(spec, file, problems);
  return { model: buildModel(spec, config.repair["group-by-path"]), download };
}
