import { escapePattern } from "../base/escape-pattern.ts";
import { type JsonObject, objectsIn } from "../base/json.ts";
import { decodeLeniently } from "../base/urls.ts";
import { type Located, listOperations, templateNames } from "./operations.ts";

/** The paths that a spec's servers put before each of its own, such as `/api`, and the empty one. */
export function listBasePaths(spec: JsonObject): string[] {
  const paths = objectsIn(spec.servers).map(({ url }) =>
    String(url)
      .replace(/^(?:\w+:)?\/\/[^/]*/, "")
      .replace(/\/$/, ""),
  );
  return [...new Set(["", ...paths])];
}

const toPattern = (template: string) =>
  template
    .replace(/\/$|#\d+$/, "")
    .split(/\{[^{}]*\}/)
    .map(escapePattern)
    .join("([^/]+)");

/** Gives a function that finds the operation for a real request. `/users/me` wins over `/users/{id}`. */
export function routeMatcher(spec: JsonObject, basePaths: string[]) {
  const base = `(?:${basePaths.map((path) => toPattern(path).replaceAll("([^/]+)", "[^/]+")).join("|")})`;
  const specificity = ({ path }: Located) =>
    path
      .split("/")
      .map((segment) => (segment.includes("{") ? (/^\{[^}]*\}$/.test(segment) ? 2 : 1) : 0))
      .join("");
  const routes = listOperations(spec)
    .filter(({ webhook }) => !webhook)
    .map((located) => ({
      located,
      rank: specificity(located),
      pattern: new RegExp(`^${base}${toPattern(located.path)}/?$`),
    }))
    .sort((a, b) => b.rank.length - a.rank.length || a.rank.localeCompare(b.rank));

  return (method: string, path: string): { located: Located; values: Map<string, string> } | undefined => {
    for (const { located, pattern } of routes) {
      const match = located.method === method && (pattern.exec(path) ?? pattern.exec(decodeLeniently(path)));
      if (match)
        return {
          located,
          values: new Map(
            templateNames(located.path).map((name, index) => [name, decodeLeniently(match[index + 1] ?? "")]),
          ),
        };
    }
    return undefined;
  };
}
