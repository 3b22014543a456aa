import type { Model } from "../model/model.ts";
import { type AuthorPage, guideRoute } from "./find-pages.ts";
import type { FrontMatter } from "./front-matter.ts";
import { findTarget, type TargetKind } from "./targets.ts";

/** One of the author's pages, and where it appears in one version. */
export interface Placement {
  page: AuthorPage;
  meta: FrontMatter;
  route: string;
  /** From its front matter, or else its opening heading. */
  title: string | undefined;
}

/** What a page's front matter attaches it to. */
export function targetOf(meta: FrontMatter): { kind: TargetKind; name: string } | undefined {
  const kind = (["operation", "tag", "schema"] as const).find((key) => meta[key] !== undefined);
  return kind && { kind, name: meta[kind] ?? "" };
}

/** Whether a page's front matter lets it appear in a version. */
export const appliesTo = ({ versions, apis }: FrontMatter, api: string, version: string): boolean =>
  (versions?.includes(version) ?? true) && (apis?.includes(api) ?? true);

/** The route that a page appears on, unless the version lacks what it is attached to. */
export function routeIn(model: Model, { names }: AuthorPage, meta: FrontMatter): string | undefined {
  const target = targetOf(meta);
  if (target) return findTarget(model, target.kind, target.name)?.route;
  return meta.overview || names.length === 0 ? "" : guideRoute(names);
}
