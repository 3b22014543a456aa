/** What each value under `include` and `exclude` matches. */
import { type JsonObject, own, stringsIn } from "../base/json.ts";
import type { Filter } from "../config/shaping-schema.ts";
import { listMarkKeys, readGroupNames } from "../openapi/marks.ts";
import type { Located } from "../openapi/operations.ts";
import { compileNameGlob, compilePathGlob, expandBraces } from "./globs.ts";

export interface Filters {
  /** An operation must match every key of each of these. */
  includes: Filter[];
  /** It must match no key of any of these. */
  excludes: Filter[];
  showInternal: boolean;
  /** A filter may name a tag as it is published, too. */
  tagNames: Record<string, string>;
}

export type FilterKey = keyof Filter;
export type FilterMode = "include" | "exclude";

/** The groups that something says it is in. */
export const readGroups = (node: object): string[] =>
  listMarkKeys(node, "group").flatMap((key) => readGroupNames((node as JsonObject)[key]) ?? []);

/** A tag's name in the spec, and as it is published. */
export const listTagNames = (tag: string, { tagNames }: Filters): string[] => [tag, own(tagNames, tag) ?? tag];

/** What one key of a filter looks at in an operation. */
export function listSubjects(key: FilterKey, { path, method, operation, item }: Located, filters: Filters): string[] {
  if (key === "paths") return [path];
  if (key === "methods") return [method];
  if (key === "operationIds") return stringsIn([operation.operationId]);
  if (key === "tags") return stringsIn(operation.tags).flatMap((tag) => listTagNames(tag, filters));
  return [readGroups(operation), readGroups(item)].find((groups) => groups.length > 0) ?? ["default"];
}

/** The values of one key, with the braces of globs expanded. */
export const listValues = (filter: Filter, key: FilterKey): string[] =>
  (filter[key] ?? []).flatMap((value) => (key === "paths" || key === "operationIds" ? expandBraces(value) : value));

/** The test for one value. To `exclude`, which errs on the side of hiding, the group `admin` is also `Admin, staff`. */
export function compileValue(key: FilterKey, value: string, mode: FilterMode): (subject: string) => boolean {
  if (key === "paths") return compilePathGlob(value);
  if (key === "operationIds") return compileNameGlob(value);
  const lowered = value.toLowerCase();
  if (key === "methods") return (method) => method === lowered;
  if (key === "tags" || mode === "include") return (name) => name === value;
  return (group) => [group, ...group.split(/[,|]/)].some((name) => name.trim().toLowerCase() === lowered);
}

/** The keys that a filter sets. */
export const listFilterKeys = (filter: Filter): FilterKey[] =>
  (Object.keys(filter) as FilterKey[]).filter((key) => filter[key] !== undefined);

/** For each key of each filter, a test of whether any of its values matches any of some subjects. */
export const compileFilters = (filters: Filter[], mode: FilterMode) =>
  filters.flatMap((filter) =>
    listFilterKeys(filter).map((key) => {
      const tests = listValues(filter, key).map((value) => compileValue(key, value, mode));
      return { key, matches: (subjects: string[]) => tests.some((test) => subjects.some(test)) };
    }),
  );
