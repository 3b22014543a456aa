/** Collects what `check` reports and the issues page shows, a version at a time. */

import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { clone, groupBy } from "../../base/json.ts";
import { once } from "../../base/once.ts";
import { errorMessage, fail, type Problem } from "../../base/problem.ts";
import type { Config } from "../../config/resolve.ts";
import type { Version } from "../../model/version.ts";
import { lintSpec } from "../../openapi/redocly.ts";
import type { Sighting } from "../../shape/recordings.ts";
import type { Prepared } from "../prepare-spec.ts";
import { addMissingRoute, type Coverage, findGaps, measureCoverage } from "./coverage.ts";
import { findInvalidExamples } from "./invalid-examples.ts";
import { findMissingRoutes, listPrefixes, routeKey } from "./route-list.ts";

export interface VersionAudit {
  api: string;
  id: string;
  file: string;
  coverage: Coverage;
  /** What its published operations lack. */
  gaps: Problem[];
}

async function lint(prepared: Prepared, file: string, root: string): Promise<Problem[]> {
  const rules = ["redocly.yaml", "redocly.yml"].map((name) => join(root, name)).find((path) => existsSync(path));
  if (!rules) return [];
  return (
    await lintSpec(clone(prepared.download), file, rules).catch((error) =>
      fail("lint", `The lint rules cannot be used: ${errorMessage(error)}`, { file: rules }),
    )
  ).map(
    ({ rule, severity, message, pointer }): Problem => ({
      code: `redocly/${rule}`,
      severity,
      message,
      file,
      pointer,
    }),
  );
}

/** Each spec's findings, cached since `dev` audits the same spec after each edit to a page. */
const inspected = new WeakMap<Prepared, Problem[]>();

/** What the lint rules and the check of examples find in a spec. */
async function inspect(prepared: Prepared, file: string, root: string): Promise<Problem[]> {
  const problems = inspected.get(prepared) ?? [
    ...(await lint(prepared, file, root)),
    ...findInvalidExamples(prepared.model.scanned, file),
  ];
  inspected.set(prepared, problems);
  return problems;
}

/** What recordings show that no version has. */
function unrecorded(sightings: Sighting[]): Problem[] {
  const problems = [...groupBy(sightings, ({ file, pointer }) => file + pointer).values()].flatMap(
    (views): Problem[] => {
      const { file, pointer, route, status, hasRoute } = views.find((view) => view.hasRoute) ?? (views[0] as Sighting);
      if (views.some(({ hasStatus }) => hasStatus)) return [];
      const [code, what] = hasRoute ? ["status-missing", `${route} answering ${status}`] : ["route-missing", route];
      return [
        { code, severity: "warning", message: `A recording shows ${what}, and the spec does not.`, file, pointer },
      ];
    },
  );
  return [...groupBy(problems, ({ message }) => message).values()].flatMap((alike) => alike.slice(0, 1));
}

/** Starts an audit. */
export function createAudit(config: Config) {
  const versions: VersionAudit[] = [];
  const found: Problem[] = [];
  const sightings: Sighting[] = [];
  const routes = new Set<string>();
  /** The newest version that has a path with each prefix. */
  const owners = new Map<string, VersionAudit>();
  let hidesSomething = false;

  /** Counts each missing route against the version whose paths are most like it, and gives the warnings. */
  const compareRoutes = once(() => {
    const problems: Problem[] = [];
    const missing = config.routes ? findMissingRoutes(resolve(config.root, config.routes), routes, problems) : [];
    for (const { path } of missing) {
      const owner = listPrefixes(path).flatMap((prefix) => owners.get(prefix) ?? [])[0] ?? versions[0];
      if (owner) owner.coverage = addMissingRoute(owner.coverage);
    }
    return problems;
  });

  return {
    versions,
    /** Whether findings about the sources could name something that the site hides. */
    hidesSomething: () => hidesSomething || config.audiences !== undefined,

    async add(version: Version, prepared: Prepared, file: string): Promise<void> {
      const { hidden, basePaths } = prepared;
      // Versions come oldest first, and are listed newest first within their API.
      const position = versions.findIndex(({ api }) => api === version.api);
      const audited: VersionAudit = {
        api: version.api,
        id: version.id,
        file,
        coverage: measureCoverage(version),
        gaps: findGaps(version, file),
      };
      versions.splice(position < 0 ? versions.length : position, 0, audited);
      for (const problem of await inspect(prepared, file, config.root)) found.push(problem);
      sightings.push(...prepared.sightings);
      hidesSomething ||= prepared.hidesSomething;
      for (const { method, path } of [...version.model.operations, ...hidden.operations])
        for (const base of basePaths) {
          routes.add(routeKey(method, base + path));
          for (const prefix of listPrefixes(base + path)) owners.set(prefix, audited);
        }
    },

    /**
     * The findings of lint rules, examples, recordings and the route list, once every version has been added. From
     * then on, coverage counts the missing routes.
     */
    findings: (): Problem[] => [...found, ...unrecorded(sightings), ...compareRoutes()],
  };
}

export type Audit = ReturnType<typeof createAudit>;
