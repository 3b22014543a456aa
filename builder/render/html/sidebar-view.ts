/**
 * The sidebar's rows when some groups are opened. A view holds only the rows that those groups add, and shares the rest.
 * A whole list for each of 3,000 tags would be nine million rows.
 */
import { type NavRow, startsOpen, visibleRows } from "../../../site/data/nav-rows.ts";
import type { NavNode } from "../../../site/data/page.ts";
import { groupBy } from "../../base/json.ts";

/** The rows that show, by their line from 0. */
export interface SidebarView {
  length: number;
  /** The last line that has a row with this key, or else 0. */
  findLine(key: string): number;
  /** The rows from one line up to another, which is left out. */
  slice(start: number, end: number): NavRow[];
}

/** Rows in order, with the lines of each key. Two tag groups of one name can give two rows the same key. */
const indexRows = (rows: NavRow[]) => ({ rows, lines: groupBy(rows.keys(), (line) => rows[line]?.key) });

/** A part of a list of rows. */
type Stretch = ReturnType<typeof indexRows> & { from: number; to: number };

/** A closed group's row as it is when open, and the rows below it. */
function openRow({ key, node, depth }: NavRow, isOpen: (key: string, node: NavNode) => boolean): NavRow[] {
  const ownKey = visibleRows([node], () => false)[0]?.key ?? "";
  const above = key.slice(0, key.length - ownKey.length);
  const rows = visibleRows([node], (inner, group) => isOpen(above + inner, group));
  return rows.map((row) => ({ ...row, key: above + row.key, depth: depth + row.depth }));
}

function joinStretches(stretches: Stretch[]): SidebarView {
  let length = 0;
  const placed = stretches.map((stretch) => {
    const shift = length - stretch.from;
    length += stretch.to - stretch.from;
    return { ...stretch, shift };
  });
  return {
    length,
    findLine(key) {
      let found = 0;
      for (const { lines, from, to, shift } of placed)
        for (const line of lines.get(key) ?? []) if (line >= from && line < to) found = line + shift;
      return found;
    },
    slice(start, end) {
      const found: NavRow[] = [];
      for (const { rows, from, to, shift } of placed)
        found.push(...rows.slice(Math.max(from, start - shift), Math.max(0, Math.min(to, end - shift))));
      return found;
    },
  };
}

/** Gives the view for a trail of open groups: their row keys, from the root down. */
export function createSidebarViews(nav: NavNode[]): (trail: string[]) => SidebarView {
  const byDefault = startsOpen(nav);
  const shared = indexRows(visibleRows(nav, (_key, node) => byDefault(node)));
  const views = new Map<string | undefined, SidebarView>();

  function makeView(trail: string[]): SidebarView {
    const stretches: Stretch[] = [];
    let from = 0;
    for (const line of trail.flatMap((key) => shared.lines.get(key) ?? []).sort((a, b) => a - b)) {
      const row = shared.rows[line];
      if (!row || row.open) continue;
      const rows = openRow(row, (key, node) => trail.includes(key) || byDefault(node));
      stretches.push({ ...shared, from, to: line }, { ...indexRows(rows), from: 0, to: rows.length });
      from = line + 1;
    }
    return joinStretches([...stretches, { ...shared, from, to: shared.rows.length }]);
  }

  return (trail) => {
    const view = views.get(trail.at(-1)) ?? makeView(trail);
    views.set(trail.at(-1), view);
    return view;
  };
}
