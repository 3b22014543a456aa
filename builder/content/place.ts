import { CHANGES_ROUTE } from "../model/changes/routes.ts";
import type { Model } from "../model/model.ts";
import type { Hidden } from "../shape/hide.ts";
import { type AuthorPage, guideRoute } from "./find-pages.ts";
import type { FrontMatter } from "./front-matter.ts";
import { findTarget, operationNamed, type TargetKind } from "./targets.ts";

/** One of the author's pages, and where it appears in one version. */
export interface Placement {
  page: AuthorPage;
  meta: FrontMatter;
  route: string;
  /** From its front matter, or else its opening heading. */
  title: string | undefined;
}

/** What a page's front matter attaches it to. */
export function readTarget(meta: FrontMatter): { kind: TargetKind; name: string } | undefined {
  const kind = (["operation", "tag", "schema"] as const).find((key) => meta[key] !== undefined);
  return kind && { kind, name: meta[kind] ?? "" };
}

/** Whether a page's front matter lets it appear in a version. */
export const appliesTo = ({ versions, apis, changes }: FrontMatter, api: string, version: string): boolean =>
  (changes ?? version) === version && (versions?.includes(version) ?? true) && (apis?.includes(api) ?? true);

/** Whether a page is for an audience. One that names none is for all. */
export const isFor = ({ audiences }: Pick<FrontMatter, "audiences">, audience: string | undefined): boolean =>
  !audiences || (audience !== undefined && audiences.includes(audience));

/** Whether a page is about something that is hidden, and must not fall to a visible thing that only resembles it. */
export function namesHidden(hidden: Hidden, model: Model, { kind, name }: { kind: TargetKind; name: string }): boolean {
  if (kind !== "operation") return hidden.names.has(name) && !findTarget(model, kind, name);
  const found = operationNamed([...model.operations, ...hidden.operations], name);
  return found !== undefined && hidden.operations.includes(found);
}

/** The route that a page appears on, unless the version lacks what it is attached to. */
export function routeIn(model: Model, { names }: AuthorPage, meta: FrontMatter): string | undefined {
  const target = readTarget(meta);
  if (target) return findTarget(model, target.kind, target.name)?.route;
  if (meta.changes !== undefined) return CHANGES_ROUTE;
  return meta.overview || names.length === 0 ? "" : guideRoute(names);
}
