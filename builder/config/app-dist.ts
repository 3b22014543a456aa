/** Recognises an app that builds into `dist`, and so would delete or ship a site that was written there. */
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { asObject, stringsIn } from "../base/json.ts";
import { listPackages, readPackageFile } from "./package-file.ts";

/** Tools whose output goes to `dist` unless they are told otherwise. */
const FILES = ["nest-cli.json", "angular.json", "setup.py"];
const PACKAGES = ["@nestjs/core", "@strapi/strapi", "@vue/cli-service", "astro", "parcel", "tsup"];

/** The setting, unless its line is a comment. */
const OUT_DIR = /^(?![ \t]*\/\/).*"outDir"\s{0,9}:\s{0,9}"(?:\.\/)?dist["/]/m;

/** Files that may name `dist` as the output, each with the text that does. */
const SETTINGS: [file: string, pattern: RegExp][] = [
  ["tsconfig.json", OUT_DIR],
  ["tsconfig.build.json", OUT_DIR],
  ["pyproject.toml", /^\[build-system\]/m],
];

/** A script that runs or compiles code there, such as `node dist/main.js` or `babel src -d dist`. */
const SCRIPT = /(?:\bnode(?:mon)?|--out-?dir|--outfile|\bbabel \S{1,99} -d)[ =](?:\.\/)?dist\b(?!-)/i;

/** What shows that `dist` is the app's, such as `nest-cli.json`. Nothing, if it is free. */
export function findDistOwner(root: string): string | undefined {
  const has = (name: string) => existsSync(join(root, name));
  const read = (name: string) =>
    has(name) && statSync(join(root, name)).isFile() ? readFileSync(join(root, name), "utf8") : "";
  const installed = listPackages(root);
  // Vite builds into `dist` only from a page of its own. Laravel's builds into `public/build`.
  const dependency = [...PACKAGES, ...(has("index.html") ? ["vite"] : [])].find((name) => installed.includes(name));
  const { main, module, types, bin, exports, scripts } = readPackageFile(root, "package.json");
  const namesDist =
    /"(?:\.\/)?dist\//.test(JSON.stringify([main, module, types, bin, exports])) ||
    stringsIn(Object.values(asObject(scripts))).some((script) => SCRIPT.test(script));
  return (
    FILES.find(has) ??
    (dependency && `${dependency} in package.json`) ??
    SETTINGS.find(([file, pattern]) => pattern.test(read(file)))?.[0] ??
    (namesDist ? "package.json" : undefined)
  );
}
