/** Answers what a page's links and components ask about one version. */

import { basename } from "node:path";
import type { Lookup } from "../../../site/components/lookup.ts";
import { hasToolForm } from "../../../site/data/hash.ts";
import { trails } from "../../../site/data/nav-rows.ts";
import { formatDestination } from "../../../site/data/old-links.ts";
import type { Embed } from "../../../site/data/page.ts";
import { readBytes } from "../../base/files/read-text.ts";
import type { Html } from "../../base/html.ts";
import { decodeLeniently, splitLink } from "../../base/urls.ts";
import { trimAddress } from "../../config/redirects.ts";
import type { Reference } from "../../content/mdx/inspection.ts";
import type { Placement } from "../../content/place.ts";
import { findSchema, findTarget } from "../../content/targets.ts";
import { displayOperation } from "../../model/history/mark-version.ts";
import type { Version } from "../../model/version.ts";
import { addAsset, type Output } from "../../output/output.ts";
import { DOWNLOADS } from "../downloads/downloads.ts";
import { findDestination, relinkPage } from "../links/relink.ts";
import { closePagePath } from "../moved-files.ts";
import { embeddedOperationHtml, schemaTableHtml } from "./embed-html.ts";

/** What a version offers to the pages in it. */
export interface Surroundings extends Pick<Version, "url" | "origin" | "model" | "displayed" | "nav" | "schemaUrl"> {
  base: string;
  /** The paths within the version that the config redirects, decoded and with no last slash. */
  redirected: Set<string>;
  placements: Placement[];
  output: Output;
}

const routesByNav = new WeakMap<Version["nav"], Set<string>>();

const encodePath = (path: string) =>
  path
    .split("/")
    .map((segment) => encodeURIComponent(decodeLeniently(segment)))
    .join("/");

function linkTo(
  target: string,
  file: string | undefined,
  { base, url, model, nav, placements, redirected, output }: Surroundings,
): Embed | undefined {
  const hash = /^\/?#(.+)/.exec(target)?.[1];
  if (hash && hasToolForm(hash)) {
    const found = findDestination(model, hash);
    return found && { href: url + formatDestination(found) };
  }
  const [path, rest] = splitLink(target);
  if (path.startsWith("asset:") && file)
    return { href: base + addAsset(output, `files/${basename(file)}`, readBytes(file)) + rest };
  const placement = placements.find(({ page }) => page.file === file);
  if (!path.startsWith("/")) return placement && { href: url + placement.route + rest };
  // A path that the reader's version has means that page; any other starts from the site's root.
  const below = encodePath(path.startsWith(base) ? path.slice(base.length) : path.slice(1));
  // The sidebar lacks the pages that x-hidden marks, so the model's are added.
  const listRoutes = () =>
    [...model.operations, ...model.tags.values(), ...model.schemas.values()].map(({ route }) => route);
  const routes = routesByNav.get(nav) ?? new Set([...trails(nav).keys(), ...listRoutes(), ...Object.keys(DOWNLOADS)]);
  routesByNav.set(nav, routes);
  const candidates = [below, `${below}/`];
  const route =
    candidates.find((candidate) => routes.has(candidate)) ??
    (redirected.has(trimAddress(decodeLeniently(below))) ? closePagePath(below) : undefined) ??
    candidates.map((candidate) => model.moved.get(candidate)).find((moved) => moved !== undefined);
  return { href: (route === undefined ? base + below : url + route) + rest };
}

/** The lookup for one page, given the references in its files. */
export function lookupFor(references: Reference[], surroundings: Surroundings): Lookup {
  const { url, model, schemaUrl } = surroundings;
  const files = new Map(references.map(({ target, targetFile }) => [target, targetFile]));
  const relink = ({ markup }: Html) => relinkPage(markup, surroundings, undefined);
  const shown = { ...model, spec: surroundings.displayed };
  return (key) => {
    const [kind, target] = [key.slice(0, key.indexOf(" ")), key.slice(key.indexOf(" ") + 1)];
    if (kind === "link") return linkTo(target, files.get(target), surroundings);
    if (kind === "schema") {
      const name = findSchema(model, target)?.name ?? target;
      const href = schemaUrl(name);
      return href === undefined ? undefined : { href, html: relink(schemaTableHtml(name, shown, schemaUrl)) };
    }
    const entry = findTarget(model, "operation", target);
    if (!entry) return undefined;
    const { label, method, path, route } = entry;
    const href = url + route;
    return kind === "operation"
      ? { href, label, method, path }
      : { href, html: relink(embeddedOperationHtml(displayOperation(shown.spec, entry), shown, href, surroundings)) };
  };
}
