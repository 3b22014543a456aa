import { isFieldAddress } from "../../site/data/field-address.ts";
import { hasToolForm } from "../../site/data/hash.ts";
import type { Problem } from "../base/problem.ts";
import { decodeLeniently, splitLink } from "../base/urls.ts";
import type { Checklist } from "../content/checklist.ts";
import type { Reference } from "../content/mdx/inspection.ts";
import { targetNames } from "../content/targets.ts";
import type { Deployment } from "../deploy/deployment.ts";
import { findMoved } from "../deploy/find-moved.ts";
import type { Version } from "../model/version.ts";
import type { Output } from "../output/output.ts";
import { renderArticle } from "../render/html/article.ts";
import type { Followed } from "../render/html/prose.ts";
import type { Page } from "../render/page.ts";

function problemWith({ kind, written, isImage, file, line, column }: Reference, hint: string): Problem {
  const what =
    kind === "link"
      ? `The ${isImage ? "image" : "link"} ${written} leads nowhere.`
      : `No version has the ${kind === "schema" ? kind : "operation"} "${written}".`;
  return { code: isImage ? "missing-image" : "dead-link", severity: "error", message: what, hint, file, line, column };
}

/** Checks a version's links against its pages and their anchors. Gives those that lead outside the version. */
export function checkLinks(links: Followed[], version: Version, pages: Page[], checklist: Checklist): Followed[] {
  const byRoute = new Map(pages.map((page) => [page.route, page]));
  const listAnchors = (page: Page) =>
    [
      ...renderArticle(page, version.prose.get(page.route) ?? []).article.markup.matchAll(
        / (?:id|name)="(?:user-content-)?([^"]*)"/g,
      ),
    ].map((match) => `#${match[1]}`);

  return links.filter(({ reference, from, href }) => {
    const { kind, target, written } = reference;
    if (kind !== "link") {
      checklist.tick(problemWith(reference, ""), href !== undefined, written, () =>
        targetNames(version.model, kind === "schema" ? kind : "operation"),
      );
      return false;
    }
    if (hasToolForm(/^\/?#(.+)/.exec(target)?.[1] ?? "")) {
      checklist.tick(
        problemWith(reference, "No version has that operation, tag, schema or section."),
        href !== undefined,
      );
      return false;
    }
    const [path, rest] = splitLink(
      target.startsWith("#") || target.startsWith("?") ? version.url + from + target : (href ?? ""),
    );
    const page = path.startsWith(version.url) ? byRoute.get(path.slice(version.url.length)) : undefined;
    if (!page) {
      if (path === "")
        checklist.tick(problemWith(reference, "That page appears in no version that this one does."), false);
      return path !== "";
    }
    const hash = decodeLeniently(/#.+/.exec(rest)?.[0] ?? "");
    const anchors =
      hash === "" || page.kind === "all" || (page.view && isFieldAddress(hash.slice(1))) ? [hash] : listAnchors(page);
    checklist.tick(
      problemWith(reference, "That page has no headings."),
      anchors.includes(hash) || hash === "#top",
      hash,
      () => anchors,
    );
    return false;
  });
}

/** Checks links to the rest of the site, once all of its files are known. */
export function checkSiteLinks(
  links: Followed[],
  { base, moved }: Pick<Deployment, "base" | "moved">,
  output: Output,
  checklist: Checklist,
): void {
  for (const { reference, href = "" } of links) {
    const [address] = splitLink(href);
    const path = decodeLeniently(address.slice(base.length));
    const hint =
      "A path that starts with / is a page of the reader's version, or a file of the site. Use a full URL for anything else.";
    checklist.tick(
      problemWith(reference, hint),
      output.has(path) ||
        output.has(`${path.replace(/([^/])$/, "$1/")}index.html`) ||
        findMoved(moved, address, "") !== undefined,
    );
  }
}
