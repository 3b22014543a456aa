/** Points the `#` links of a spec's descriptions, which were written for one long page, at the site's pages. */

import { isFieldAddress } from "../../../site/data/field-address.ts";
import { decodeHash, hasToolForm } from "../../../site/data/hash.ts";
import { createLinkFinder, formatDestination } from "../../../site/data/old-links.ts";
import type { Spec } from "../../../site/data/openapi.ts";
import { type Relink, relinkHtml, relinkMarkdown } from "../../base/hash-links.ts";
import type { Model } from "../../model/model.ts";
import type { Version } from "../../model/version.ts";
import { walk } from "../../openapi/walk.ts";
import { listLinkTargets } from "./link-targets.ts";

type Linked = Pick<Version, "model" | "url">;

const finders = new WeakMap<Model, ReturnType<typeof createLinkFinder>>();

/** Where a hash leads in a model, from the page with the route `from`. */
export function findDestination(model: Model, hash: string, from?: string) {
  const find = finders.get(model) ?? createLinkFinder(listLinkTargets(model));
  finders.set(model, find);
  return find(hash, from);
}

/** Leads to a link's page. A link in another tool's form that names nothing is left as text. */
const createRelink =
  ({ model, url }: Linked, from?: string): Relink =>
  (hash) => {
    if (isFieldAddress(hash) && hash.includes(".")) return undefined;
    const found = findDestination(model, hash, from);
    if (!found) return hasToolForm(hash) ? null : undefined;
    if (found.route === from && found.id) return formatDestination({ route: "", id: found.id });
    return url + formatDestination(found);
  };

/** The HTML of the page at a route, with its links leading to the site's pages. One to an id that it has is kept. */
export function relinkPage(markup: string, version: Linked, route: string | undefined): string {
  const relink = createRelink(version, route);
  return relinkHtml(markup, (hash) => (markup.includes(` id="${decodeHash(hash)}"`) ? undefined : relink(hash)));
}

/** The same for a page's Markdown. A link to a heading that the author wrote there is kept. */
export function relinkTwin(markdown: string, version: Linked & Pick<Version, "prose">, route: string): string {
  const relink = createRelink(version, route);
  const isOwn = (hash: string) =>
    version.prose.get(route)?.some(({ html }) => html.includes(` id="${decodeHash(hash)}"`));
  return relinkMarkdown(markdown, (hash) => (isOwn(hash) ? undefined : relink(hash)));
}

/** The same for every description of a driver's copy of the spec, which is changed in place. */
export function relinkSpec(spec: Spec, version: Linked): Spec {
  const relink = createRelink(version);
  walk(spec, "root", (node) => {
    const { description } = node;
    if (typeof description !== "string") return;
    // A description that has HTML in it was already rendered for the drivers.
    node.description = (description.startsWith("<div>") ? relinkHtml : relinkMarkdown)(description, relink);
  });
  return spec;
}
