import type { NavNode } from "./page.ts";

/** One visible line of the sidebar. */
export interface NavRow {
  /** The routes or labels from the root down to this row. It stays the same across rebuilds and versions. */
  key: string;
  node: NavNode;
  depth: number;
  open: boolean;
}

const makeRowKey = (parent: string, node: NavNode) => `${parent}\n${node.route ?? node.label}`;

/** Maps each route to the row keys from the root down to its first entry: the groups to open to show it. */
export function trails(nodes: NavNode[]): Map<string, string[]> {
  const found = new Map<string, string[]>();
  const visit = (list: NavNode[], above: string[]) => {
    for (const node of list) {
      const trail = [...above, makeRowKey(above.at(-1) ?? "", node)];
      if (node.route !== undefined && !found.has(node.route)) found.set(node.route, trail);
      if (node.children) visit(node.children, trail);
    }
  };
  visit(nodes, []);
  return found;
}

/** The lines that show when the given groups are open. */
export function visibleRows(nodes: NavNode[], isOpen: (key: string, node: NavNode) => boolean): NavRow[] {
  const rows: NavRow[] = [];
  const visit = (list: NavNode[], parent: string, depth: number) => {
    for (const node of list) {
      const key = makeRowKey(parent, node);
      const open = node.children !== undefined && (node.heading === true || isOpen(key, node));
      rows.push({ key, node, depth, open });
      if (open) visit(node.children ?? [], key, node.heading ? depth : depth + 1);
    }
  };
  visit(nodes, "", 0);
  return rows;
}

/** A method as it fits before a row's label. */
export const shortenMethod = (method: string): string =>
  method === "delete" ? "del" : method === "options" ? "opt" : method;

/** Every entry, in reading order. */
export const flattenNav = (nodes: NavNode[]): NavNode[] => visibleRows(nodes, () => true).map((row) => row.node);

/** Which groups are open before the reader opens any: folders of guides, and all tags of a small API. */
export function startsOpen(nodes: NavNode[]): (node: NavNode) => boolean {
  const isSmall = flattenNav(nodes).filter((node) => node.method).length <= 30;
  return ({ route }) => route === undefined || route.startsWith("guides/") || (isSmall && route.startsWith("tags/"));
}
