/** Answers what a page's links and components ask about one version. */
import { basename } from "node:path";
import type { Lookup } from "../../site/components/lookup.ts";
import type { Embed } from "../../site/data/page.ts";
import { addAsset, type Output } from "../emit/output.ts";
import { readBytes } from "../load/read-text.ts";
import { decodeLeniently } from "../spec/pointer.ts";
import type { Reference } from "./mdx/inspection.ts";

/** What a version offers to the pages in it. */
export interface Surroundings {
  base: string;
  url: string;
  /** Every route of the version. */
  routes: Set<string>;
  /** The route that each of the author's files appears on. */
  routeOfFile: Map<string, string>;
  output: Output;
}

/** A link's path, and its query and hash. */
export function splitLink(link: string): [path: string, rest: string] {
  const at = link.search(/[?#]/);
  return at < 0 ? [link, ""] : [link.slice(0, at), link.slice(at)];
}

const encodePath = (path: string) =>
  path
    .split("/")
    .map((segment) => encodeURIComponent(decodeLeniently(segment)))
    .join("/");

function linkTo(
  target: string,
  file: string | undefined,
  { base, url, routes, routeOfFile, output }: Surroundings,
): Embed | undefined {
  const [path, rest] = splitLink(target);
  if (path.startsWith("asset:") && file)
    return { href: base + addAsset(output, `files/${basename(file)}`, readBytes(file)) + rest };
  if (path.startsWith("page:"))
    return routeOfFile.has(file ?? "") ? { href: url + routeOfFile.get(file ?? "") + rest } : undefined;
  if (!path.startsWith("/")) return undefined;
  // A path that the reader's version has means that page; any other starts from the site's root.
  const below = encodePath(path.startsWith(base) ? path.slice(base.length) : path.slice(1));
  const route = [below, `${below}/`].find((candidate) => routes.has(candidate));
  return { href: (route === undefined ? base + below : url + route) + rest };
}

/** The lookup for one page, given the references in its files. */
export function lookupFor(references: Reference[], surroundings: Surroundings): Lookup {
  const files = new Map(references.map(({ target, targetFile }) => [target, targetFile]));
  return (key) => {
    const target = key.slice(key.indexOf(" ") + 1);
    return linkTo(target, files.get(target), surroundings);
  };
}
