/** Finds the filter values that match nothing in a spec, since each may be a slip that leaves something published. */
import { METHODS } from "../../site/data/openapi.ts";
import { type JsonObject, objectsIn, stringsIn } from "../base/json.ts";
import { nearest } from "../base/problem.ts";
import type { Filter } from "../config/shaping-schema.ts";
import { listOperations } from "../openapi/operations.ts";
import { walk } from "../openapi/walk.ts";
import {
  compileValue,
  type FilterKey,
  type FilterMode,
  type Filters,
  listFilterKeys,
  listSubjects,
  listValues,
  readGroups,
} from "./filters.ts";
import { compilePathGlob } from "./globs.ts";

/** How one value of a filter fared in one spec. */
export interface FilterMatch {
  filter: Filter;
  mode: FilterMode;
  key: FilterKey;
  value: string;
  matched: boolean;
  /** The most similar value that would match. */
  nearest?: string | undefined;
  /** Whether it would match but for letter case. */
  differsInCase?: boolean;
}

/** Everything in a spec that one key of a filter could match. */
function listAllSubjects(spec: JsonObject, key: FilterKey, filters: Filters): string[] {
  const found = new Set(listOperations(spec).flatMap((located) => listSubjects(key, located, filters)));
  const add = (names: unknown) => {
    for (const name of stringsIn(names)) found.add(name);
  };
  // Excluding `head` is a sound precaution in a spec that has no such operation.
  if (key === "methods") add([...METHODS]);
  else if (key === "groups") walk(spec, "root", (node) => add([...readGroups(node), "default"]));
  else if (key !== "paths")
    walk(spec, "root", (node, kind) => {
      if (kind === "operation") add(key === "tags" ? node.tags : [node.operationId]);
      return kind !== "schema";
    });
  if (key === "tags") add(objectsIn(spec.tags).map(({ name }) => name));
  return [...found];
}

/** For `/admin`, that is `/admin/**` or `/api/admin/**` if either matches, and else the most similar path or folder. */
function suggestPath(value: string, paths: string[]): string | undefined {
  const folders = new Set(
    paths.flatMap((path) => [...path.matchAll(/(?!^)\//g)].map(({ index }) => path.slice(0, index))),
  );
  const stem = `/${value
    .split("/")
    .filter((segment) => !/^\**$/.test(segment))
    .join("/")}`;
  const longer = [
    `${stem}/**`,
    ...[...folders].filter((folder) => folder.endsWith(stem)).map((folder) => `${folder}/**`),
  ];
  return (
    longer.find((glob) => paths.some(compilePathGlob(glob))) ??
    nearest(value, [...paths, ...[...folders].map((folder) => `${folder}/**`)])
  );
}

/** Tries each value of each filter on a spec from which nothing is hidden yet. */
export function matchFilters(spec: JsonObject, filters: Filters): FilterMatch[] {
  const matchKey = (filter: Filter, mode: FilterMode, key: FilterKey): FilterMatch[] => {
    const subjects = listAllSubjects(spec, key, filters);
    return listValues(filter, key).map((value) => {
      const match = { filter, mode, key, value, matched: subjects.some(compileValue(key, value, mode)) };
      if (match.matched) return match;
      const matchesLowered = compileValue(key, value.toLowerCase(), mode);
      return {
        ...match,
        nearest: key === "paths" ? suggestPath(value, subjects) : nearest(value, subjects),
        differsInCase: subjects.some((subject) => matchesLowered(subject.toLowerCase())),
      };
    });
  };
  return (["include", "exclude"] as const).flatMap((mode) =>
    filters[`${mode}s`].flatMap((filter) => listFilterKeys(filter).flatMap((key) => matchKey(filter, mode, key))),
  );
}
