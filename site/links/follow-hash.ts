/** Follows the address's hash on the current page, and again whenever another driver draws it. It loads on demand. */
import { isFieldAddress } from "../data/field-address.ts";
import { decodeHash } from "../data/hash.ts";
import { type Destination, formatDestination } from "../data/old-links.ts";
import { LINKED_FIELDS } from "../drivers/linked-fields.ts";
import { PLAIN_FIELDS } from "../drivers/plain-fields.ts";
import { REDOC_FIELDS } from "../drivers/redoc-fields.ts";
import { SWAGGER_FIELDS } from "../drivers/swagger-fields.ts";
import { findAnchor, redirect, type Visit } from "../shell/router.ts";
import { findApiAndVersion } from "../shell/versions.ts";
import type { FieldMarkup } from "./field-markup.ts";
import { markField, offerLinks } from "./offer-links.ts";
import { findBookmark, jumpWithinAll } from "./old-bookmarks.ts";
import { type Rendering, revealField } from "./reveal-field.ts";
import "./links.css";

/** A driver that is not here is taken to show the plain rendering. */
const MARKUP: Record<string, FieldMarkup> = { redoc: REDOC_FIELDS, swagger: SWAGGER_FIELDS };

/** How the reader came to a page. */
export interface Arrival {
  /** The hash, without its `#`. Redoc's classic layout may have changed the address since. */
  hash: string;
  /** Where the reader was, when they come back or reload. */
  scroll: number | undefined;
  /** Aborted when they move on. */
  signal: AbortSignal;
}

function readRendering(slot: HTMLElement): Rendering {
  const { state, driver = "", view } = slot.dataset;
  // While a driver loads, fetching fields for the plain rendering would only hold it up.
  const plain = state === "loading" ? PLAIN_FIELDS : { ...PLAIN_FIELDS, linked: LINKED_FIELDS };
  const markup = (state === "ready" && MARKUP[driver]) || plain;
  return { root: slot, markup, home: view === "schema" ? "field" : "body" };
}

async function showField(slot: HTMLElement, address: string, { scroll, signal }: Arrival): Promise<void> {
  const row = await revealField(readRendering(slot), address, signal);
  if (signal.aborted) return;
  markField(row);
  if (scroll !== undefined) scrollTo(0, scroll);
  else if (row) {
    // A third of the way down, the fields that it is inside stay in view.
    row.scrollIntoView();
    scrollBy(0, Math.min(0, row.getBoundingClientRect().top - innerHeight / 3));
  }
}

async function follow({ site, page }: Visit, slot: HTMLElement | null, arrival: Arrival): Promise<void> {
  const { hash, scroll, signal } = arrival;
  const [id, versionUrl] = [decodeHash(hash), findApiAndVersion(site, page).version.url];
  const leave = (found: Destination | undefined) =>
    found && !signal.aborted ? redirect(versionUrl + formatDestination(found)) : undefined;
  markField(undefined);
  if (hash === "") return;
  if (slot && page.kind === "all") {
    if (slot.dataset.state === "loading" || scroll !== undefined) return;
    const anchor = findAnchor(id);
    return anchor ? anchor.scrollIntoView() : leave(await jumpWithinAll(slot, hash, versionUrl));
  }
  if (slot && isFieldAddress(id) && !findAnchor(id)?.closest("article")) return showField(slot, id, arrival);
  if (findAnchor(id) || id === "top") return;
  // On other pages, a bare `#pets` is a heading that has gone, and not the old link of a tag.
  if (page.kind !== "overview" && page.kind !== "missing" && !hash.includes("/")) return;
  const found = await findBookmark(hash, versionUrl);
  if (found && (found.route !== page.route || (found.id && found.id !== id) || page.kind === "missing"))
    await leave(found);
}

/** Shows what the hash names, and keeps a link on each field until the reader moves on. */
export function followHash(visit: Visit, arrival: Arrival): void {
  const slot = document.querySelector<HTMLElement>("main .slot");
  let attempt = new AbortController();
  let { hash, scroll } = arrival;
  const start = () => {
    attempt.abort();
    attempt = new AbortController();
    follow(visit, slot, { hash, scroll, signal: attempt.signal }).catch(console.error);
  };
  const offer = () => slot && visit.page.kind !== "all" && offerLinks(readRendering(slot));
  let driver = slot?.dataset.driver;
  let isDrawn = slot?.dataset.state !== "loading";
  const observer = new MutationObserver((changes) => {
    if (changes.some(({ type, target }) => type === "attributes" && target === slot)) {
      // The reader chose another driver, or chose a field's link while the first one loaded.
      if (isDrawn && driver !== slot?.dataset.driver) scroll = undefined;
      if (isDrawn || visit.page.kind !== "all") hash = location.hash.slice(1);
      [driver, isDrawn] = [slot?.dataset.driver, slot?.dataset.state !== "loading"];
      start();
    }
    offer();
    observer.takeRecords();
  });
  offer();
  if (slot) observer.observe(slot, { subtree: true, childList: true, attributeFilter: ["data-state", "data-driver"] });
  arrival.signal.addEventListener("abort", () => {
    observer.disconnect();
    attempt.abort();
  });
  start();
}
