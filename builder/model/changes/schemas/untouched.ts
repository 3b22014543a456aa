/** Finds the schemas that two versions have word for word, which are most, so that they need no comparing. */

import type { Spec } from "../../../../site/data/openapi.ts";
import { groupBy, own } from "../../../base/json.ts";
import { parseSchemaName } from "../../../openapi/pointer.ts";
import { walk } from "../../../openapi/walk.ts";
import type { Written } from "./comparison.ts";

/** Whether an old and a new schema are written alike, and so is every schema that they lead to. */
export type UntouchedTest = (before: Written, after: Written) => boolean;

/**
 * The named schemas that two schemas refer to, if they are written alike and those are all that they depend on. What a
 * discriminator means depends on the schemas that extend its owner too, and no ref leads to them.
 */
function listSharedUses(before: Written, after: Written): string[] | undefined {
  if (JSON.stringify(before) !== JSON.stringify(after)) return undefined;
  const names: (string | undefined)[] = [];
  walk(after, "schema", ({ $ref, discriminator }) => {
    if (discriminator !== undefined) names.push(undefined);
    if ($ref !== undefined) names.push(parseSchemaName(String($ref)));
  });
  return names.every((name) => name !== undefined) ? names : undefined;
}

/** The test for two specs. */
export function createUntouchedTest([older, newer]: [Spec, Spec]): UntouchedTest {
  // The same keywords may mean something else in another version of OpenAPI.
  if (older.openapi !== newer.openapi) return () => false;
  const [olds = {}, news = {}] = [older.components?.schemas, newer.components?.schemas];
  const all = [...new Set([...Object.keys(olds), ...Object.keys(news)])].map((name) => ({
    name,
    uses: listSharedUses(own(olds, name), own(news, name)),
  }));
  const users = groupBy(
    all.flatMap(({ name, uses = [] }) => uses.map((used) => ({ name, used }))),
    ({ used }) => used,
  );
  const touched = new Set(all.filter(({ uses }) => !uses).map(({ name }) => name));
  for (const used of touched) for (const { name } of users.get(used) ?? []) touched.add(name);
  return (before, after) => listSharedUses(before, after)?.every((name) => !touched.has(name)) ?? false;
}
