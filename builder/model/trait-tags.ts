/** A tag with `x-traitTag` names something that operations share, such as pagination, and is not a group of them. */
import type { Spec } from "../../site/data/openapi.ts";
import { asObject } from "../base/json.ts";

/** The names of a spec's trait tags. */
export const listTraitTags = (spec: Spec): Set<string> =>
  new Set(spec.tags?.filter((tag) => asObject(tag)["x-traitTag"] === true).map(({ name }) => name));

/** The tags that an operation is listed under. One that has only traits stays under those, so that it is not lost. */
export function dropTraits(tags: string[], traits: Set<string>): string[] {
  const groups = tags.filter((name) => !traits.has(name));
  return groups.length > 0 ? groups : tags;
}
