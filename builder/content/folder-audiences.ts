import { groupBy } from "../base/json.ts";
import type { AuthorPage } from "./find-pages.ts";

/** A page, and its path below the pages folder. */
type Located = [path: string, page: AuthorPage];

/** The folders that a path is in, nearest first: `a/b/c.mdx` gives `a/b` and `a`. */
function listFolders(path: string): string[] {
  const names = path.toLowerCase().split("/").slice(0, -1);
  return names.map((_, index) => names.slice(0, names.length - index).join("/"));
}

/**
 * Gives each page that names no audiences those of the nearest folder that does. A folder's audiences are those of its
 * own page: `staff/index.mdx`, or `staff.mdx` beside it. The top `index` is part of the overview, and speaks for no folder.
 */
export function withFolderAudiences(pages: Located[]): AuthorPage[] {
  const naming = pages.filter(([, { meta }]) => meta?.audiences);
  const byFolder = groupBy(naming, ([path]) => path.toLowerCase().replace(/(?:\/index)?\.mdx?$/, ""));
  return pages.map(([path, page]) => {
    if (!page.meta || page.meta.audiences) return page;
    const owners = listFolders(path)
      .map((folder) => byFolder.get(folder))
      .find(Boolean);
    if (!owners) return page;
    const audiences = owners.flatMap(([, { meta }]) => meta?.audiences ?? []);
    return { ...page, meta: { ...page.meta, audiences }, inheritsAudiences: true };
  });
}
