import type { Spec } from "../../site/data/openapi.ts";
import { asObject, objectsIn, stringsIn } from "../base/json.ts";
import { humanize } from "../base/words.ts";
import type { Located } from "../openapi/operations.ts";
import { meaningfulSegments } from "./labels/path-steps.ts";

/** Which operations may be grouped by their paths. */
export type Grouping = "all" | "untagged" | "none";

/** What each operation is about: its path's first segment after whatever all of the paths start with. */
export function listResources(operations: Located[]): Map<Located, string> {
  const paths = operations.map(({ path }) => meaningfulSegments(path).filter((segment) => !segment.includes("{")));
  const isShared = (index: number) =>
    paths.every((path) => path.length > index + 1 && path[index] === paths[0]?.[index]);
  let shared = 0;
  while (paths.length > 0 && isShared(shared)) shared++;
  return new Map(operations.map((operation, index) => [operation, paths[index]?.[shared] ?? ""]));
}

/** Names for groups of paths, spelled as a known tag where there is one. */
function groupByPath(operations: Located[], known: Set<string>): Map<Located, string[]> {
  const spellings = new Map([...known].map((name) => [humanize(name), name]));
  return new Map(
    [...listResources(operations)].map(([operation, resource]) => {
      const name = humanize(resource) || "General";
      return [operation, [spellings.get(name) ?? name]];
    }),
  );
}

/**
 * The tags that each operation is listed under. Operations with none are grouped by path prefix, and so
 * are all of them when they share a single tag and their paths tell them apart better.
 */
export function effectiveTags(all: Located[], grouping: Grouping): Map<Located, string[]> {
  const tags = new Map(all.map((located) => [located, [...new Set(located.operation.tags ?? [])]]));
  const operations = all.filter((located) => !located.webhook);
  const used = new Set(operations.flatMap((located) => tags.get(located) ?? []));
  const untagged = operations.filter((located) => tags.get(located)?.length === 0);
  const loose = grouping === "all" && untagged.length === 0 && used.size === 1 ? operations : untagged;

  if (grouping !== "none" && loose.length > 0) {
    const grouped = groupByPath(loose, used);
    const helps = loose === untagged || new Set([...grouped.values()].flat()).size > 1;
    if (helps) for (const [located, names] of grouped) tags.set(located, names);
  }
  for (const [located, names] of tags) if (names.length === 0) names.push(located.webhook ? "Webhooks" : "Other");
  return tags;
}

/** The headings over tags: `x-tagGroups`, or else OpenAPI 3.2's parent tags. */
export function listTagGroups(spec: Spec): { name: string; tags: string[] }[] {
  const groups = objectsIn(spec["x-tagGroups"]).map((group) => ({
    name: String(group.name ?? ""),
    tags: stringsIn(group.tags),
  }));
  if (groups.length > 0) return groups;
  const tags = spec.tags ?? [];
  return [...new Set(tags.flatMap((tag) => tag.parent ?? []))].map((parent) => ({
    name: String(asObject(tags.find((tag) => tag.name === parent)).summary ?? parent),
    tags: [parent, ...tags.filter((tag) => tag.parent === parent).map((tag) => tag.name)],
  }));
}
