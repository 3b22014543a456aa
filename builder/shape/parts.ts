/** Names a spec's operations, parameters, schemas and properties in a way that holds from one version to the next. */
import { asObject, type JsonObject } from "../base/json.ts";
import { listOperations, listParameters, routeLabel } from "../openapi/operations.ts";
import { walk } from "../openapi/walk.ts";

/** An operation or webhook. The method is in lower case. */
export interface Route {
  method: string;
  path: string;
}

/** Schemas have the names that they had before `rename`. */
export type Part =
  | { kind: "operation"; route: Route }
  | { kind: "parameter"; route: Route; in: string; name: string }
  | { kind: "schema"; name: string }
  /** `owner` is the named schema or the operation in which it is written, and `parents` the properties above it. */
  | { kind: "property"; owner: string | Route; parents: string[]; name: string };

function listProperties(start: unknown, startKind: "schema" | "operation", owner: string | Route): Part[] {
  const found: Part[] = [];
  walk(start, startKind, ({ properties }, kind, path) => {
    if (kind !== "schema" || !properties) return;
    const parents = path.filter((_, index) => path[index - 1] === "properties").map(String);
    for (const name of Object.keys(asObject(properties))) found.push({ kind: "property", owner, parents, name });
  });
  return found;
}

/** Every part of a spec. */
export function listParts(spec: JsonObject): Part[] {
  const ofOperations = listOperations(spec).flatMap((located): Part[] => {
    const route = { method: located.method, path: located.path };
    return [
      { kind: "operation", route },
      ...listParameters(spec, located).map(
        ({ in: place, name }): Part => ({ kind: "parameter", route, in: place, name }),
      ),
      ...listProperties(located.operation, "operation", route),
    ];
  });
  const ofSchemas = Object.entries(asObject(asObject(spec.components).schemas)).flatMap(([name, schema]): Part[] => [
    { kind: "schema", name },
    ...listProperties(schema, "schema", name),
  ]);
  return [...ofOperations, ...ofSchemas];
}

/** A part in words, such as `the property "cost" of User`. No two parts of a spec have the same. */
export function describePart(part: Part, describeRoute: (route: Route) => string = routeLabel): string {
  if (part.kind === "operation") return `the operation ${describeRoute(part.route)}`;
  if (part.kind === "schema") return `the schema "${part.name}"`;
  if (part.kind === "parameter") return `the ${part.in} parameter "${part.name}" of ${describeRoute(part.route)}`;
  const owner = typeof part.owner === "string" ? part.owner : describeRoute(part.owner);
  return `the property "${[...part.parents, part.name].join(".")}" of ${owner}`;
}

/** The parts that were in `before` and are not in `after`, without those that only left with their schema or parent. */
export function listRemovedParts(before: Part[], after: Part[]): Part[] {
  const kept = new Set(after.map((part) => describePart(part)));
  const findHolder = (part: Part): Part | undefined => {
    if (part.kind !== "property") return undefined;
    const name = part.parents.at(-1);
    if (name !== undefined) return { ...part, parents: part.parents.slice(0, -1), name };
    return typeof part.owner === "string" ? { kind: "schema", name: part.owner } : undefined;
  };
  const removed = before.filter((part) => {
    const holder = findHolder(part);
    return !kept.has(describePart(part)) && (!holder || kept.has(describePart(holder)));
  });
  return [...new Map(removed.map((part) => [describePart(part), part])).values()];
}
