/** Opens a rendering as a reader would, one button at a time, until the field with an address shows. */
import { type Choice, type FieldMarkup, readAddress } from "./field-markup.ts";

/** The fields on the screen. */
export interface Rendering {
  root: Element;
  markup: FieldMarkup;
  /** The place of fields that are in no marked part. */
  home: string;
}

/** A schema may hold itself without end, so the search stops after this many clicks. */
const MOST_STEPS = 150;

/** Lets `filter[status]` match `filter.status`, and `items[].id` match `items.id`. */
const loosen = (address: string) => address.replace(/\[\]|\.\*(?=\.|$)/g, "").replace(/\.?\[([^[\]]*)\]/g, ".$1");

/** Header names are the same in any case. */
const foldHeader = (address: string) =>
  /^(?:response\.\w+\.)?header\./.test(address) ? address.toLowerCase() : address;

const normalize = (address: string) => foldHeader(loosen(address));

const leadsTo = (address: string, wanted: string) => `${normalize(wanted)}.`.startsWith(`${normalize(address)}.`);

/** The row with an address, or else that of its nearest parent that shows. */
function findNearest({ root, markup, home }: Rendering, wanted: string) {
  let nearest: { row: Element; address: string } | undefined;
  for (const row of root.querySelectorAll(markup.rows)) {
    const address = readAddress(row, markup, home);
    if (address === wanted) return { row, address };
    if (address && leadsTo(address, wanted) && normalize(address).length > normalize(nearest?.address ?? "").length)
      nearest = { row, address };
  }
  return nearest;
}

const waitForRender = () => new Promise((resolve) => setTimeout(resolve));

/** Opens the field itself, since Swagger UI folds away even its type and description. */
async function openField({ markup, home }: Rendering, row: Element, address: string): Promise<void> {
  markup
    .listClosed(row)
    .find((button) => readAddress(button, markup, home) === address)
    ?.click();
  await waitForRender();
}

/** The deepest link on the way to a field whose page has not been tried at that address. */
function takeNextLink({ root, markup, home }: Rendering, wanted: string, tried: Set<string>) {
  const [next] = (markup.linked?.list(root) ?? [])
    .map((link) => ({ link, address: readAddress(link, markup, home) ?? "" }))
    .filter(({ link, address }) => address && leadsTo(address, wanted) && !tried.has(address + link.href))
    .sort((a, b) => b.address.length - a.address.length);
  if (next) tried.add(next.address + next.link.href);
  return next?.link;
}

/** Gives the row of a field once it shows. If there is no such field, gives that of its nearest parent. */
export async function revealField(
  rendering: Rendering,
  wanted: string,
  signal: AbortSignal,
): Promise<Element | undefined> {
  const { root, markup, home } = rendering;
  const isOnTheWay = (element: Element) => {
    const address = readAddress(element, markup, home);
    return address !== undefined && leadsTo(address, wanted);
  };
  /** For each choice, the option that it had at first and how many have been tried. */
  const tried = new Map<Element, { first: number; count: number }>();
  const hasMore = ({ element, count }: Choice) => (tried.get(element)?.count ?? 1) < count && isOnTheWay(element);
  const triedLinks = new Set<string>();
  let best = "";

  for (let step = 0; step < MOST_STEPS && !signal.aborted; step++) {
    const nearest = findNearest(rendering, wanted);
    if (nearest && normalize(nearest.address) === normalize(wanted)) {
      await openField(rendering, nearest.row, nearest.address);
      return nearest.row;
    }
    if (nearest && nearest.address.length > best.length) best = nearest.address;
    const closed = markup.listClosed(root).find(isOnTheWay);
    // The last choice is the innermost, whose options must all be tried before the one around it moves on.
    const choices = closed ? [] : markup.listChoices(root);
    const choice = choices.findLast(hasMore);
    const link = takeNextLink(rendering, wanted, triedLinks);
    if (closed) closed.click();
    else if (link) await markup.linked?.bring(link);
    else if (choice) {
      const { first, count } = tried.get(choice.element) ?? { first: choice.chosen, count: 1 };
      tried.set(choice.element, { first, count: count + 1 });
      // The next option may draw other choices in the same elements.
      for (const inner of choices.slice(choices.indexOf(choice) + 1))
        if (choice.element.parentElement?.contains(inner.element)) tried.delete(inner.element);
      choice.choose((first + count) % choice.count);
    } else break;
    await waitForRender();
  }

  if (signal.aborted) return undefined;
  for (const choice of markup.listChoices(root).reverse()) {
    const first = tried.get(choice.element)?.first;
    if (first !== undefined) choice.choose(first);
  }
  await waitForRender();
  return best ? revealField(rendering, best, signal) : undefined;
}
