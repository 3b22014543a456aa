import { statSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../base/files/read-text.ts";
import { isDeviceName } from "../base/folder-names.ts";
import { didYouMean, type Problem } from "../base/problem.ts";
import { listPageFiles } from "../config/pages-folder.ts";
import type { ApiConfig, Config } from "../config/resolve.ts";
import type { Plan } from "../load/plan.ts";
import { slugify } from "../model/slugs.ts";
import { withFolderAudiences } from "./folder-audiences.ts";
import { type FrontMatter, lineOfKey, readFrontMatter } from "./front-matter.ts";

/** One of the author's MDX or Markdown files. */
export interface AuthorPage {
  file: string;
  source: string;
  /** Its folders and name below the pages folder, without the extension or a final `index`. */
  names: string[];
  /** Its front matter, unless that has errors. */
  meta: FrontMatter | undefined;
  /** Whether the audiences in `meta` are its folder's. */
  inheritsAudiences?: boolean;
}

function toSegment(name: string): string {
  const plain = name.normalize("NFC").toLowerCase();
  const isSafe =
    /^[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}._-]*[\p{L}\p{M}\p{N}])?$/u.test(plain) &&
    !isDeviceName(plain) &&
    !/^index\./.test(plain);
  return encodeURIComponent(isSafe ? plain : slugify(plain));
}

/** The route of the guide with these folder and file names. */
export const guideRoute = (names: string[]): string => `guides/${names.map((name) => `${toSegment(name)}/`).join("")}`;

function splitPagePath(path: string): string[] {
  const names = path.replace(/\.mdx?$/i, "").split("/");
  if (names.at(-1) === "index") names.pop();
  // The address has guides/ in it already.
  return names[0] === "guides" && names.length > 1 ? names.slice(1) : names;
}

/** The pages in a folder. */
export function findPages({ folder, named }: ApiConfig["pages"], problems: Problem[]): AuthorPage[] {
  if (folder === undefined) return [];
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    const hint = "Create it, or change the config key pages.";
    if (named)
      problems.push({
        code: "not-found",
        severity: "error",
        message: "The pages folder does not exist.",
        hint,
        file: folder,
      });
    return [];
  }
  return withFolderAudiences(
    listPageFiles(folder).map((path) => {
      const file = join(folder, path);
      const source = readText(file, problems);
      return [path, { file, source, names: splitPagePath(path), meta: readFrontMatter(source, file, problems) }];
    }),
  );
}

/** Checks the versions, APIs and audiences that front matter names. Versions come and go with scans, so those only warn. */
export function checkNarrowing(pages: AuthorPage[], { apis }: Plan, config: Config, problems: Problem[]): void {
  const known = {
    versions: apis.flatMap((api) => api.versions.map(({ id }) => id)),
    apis: apis.map(({ id }) => id),
    audiences: Object.keys(config.audiences ?? {}),
  };
  for (const { file, source, meta, inheritsAudiences } of pages) {
    for (const key of ["versions", "apis", "audiences"] as const) {
      if (key === "audiences" && inheritsAudiences) continue;
      for (const name of meta?.[key]?.filter((id) => !known[key].includes(id)) ?? []) {
        const hint = didYouMean(name, known[key]) ?? `The site has: ${known[key].join(", ") || "none"}.`;
        const severity = key === "audiences" ? "error" : "warning";
        problems.push({
          code: "front-matter",
          severity,
          message: `"${name}" is not one of the site's ${key}.`,
          hint,
          file,
          line: lineOfKey(source, key),
        });
      }
    }
  }
}
