import { join } from "node:path";
import { globSync } from "tinyglobby";
import { readText } from "../base/files/read-text.ts";
import { shortHash } from "../base/hash.ts";
import { BuildError, fail, type Problem } from "../base/problem.ts";
import { parseSpec } from "./recognize.ts";

export interface Scanner {
  name?: string;
  command?: string;
  /** Where it writes, newest place first. The first of these that holds a spec is taken. */
  outputs: string[];
  /** Other tools use this file name too, so it is tried only when nothing else was found, and must say `openapi`. */
  lastResort?: true;
}

const ANY = "{json,yaml,yml}";

const SCANNERS: Scanner[] = [
  { name: "ronasit/laravel-swagger", outputs: ["storage/documentation.json"] },
  { name: "laravel-auto-swagger", command: "php artisan swagger:generate", outputs: [`storage/swagger/*.${ANY}`] },
  {
    name: "realtydev/laravel-swagger",
    command: "php artisan laravel-swagger:generate",
    outputs: [`public/swagger-*.${ANY}`],
  },
  {
    name: "g4t/swagger",
    command: "php artisan swagger:cache",
    outputs: ["storage/app/swagger/doc.json", "public/doc.json"],
  },
  { name: "Routebook", command: "php artisan routebook:export", outputs: ["public/routebook.json"] },
  {
    name: "laravel-data-openapi-generator",
    command: "php artisan openapi:generate",
    outputs: ["resources/api/openapi.json"],
  },
  {
    name: "Scribe",
    command: "php artisan scribe:generate",
    outputs: ["storage/app/private/scribe/openapi.yaml", "storage/app/scribe/openapi.yaml", "public/docs/openapi.yaml"],
  },
  { name: "Scramble", command: "php artisan scramble:export", outputs: ["api.json"] },
  { name: "L5-Swagger", command: "php artisan l5-swagger:generate", outputs: [`storage/api-docs/api-docs.${ANY}`] },
  { outputs: [`{openapi,swagger}.${ANY}`, `{docs,api,spec,specs,openapi,swagger,public}/{openapi,swagger}.${ANY}`] },
  {
    name: "drf-spectacular",
    command: "python3 manage.py spectacular --file schema.yml",
    outputs: ["schema.yml"],
    lastResort: true,
  },
  { outputs: [`{schema,openapi-schema,swagger-spec}.${ANY}`, `{docs,api}/schema.${ANY}`], lastResort: true },
];

const VERSION_KEY = /(?:^|")(?:openapi|swagger)"?[ \t]*:[ \t]*["']?\d/m;

/** A spec that was found without being named. */
export interface Found {
  /** From the project's folder. */
  path: string;
  scanner: Scanner;
}

/** The specs that scanners have left in a project. A copy of one in another place or format is left out. */
export function discover(root: string, problems: Problem[]): Found[] {
  const found: Found[] = [];
  const refused: Problem[] = [];
  const seen = new Set<string>();

  const isNewSpec = (path: string, { lastResort }: Scanner) => {
    const stem = path.replace(/\.\w+$/, "");
    if (seen.has(stem)) return false;
    try {
      const text = readText(join(root, path));
      if (lastResort && !VERSION_KEY.test(text)) return false;
      const digest = shortHash(JSON.stringify(parseSpec(text, join(root, path), [])));
      return !seen.has(digest) && !!seen.add(digest).add(stem);
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      refused.push(...error.problems);
      return false;
    }
  };

  for (const scanner of SCANNERS) {
    if (scanner.lastResort && found.length > 0) break;
    for (const pattern of scanner.outputs) {
      const paths = globSync(pattern, { cwd: root })
        .sort()
        .filter((path) => isNewSpec(path, scanner));
      found.push(...paths.map((path) => ({ path, scanner })));
      if (paths.length > 0) break;
    }
  }
  // A file that is something else altogether can be passed over. A damaged spec cannot, or a version would go missing.
  if (refused.length > 0 && (found.length === 0 || refused.some(({ code }) => code !== "not-a-spec")))
    throw new BuildError(refused);
  for (const { file, message } of refused)
    problems.push({ code: "skipped", severity: "note", message: `Skipped. ${message}`, file });
  for (const { path, scanner } of found)
    problems.push({
      code: "found",
      severity: "note",
      message: `Found this spec${scanner.name ? `, where ${scanner.name} writes` : ""}.`,
      file: join(root, path),
    });
  return found;
}

/** Stops with the error for a project in which there is nothing to build. */
export function failNoSpec(root: string): never {
  return fail("no-spec", "No spec was found in this project.", {
    file: root,
    hint: "Run your scanner first, or name the file: specsite build path/to/openapi.json",
  });
}
