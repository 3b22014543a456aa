/** Knows which files a project is made from, so that none is published as it is, and no output replaces one. */
import { join, resolve } from "node:path";
import { globSync } from "tinyglobby";
import { followLinks, identifyFile } from "../base/files/identity.ts";
import { displayPath, isInside } from "../base/paths.ts";
import { fail } from "../base/problem.ts";
import type { Config } from "../config/resolve.ts";
import type { Project } from "./project.ts";

/** The config, the route list, and the specs, overlays and recordings that have been read so far. */
export function listDataInputs({ config, inputs }: Pick<Project, "config" | "inputs">): string[] {
  const named = [config.file, config.routes].flatMap((path) => (path ? resolve(config.root, path) : []));
  return [...inputs, ...named];
}

/** The images and style sheets that config names, and the pages with their partials. */
function listAuthoredInputs({ root, logo, favicon, customCss, apis }: Config): string[] {
  const images = [favicon, ...(typeof logo === "object" ? Object.values(logo) : [logo])];
  const pages = apis.flatMap(({ pages: { folder } }) =>
    folder
      ? globSync("**/*.{md,mdx}", { cwd: folder, caseSensitiveMatch: false, ignore: ["**/node_modules/**"] }).map(
          (path) => join(folder, path),
        )
      : [],
  );
  return [...images.flatMap((path) => (path ? resolve(root, path) : [])), ...customCss, ...pages];
}

/** Every file that a project is known to be made from. */
export function listInputs(project: Pick<Project, "config" | "inputs" | "imported">): string[] {
  const isPiped = project.config.apis.some(({ versions }) => versions.some(({ spec }) => spec === "-"));
  return [
    ...listDataInputs(project),
    ...listAuthoredInputs(project.config),
    ...(project.imported ?? []),
    // With `specsite export - < api.json`, this is api.json.
    ...(isPiped ? ["/dev/stdin"] : []),
  ];
}

/** Stops the work if writing a file would replace one of the inputs, under any of its names. */
export function failIfInput(file: string, inputs: string[], code: string, hint: string): void {
  const identity = identifyFile(file);
  const input = identity && inputs.find((candidate) => identifyFile(candidate) === identity);
  if (!input) return;
  const alias = input === file ? "" : ` (${displayPath(input, process.cwd())})`;
  fail(code, `This is one of the project's own sources${alias}, so it was not replaced.`, { file, hint });
}

/** Stops the work if replacing a folder would take one of the inputs with it. */
export function failIfHoldsInput(folder: string, inputs: string[]): void {
  const real = followLinks(folder);
  const input = inputs.find((file) => identifyFile(file) && isInside(real, followLinks(file)));
  if (input) {
    fail(
      "output-folder",
      "This is one of the project's own sources, and the build would replace the folder that holds it.",
      {
        file: input,
        hint: "Nothing was changed. Move it out of the output folder, or choose another with --out.",
      },
    );
  }
}
