/** Decides, from config, what is hidden. */
import picomatch from "picomatch";
import { asObject, type JsonObject, objectsIn, own, stringsIn } from "../base/json.ts";
import type { Filter } from "../config/shaping-schema.ts";
import type { Located } from "../openapi/operations.ts";

export interface Filters {
  /** An operation must match every key of each of these. */
  includes: Filter[];
  /** It must match no key of any of these. */
  excludes: Filter[];
  showInternal: boolean;
  /** A filter may name a tag as it is published, too. */
  tagNames: Record<string, string>;
}

/** The groups that something says it is in. */
function readGroups(node: JsonObject): string[] {
  const written = node["x-routebook-group"] ?? node["x-audience"];
  return written === undefined ? [] : stringsIn([node["x-routebook-group"], node["x-audience"]].flat());
}

/** Compiles globs in which braces are literal, so that `/users/{id}` matches that path. */
const globs = (patterns: string[]) =>
  picomatch(patterns, { nobrace: true, nobracket: true, noextglob: true, nonegate: true, dot: true });

/** The tests for one spec under one set of filters. */
export function visibility(spec: JsonObject, { includes, excludes, showInternal, tagNames }: Filters) {
  const isInternal = (node: JsonObject) =>
    !showInternal && (node["x-internal"] === true || node["x-internal"] === "true");
  const namesOfTag = (tag: string) => [tag, own(tagNames, tag) ?? tag];

  /** For each key of a filter, its test. */
  const compileFilter = ({ paths, methods, tags, operationIds, groups }: Filter) => {
    const isPath = paths && globs(paths.map((path) => path.replace(/^\//, "") || "/"));
    const isId = operationIds && globs(operationIds);
    const tests: (undefined | ((located: Located) => boolean))[] = [
      isPath && (({ path }) => isPath(path.replace(/^\/|#\d+$/g, "") || "/") || (path === "/" && isPath("**"))),
      methods && (({ method }) => methods.some((name) => name.toLowerCase() === method)),
      tags &&
        (({ operation }) =>
          stringsIn(operation.tags)
            .flatMap(namesOfTag)
            .some((tag) => tags.includes(tag))),
      isId &&
        (({ operation: { operationId = "" } }) =>
          operationId !== "" && (operationIds.includes(operationId) || isId(operationId))),
      groups &&
        (({ operation, item }) =>
          ([readGroups(operation), readGroups(item)].find((list) => list.length > 0) ?? ["default"]).some((group) =>
            groups.includes(group),
          )),
    ];
    return tests.filter((test) => test !== undefined);
  };
  const [needed, barred] = [includes.flatMap(compileFilter), excludes.flatMap(compileFilter)];

  /** Whether a parameter, property, schema or the like is marked in a way that hides it. */
  const isMarked = (node: JsonObject): boolean => {
    const groups = readGroups(node);
    const isIn = (filter: Filter) => groups.some((group) => filter.groups?.includes(group));
    return (
      isInternal(node) ||
      (groups.length > 0 && (excludes.some(isIn) || includes.some((filter) => filter.groups && !isIn(filter))))
    );
  };
  const markedTags = new Set(
    objectsIn(spec.tags)
      .filter(isMarked)
      .map(({ name }) => name),
  );

  return {
    isMarked,
    hidesTag: (name: string) =>
      markedTags.has(name) || excludes.some(({ tags }) => namesOfTag(name).some((tag) => tags?.includes(tag))),
    hidesOperation: (located: Located) =>
      isInternal(located.operation) ||
      isInternal(asObject(located.item)) ||
      stringsIn(located.operation.tags).some((tag) => markedTags.has(tag)) ||
      barred.some((test) => test(located)) ||
      !needed.every((test) => test(located)),
  };
}

export type Visibility = ReturnType<typeof visibility>;
