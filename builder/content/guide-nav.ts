import type { NavNode } from "../../site/data/page.ts";
import { groupBy } from "../base/json.ts";
import { humanize } from "../base/words.ts";
import type { Placement } from "./place.ts";

export interface Guide {
  names: string[];
  route: string;
  title: string;
  /** The folder that it is in. */
  section: string | undefined;
  order: number | undefined;
}

/** A file's or folder's name as a title. A leading number only sets the order. */
const titleFromName = (name: string): string => humanize(name.replace(/^\d+[-_. ]+(?=\D)/, "")) || name;

/** The guides among a version's pages. */
export const listGuides = (placements: Placement[]): Guide[] =>
  placements
    .filter(({ route }) => route.startsWith("guides/"))
    .map(({ page: { names }, meta, route, title }) => ({
      names,
      route,
      title: title ?? titleFromName(names.at(-1) ?? ""),
      section: names.length > 1 ? titleFromName(names.at(-2) ?? "") : undefined,
      order: meta.order,
    }));

/** Guides as sidebar entries. A folder is a group, placed by its index page's `order`, or else after the pages. */
export function guideNav(guides: Guide[], depth = 0): NavNode[] {
  const entries = [...groupBy(guides, ({ names }) => names[depth] ?? "")].map(([name, group]) => {
    const own = group.find(({ names }) => names.length === depth + 1);
    const below = group.filter((guide) => guide !== own);
    const node: NavNode = own ? { label: own.title, route: own.route } : { label: titleFromName(name) };
    if (below.length > 0) node.children = guideNav(below, depth + 1);
    const inherited = Math.min(...below.map((guide) => guide.order ?? Number.MAX_VALUE));
    return {
      name,
      node,
      order: own?.order ?? Number.MAX_VALUE,
      inherited: below.length > 0 ? inherited : -Number.MAX_VALUE,
    };
  });
  entries.sort(
    (a, b) =>
      a.order - b.order ||
      Math.sign(a.inherited - b.inherited) ||
      a.name.localeCompare(b.name, "en", { numeric: true }),
  );
  return entries.map(({ node }) => node);
}
