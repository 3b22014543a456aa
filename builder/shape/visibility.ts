/** Decides, from config and marks, what is hidden. */
import { asObject, type JsonObject, objectsIn, stringsIn } from "../base/json.ts";
import { hasMark, listMarkKeys, readGroupNames } from "../openapi/marks.ts";
import type { Located } from "../openapi/operations.ts";
import { compileFilters, type FilterKey, type Filters, listSubjects, listTagNames, readGroups } from "./filters.ts";
import { INHERITED_MARK } from "./hidden-test.ts";

/** Why an operation is hidden: an `include` does not cover it, it has a mark, or an `exclude` names it. */
export type Reason = "include" | "mark" | "exclude";

/** The tags that are marked, or that stand in a marked group of tags or below a marked parent. */
function listMarkedTags(spec: JsonObject, isMarked: (node: JsonObject) => boolean): Set<string> {
  const tags = objectsIn(spec.tags);
  const groups = objectsIn(spec["x-tagGroups"]).filter(isMarked);
  const marked = new Set(
    stringsIn([...tags.filter(isMarked).map(({ name }) => name), ...groups.flatMap(({ tags }) => tags)]),
  );
  for (const name of marked) for (const tag of tags) if (tag.parent === name) marked.add(String(tag.name));
  return marked;
}

/** The tests for one spec under one set of filters. */
export function visibility(spec: JsonObject, filters: Filters) {
  const [needed, barred] = [compileFilters(filters.includes, "include"), compileFilters(filters.excludes, "exclude")];
  const choosesGroups = [...needed, ...barred].some(({ key }) => key === "groups");
  const isBarred = (wanted: FilterKey, subjects: string[]) =>
    barred.some(({ key, matches }) => key === wanted && matches(subjects));

  const isInternal = (node: JsonObject) =>
    node[INHERITED_MARK] === true ||
    (!filters.showInternal && hasMark(node, "internal")) ||
    (choosesGroups && listMarkKeys(node, "group").some((key) => readGroupNames(node[key]) === undefined));

  /** Whether a parameter, property, schema or the like is marked in a way that hides it. */
  const isMarked = (node: JsonObject): boolean => {
    if (isInternal(node)) return true;
    const groups = choosesGroups ? readGroups(node) : [];
    return (
      groups.length > 0 &&
      (isBarred("groups", groups) || needed.some(({ key, matches }) => key === "groups" && !matches(groups)))
    );
  };
  const markedTags = listMarkedTags(spec, isMarked);
  const hidesTag = (name: string) => markedTags.has(name) || isBarred("tags", listTagNames(name, filters));

  return {
    choosesGroups,
    isMarked,
    hidesTag,
    isInBarredGroup: (node: JsonObject) => isBarred("groups", readGroups(node)),
    /** A callback's operation has no path of the API's, so only its tags and its id are held to `exclude`. */
    hidesCallback: ({ tags, operationId }: JsonObject) =>
      stringsIn(tags).some(hidesTag) || isBarred("operationIds", stringsIn([operationId])),
    findReason(located: Located): Reason | undefined {
      const { operation, item } = located;
      if (!needed.every(({ key, matches }) => matches(listSubjects(key, located, filters)))) return "include";
      if (isInternal(operation) || isInternal(asObject(item))) return "mark";
      if (stringsIn(operation.tags).some((tag) => markedTags.has(tag))) return "mark";
      return barred.some(({ key, matches }) => matches(listSubjects(key, located, filters))) ? "exclude" : undefined;
    },
  };
}

export type Visibility = ReturnType<typeof visibility>;
