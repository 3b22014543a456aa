/** Compares the output of `php artisan route:list --json` with the specs. */
import { pathShape } from "../../../site/data/match.ts";
import { parseData } from "../../base/files/parse.ts";
import { readText } from "../../base/files/read-text.ts";
import { asObject, groupBy, stringsIn } from "../../base/json.ts";
import { fail, type Problem } from "../../base/problem.ts";
import { isPackageRoute, type Route } from "./package-routes.ts";

/** How a route is recognised, whatever its parameters are called. */
export const routeKey = (method: string, path: string): string =>
  `${method.toUpperCase()} ${pathShape(path.replace(/#\d+$/, ""))}`;

function readRoutes(file: string, problems: Problem[]): Route[] {
  // PHP's warnings may come first.
  const text = readText(file, problems).replace(/^.*?(?=\[\s*\{\s*")/s, (noise) =>
    /^\s*[[{]/.test(noise) ? noise : noise.replace(/[^\n]/g, ""),
  );
  const routes = parseData(text, file);
  const hint = "Make it with: php artisan route:list --json > routes.json";
  if (!Array.isArray(routes)) fail("route-list", "This is not a list of routes.", { file, line: 1, hint });
  return routes.map((route, index) => {
    const { method, uri, name, action, middleware } = asObject(route);
    if (typeof method !== "string" || typeof uri !== "string")
      fail("route-list", `Route ${index + 1} has no "method" or no "uri".`, { file, pointer: `/${index}`, hint });
    const methods = method
      .toUpperCase()
      .split("|")
      .filter((verb, _, all) => verb !== "HEAD" || all.length === 1);
    return {
      index,
      methods,
      path: uri.replace(/^\/*/, "/"),
      name: String(name ?? ""),
      action: String(action ?? ""),
      // Before Laravel 8, the middleware is one string.
      middleware: stringsIn([middleware].flat()).flatMap((names) => names.split(/[\n,]/)),
    };
  });
}

/** A path with and without each optional parameter at its end: `/search/{term?}` is also `/search`. */
function listPathForms(path: string): string[] {
  const segments = path.split("/");
  const required = segments.findLastIndex((segment) => !segment.endsWith("?}")) + 1;
  // Eight is more than any real route has, and bounds the work for a damaged list.
  const shorter = segments
    .slice(required, required + 8)
    .map((_, kept) => segments.slice(0, required + kept).join("/") || "/");
  return [path, ...shorter];
}

/** The app's routes that no version has. `known` holds the `routeKey` of every operation, hidden ones too. */
export function findMissingRoutes(file: string, known: Set<string>, problems: Problem[]): Route[] {
  const hasApiPrefix = [...known].some((key) => key.split("/")[1] === "api");
  const paths = new Set([...known].map((key) => key.split(" ")[1]));
  const isApi = ({ path, middleware }: Route) =>
    !middleware.includes("web") || (hasApiPrefix && path.startsWith("/api/"));
  const isKnown = ({ methods, path }: Route) =>
    listPathForms(path).some((form) =>
      methods.some((method) => known.has(routeKey(method, form)) || (method === "ANY" && paths.has(pathShape(form)))),
    );
  const missing = readRoutes(file, problems).filter(
    (route) => isApi(route) && !isPackageRoute(route) && !isKnown(route),
  );
  // A route that is registered for several domains is one operation.
  const once = [...groupBy(missing, ({ methods, path }) => routeKey(methods.join("|"), path)).values()].flatMap(
    (alike) => alike.slice(0, 1),
  );
  for (const { index, methods, path } of once) {
    const message = `The app has the route ${methods.join("|")} ${path}, and the spec does not.`;
    problems.push({ code: "route-missing", severity: "warning", message, file, pointer: `/${index}` });
  }
  return once;
}

/** `/api/v1/users` gives `/api/v1/users`, `/api/v1` and `/api`. Versions differ within the first four segments. */
export function listPrefixes(path: string): string[] {
  const segments = pathShape(path).split("/", 5);
  return segments.slice(1).map((_, dropped) => segments.slice(0, segments.length - dropped).join("/"));
}
