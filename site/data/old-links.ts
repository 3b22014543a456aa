/** Reads links that were written for a one-page tool: Redoc, Swagger UI, Stoplight Elements, Scalar or Scribe. */
import { decodeHash, hasToolForm } from "./hash.ts";

/** What such links can name in one version. The first of `names` is the one that the drivers have. */
export interface LinkTargets {
  operations: { route: string; method: string; path: string; names: string[] }[];
  tags: { route: string; names: string[] }[];
  schemas: { route: string; names: string[] }[];
  /** The headings and `<a name>` anchors of descriptions. */
  anchors: { route: string; id: string; names: string[] }[];
}

/** The file that holds a version's `LinkTargets`, below its address. */
export const LINK_TARGETS = "links.json";

/** A page of the version, and the id of a heading or the address of a field on it. */
export interface Destination {
  route: string;
  id?: string | undefined;
}

const METHOD = "get|put|post|delete|options|head|patch|trace|query";

/** A destination as a link from the version's address. */
export const formatDestination = ({ route, id }: Destination): string =>
  id ? `${route}#${encodeURIComponent(id).replace(/[()']/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)}` : route;

/** Each tool has its own slugs, such as `Pet-Store` and `pet_store`, but all keep the letters and digits. */
const keepLetters = (name: string) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** Gives a function that finds the items with a name, or failing that, with the same letters and digits. */
function indexByName<T>(items: T[], listNames: (item: T) => string[]): (name: string) => T[] {
  const [exact, loose] = [new Map<string, T[]>(), new Map<string, T[]>()];
  const add = (index: Map<string, T[]>, key: string, item: T) => index.get(key)?.push(item) ?? index.set(key, [item]);
  for (const item of items)
    for (const name of listNames(item).filter(Boolean)) {
      add(exact, name, item);
      add(loose, keepLetters(name) || name, item);
    }
  return (name) => exact.get(name) ?? loose.get(keepLetters(name)) ?? [];
}

/** The field that Redocly's `!c=200&path=data/id&t=response` names, as the site addresses it. */
function readField(suffix: string | undefined): string | undefined {
  const query = new URLSearchParams(suffix);
  const [path, code] = [query.get("path"), query.get("c")];
  return path ? `${code ? `response.${code}` : (query.get("in") ?? "body")}.${path.replaceAll("/", ".")}` : undefined;
}

/** Gives the function that finds where a hash leads. Of several anchors with one name, that on the page `from` wins. */
export function createLinkFinder(targets: LinkTargets): (hash: string, from?: string) => Destination | undefined {
  const byId = indexByName(targets.operations, ({ names }) => names);
  const byPath = indexByName(targets.operations, ({ method, path }) => [`${method} ${path}`]);
  const byTag = indexByName(targets.tags, ({ names }) => names);
  const bySchema = indexByName(targets.schemas, ({ names }) => names);
  const byAnchor = indexByName(targets.anchors, ({ names }) => names);
  const toPage = ([found]: { route: string }[]) => found && { route: found.route };
  // Where there is no operationId, Swagger UI makes one of the method and path: `get_pets__id_`.
  const findOperation = (id: string) => toPage(byId(id)) ?? toPage(byPath(id));
  const findPath = (method: string, path: string) =>
    toPage(byPath(`${method.toLowerCase()} ${path.replaceAll("~1", "/").replaceAll("~0", "~")}`));
  const findAnchor = (name: string, route: string | undefined, isOnlyThere = false) => {
    const all = byAnchor(name);
    const found = all.find((anchor) => anchor.route === route) ?? (isOnlyThere ? undefined : all[0]);
    return found && { route: found.route, id: found.id };
  };
  const findInTag = (tag: string, heading: string) => {
    const page = toPage(byTag(tag));
    return page && findAnchor(heading, page.route, true);
  };

  const forms: [RegExp, (first: string, second: string) => Destination | undefined][] = [
    [/^!?\/$/, () => ({ route: "" })],
    // Redoc and Elements
    [/^(?:tag\/[^/]+\/|\/)?(?:operations?|webhooks?)\/(.+)$/, findOperation],
    [/^(?:tag\/[^/]+\/|\/)?(?:paths|webhooks)\/(.+)\/(\w+)$/, (path, method) => findPath(method, path)],
    [/^\/?(?:components\/schemas|definitions|schemas?|models?)\/([^/]+)/, (name) => toPage(bySchema(name))],
    [/^tag\/[^/]+\/schema\/(.+)$/, (name) => toPage(bySchema(name))],
    [/^(?:section|description)\/(?:.*\/)?([^/]+)$/, (heading) => findAnchor(heading, "")],
    [/^section\/(Authentication)\//, (heading) => findAnchor(heading, "")],
    [/^tag\/(.+)$/, (tag) => toPage(byTag(tag))],
    // Scalar
    [new RegExp(`^(?:tag/[^/]+/)?(?:webhook/)?(${METHOD})(/.*)$`, "i"), findPath],
    [/^tag\/([^/]+)\/(?:.*\/)?([^/]+)$/, findInTag],
    // Swagger UI
    [/^!?\/[^/]+\/(.+)$/, findOperation],
    [/^!?\/(.+?)\/?$/, (tag) => toPage(byTag(tag))],
    [/^!?\/.+\/([^/]+)$/, findOperation],
    [/^model-(.+)$/, (name) => toPage(bySchema(name))],
    [/^operations-tag-(.+)$/, (tag) => toPage(byTag(tag))],
    [/^operations-[^-]+-(.+)$/, findOperation],
    // Scribe: `#users-GETapi-users--id-`, and `#users` for the group
    [new RegExp(`(?:^|-)(${METHOD.toUpperCase()})(.*)$`), findPath],
    [/^([^/]+)$/, (tag) => toPage(byTag(tag))],
  ];

  return (hash, from) => {
    // No real link is as long as this, and the bound keeps the patterns quick.
    if (hash.length > 1000) return undefined;
    const [name = "", suffix] = decodeHash(hash).split(/(?!^)!(?=\w+=)/);
    const anchor = hasToolForm(name) ? undefined : findAnchor(name, from);
    if (anchor) return anchor;
    for (const [form, find] of forms) {
      const match = form.exec(name);
      const found = match && find(match[1] ?? "", match[2] ?? "");
      if (found) return { route: found.route, id: found.id ?? readField(suffix) };
    }
    return undefined;
  };
}
