/** How the fields of one rendering are read from its elements, so that no page needs markup for each field's link. */
import { isFieldAddress } from "../data/field-address.ts";

/** Alternatives of which a rendering shows one at a time. */
export interface Choice {
  element: Element;
  count: number;
  chosen: number;
  choose(index: number): void;
}

export interface FieldMarkup {
  /** Selects the element of each field, and of each part that holds fields, such as a response. */
  rows: string;
  /** Selects what has fields that are not the operation's own, such as a callback. */
  foreign: string;
  /** The name that an element adds to the address of all in it. A part gives its place after a `#`: `#response.200`. */
  readName(element: Element): string | null | undefined;
  /** The element of a row that shows the field's name, and takes its link. */
  findLabel(row: Element): Element | null | undefined;
  /** The buttons that would show more fields. */
  listClosed(root: Element): HTMLElement[];
  listChoices(root: Element): Choice[];
  /** The links to pages that have more fields, and how to bring those fields into this page. */
  linked?: { list(root: Element): HTMLAnchorElement[]; bring(link: HTMLAnchorElement): Promise<void> };
}

/** The address of the field that an element is in. `home` is the place of those in no marked part: `body` or `field`. */
export function readAddress(element: Element, markup: FieldMarkup, home: string): string | undefined {
  if (element.closest(markup.foreign)) return undefined;
  const names: string[] = [];
  for (let at: Element | null = element; at && !at.matches(".slot"); at = at.parentElement) {
    const name = markup.readName(at);
    if (name) names.unshift(name);
  }
  // A marked part's name starts with "#", which tells the place `query` from a body's field of that name.
  const [first = "", ...rest] = names;
  return (first.startsWith("#") && isFieldAddress(first.slice(1)) ? [first.slice(1), ...rest] : [home, ...names]).join(
    ".",
  );
}

/** A `<select>` as a choice. */
export const readSelect = (select: HTMLSelectElement): Choice => ({
  element: select,
  count: select.length,
  chosen: select.selectedIndex,
  choose(index) {
    select.selectedIndex = index;
    select.dispatchEvent(new Event("change", { bubbles: true }));
  },
});
