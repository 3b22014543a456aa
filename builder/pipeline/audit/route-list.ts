/** Compares the output of `php artisan route:list --json` with the specs. */
import { pathShape } from "../../../site/data/match.ts";
import { parseData } from "../../base/files/parse.ts";
import { readText } from "../../base/files/read-text.ts";
import { asObject, stringsIn } from "../../base/json.ts";
import { fail, type Problem } from "../../base/problem.ts";

/** The framework's own routes, and those of its usual packages. */
const FRAMEWORK = /^\/(?:_\w+|up|sanctum|storage|telescope|horizon|livewire|pulse|broadcasting)(?:\/|$)/;

/** How a route is recognised, whatever its parameters are called. */
export const routeKey = (method: string, path: string): string =>
  `${method.toUpperCase()} ${pathShape(path.replace(/#\d+$/, ""))}`;

function readRoutes(file: string, problems: Problem[]) {
  // PHP's warnings may come first.
  const text = readText(file, problems).replace(/^.*?(?=\[\s*\{\s*")/s, (noise) =>
    /^\s*[[{]/.test(noise) ? noise : noise.replace(/[^\n]/g, ""),
  );
  const routes = parseData(text, file);
  const hint = "Make it with: php artisan route:list --json > routes.json";
  if (!Array.isArray(routes)) fail("route-list", "This is not a list of routes.", { file, line: 1, hint });
  return routes.map((route, index) => {
    const { method, uri, middleware } = asObject(route);
    if (typeof method !== "string" || typeof uri !== "string")
      fail("route-list", `Route ${index + 1} has no "method" or no "uri".`, { file, pointer: `/${index}`, hint });
    const methods = method
      .toUpperCase()
      .split("|")
      .filter((name, _, all) => name !== "HEAD" || all.length === 1);
    return {
      index,
      methods,
      path: uri.replace(/^\/*/, "/"),
      isWeb: stringsIn([middleware].flat()).some((names) => /^web$/m.test(names)),
    };
  });
}

/** The app's routes that no version has. `known` holds the `routeKey` of every operation, hidden ones too. */
export function missingRoutes(file: string, known: Set<string>): Problem[] {
  const prefixes = new Set([...known].map((key) => key.split("/")[1]));
  const paths = new Set([...known].map((key) => key.split(" ")[1]));
  const problems: Problem[] = [];
  const missing = readRoutes(file, problems)
    .filter(({ path, isWeb }) => !FRAMEWORK.test(path) && (!isWeb || (prefixes.has("api") && path.startsWith("/api/"))))
    .filter(
      ({ methods, path }) =>
        !methods.some(
          (method) => known.has(routeKey(method, path)) || (method === "ANY" && paths.has(pathShape(path))),
        ),
    )
    .map(
      ({ index, methods, path }): Problem => ({
        code: "route-missing",
        severity: "warning",
        message: `The app has the route ${methods.join("|")} ${path}, and the spec does not.`,
        file,
        pointer: `/${index}`,
      }),
    );
  return [...problems, ...missing];
}
