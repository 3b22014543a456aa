import { METHODS, type Operation, type Parameter, type PathItem, type Spec } from "../../site/data/openapi.ts";
import { asObject, isObject, type JsonObject, objectsIn } from "../base/json.ts";
import { deref, type Path } from "./pointer.ts";

/** An operation or webhook, and where it stands in its spec. */
export interface Located {
  webhook: boolean;
  /** In lower case. */
  method: string;
  /** The path, or the webhook's name. */
  path: string;
  at: Path;
  item: PathItem;
  operation: Operation;
}

/** The keys of a spec that hold path items. */
export const PATH_SECTIONS = ["paths", "webhooks", "x-webhooks"] as const;

/** The operations of a path item in the order written, each with its path below the item. */
export function listItemOperations(item: JsonObject): { method: string; at: Path; operation: JsonObject }[] {
  return Object.entries(item).flatMap(([key, value]) => {
    if (!isObject(value)) return [];
    if ((METHODS as readonly string[]).includes(key)) return [{ method: key, at: [key], operation: value }];
    if (key !== "additionalOperations") return [];
    return Object.entries(value).flatMap(([name, operation]) =>
      isObject(operation) ? [{ method: name.toLowerCase(), at: [key, name], operation }] : [],
    );
  });
}

/** Every operation and webhook of a spec, repaired or not. */
export function listOperations(spec: Spec | JsonObject): Located[] {
  return PATH_SECTIONS.flatMap((section) =>
    Object.entries(asObject(spec[section])).flatMap(([path, written]) => {
      if (!isObject(written) || (section === "paths" && path.startsWith("x-"))) return [];
      const item = deref(spec, written);
      return listItemOperations(item).map(({ method, at, operation }) => ({
        webhook: section !== "paths",
        method,
        path,
        at: [section, path, ...at],
        item: item as PathItem,
        operation: operation as Operation,
      }));
    }),
  );
}

/** The parameters that apply to an operation, refs followed: its path's, unless it has its own of that name. */
export function listParameters(spec: unknown, { item, operation }: Pick<Located, "item" | "operation">): Parameter[] {
  const all = [...objectsIn(item.parameters), ...objectsIn(operation.parameters)];
  const resolved = all.map((parameter) => deref(spec, parameter) as Parameter);
  return [...new Map(resolved.map((parameter) => [`${parameter.in} ${parameter.name}`, parameter])).values()];
}

/** `GET /users/{id}`. */
export const routeLabel = ({ method, path }: { method: string; path: string }): string =>
  `${method.toUpperCase()} ${path}`;

/** The names between braces in a path. */
export const templateNames = (path: string): string[] =>
  [...path.matchAll(/\{([^{}]+)\}/g)].map((match) => match[1] ?? "");

/** The extension that keeps an operation's path as the scanner wrote it, when a repair would otherwise move its page. */
export const WRITTEN_PATH_KEY = "x-written-path";

/** The path that an operation's address is made from. */
export function readWrittenPath({ operation, path }: Pick<Located, "operation" | "path">): string {
  const written = operation[WRITTEN_PATH_KEY];
  return typeof written === "string" ? written : path;
}
