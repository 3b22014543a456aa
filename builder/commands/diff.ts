import { fail, type Problem } from "../base/problem.ts";
import { openSources } from "../load/source.ts";
import { changesBetween, type OperationChange } from "../model/changes/changes.ts";
import type { Model } from "../model/model.ts";
import { loadConfig } from "../pipeline/load-config.ts";
import { prepareSpec } from "../pipeline/prepare-spec.ts";

/** The warnings that are about the site, and leave the comparison whole. */
const HARMLESS = new Set(["servers", "secrets", "driver-limits", "operation-ids"]);

/** Whether a problem means that part of a spec could not be read, and so was not compared, as with a ref to nothing. */
export const hidesChanges = ({ severity, code }: Problem): boolean => severity !== "note" && !HARMLESS.has(code);

/** What changed between two specs, each read as a build with no config would read it. */
export async function diff(older: string, newer: string, problems: Problem[]): Promise<OperationChange[]> {
  const loading = { config: await loadConfig({ config: {} }, problems), commands: new Map() };
  const loadModel = async (spec: string): Promise<Model> => {
    const [source, ...others] = await openSources({ spec, deprecated: false, default: false }, loading);
    if (!source || others.length > 0)
      fail("diff", `"${spec}" matches more than one file.`, { hint: "Name one old spec and one new one." });
    return (await prepareSpec({ id: "", source }, loading, problems)).model;
  };
  return changesBetween(await loadModel(older), await loadModel(newer));
}
