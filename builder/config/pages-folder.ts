import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { globSync } from "tinyglobby";
import { readText } from "../base/files/read-text.ts";
import { counted, type Problem } from "../base/problem.ts";
import type { App } from "./detect-app.ts";

/** Where an API's pages are. */
export interface PagesFolder {
  /** None with `pages: false`, or when `pages/` is an app's. */
  folder: string | undefined;
  /** Whether config names it. */
  named: boolean;
}

/** The pages below a folder, by relative path. Files and folders whose names start with `_` are partials, not pages. */
export const listPageFiles = (folder: string): string[] =>
  statSync(folder, { throwIfNoEntry: false })?.isDirectory()
    ? globSync("**/*.{md,mdx}", {
        cwd: folder,
        caseSensitiveMatch: false,
        ignore: ["**/_*", "**/_*/**", "**/node_modules/**"],
      }).sort()
    : [];

/** What only a page for specsite has: `operation` in its front matter, or one of the components that show the API. */
const FOR_SPECSITE = /^operation: |<(?:OperationLink|SchemaTable)\b/m;

/** Files that an app renders or runs, and that no page could import. */
const APP_FILES = "**/*.{py,rb,erb,php,vue,astro,svelte,ejs,pug,hbs,njk}";

/** The folder of pages that config names, or else `pages/`, unless that is an app's. */
export function resolvePagesFolder(
  written: string | false | undefined,
  root: string,
  app: App | undefined,
  problems: Problem[],
): PagesFolder {
  if (written !== undefined) return { folder: written === false ? undefined : resolve(root, written), named: true };
  const folder = join(root, "pages");
  if (!app || app.ownsPages === "never") return { folder, named: false };

  const paths = listPageFiles(folder);
  const hasOurs = paths.some((path) => FOR_SPECSITE.test(readText(join(folder, path))));
  if (hasOurs && app.ownsPages === "perhaps" && globSync(APP_FILES, { cwd: folder }).length === 0)
    return { folder, named: false };
  if (paths.length > 0) {
    problems.push({
      code: "app-folder",
      // A page that was written for these docs is about to go missing from them.
      severity: hasOurs ? "warning" : "note",
      message: `This folder is taken to be the ${app.name} app's (${app.evidence}), so its ${counted(paths.length, "page")} stayed out of the site.`,
      hint: "To publish them, set pages: pages in the config. Or name another folder there, or set pages: false.",
      file: folder,
    });
  }
  return { folder: undefined, named: false };
}
