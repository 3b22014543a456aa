import { basename } from "node:path";
import { readText } from "../base/files/read-text.ts";
import type { Problem } from "../base/problem.ts";
import type { Bundler } from "./bundler.ts";
import type { AuthorPage } from "./find-pages.ts";
import { readAudiences } from "./front-matter.ts";
import { isFor, type Placement } from "./place.ts";

/** An error for each published page that imports a page or partial which is for other audiences, and so would show it. */
export function checkImports(
  placements: Placement[],
  pages: AuthorPage[],
  bundler: Bundler,
  audience: string | undefined,
): Problem[] {
  const byFile = new Map(pages.map((page) => [page.file, page]));
  const isRestricted = (file: string) =>
    !isFor({ audiences: byFile.get(file)?.meta?.audiences ?? readAudiences(readText(file), file) }, audience);
  return placements.flatMap(({ page }) =>
    [...bundler.listSources(page.file)]
      .filter((file) => file !== page.file && /\.mdx?$/i.test(file) && isRestricted(file))
      .map((file) => ({
        code: "restricted-import",
        severity: "error",
        message: `This page imports ${basename(file)}, which is only for other audiences.`,
        hint: "Give this page the same audiences, or move the shared text into a partial that names none.",
        file: page.file,
        line: 1,
      })),
  );
}
