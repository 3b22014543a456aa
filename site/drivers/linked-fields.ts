/** Brings the fields of a named schema into the plain rendering, which has only a link to that schema's page. */
import type { FieldMarkup } from "../links/field-markup.ts";
import { fetchPage } from "../shell/page-source.ts";

/** A schema may be only a list of another, so its page can lead on to a further one. */
const MOST_HOPS = 3;

async function fetchRows(path: string, hops = MOST_HOPS): Promise<Element[]> {
  const loaded = await fetchPage(path).catch(() => undefined);
  const { body } = new DOMParser().parseFromString(loaded?.regions.plain ?? "", "text/html");
  const rows = [...body.querySelectorAll(".plain > .fields > li")];
  const next = body.querySelector(".plain > .media-type > small > a")?.getAttribute("href");
  return rows.length === 0 && next && hops > 1 ? fetchRows(next, hops - 1) : rows;
}

/** The list of fields in a row, or after a body's line of media types. It is added if there is none. */
function findList(holder: Element): Element {
  const list = Object.assign(document.createElement("ul"), { className: "fields" });
  if (holder.matches("li")) return holder.querySelector(":scope > .fields") ?? holder.appendChild(list);
  let last = holder;
  while (last.nextElementSibling?.matches("p:not(.media-type), .prose, .values")) last = last.nextElementSibling;
  if (last.nextElementSibling?.matches(".fields")) return last.nextElementSibling;
  list.dataset.place = holder.closest(".response") ? "" : holder.closest("[data-view=schema]") ? "field" : "body";
  last.after(list);
  return list;
}

/** Selects the flag of the fields that do not travel in a place's direction. A schema's page shows all. */
const selectOmitted = (holder: Element) =>
  holder.closest("[data-view=schema]") ? undefined : holder.closest(".response") ? "em.write-only" : "em.read-only";

async function bring(link: HTMLAnchorElement): Promise<void> {
  const rows = await fetchRows(link.pathname);
  const holder = link.closest("li, .media-type");
  if (!holder || rows.length === 0) return;
  const list = findList(holder);
  const shown = new Set([...list.children].map((row) => row.firstElementChild?.textContent));
  list.append(...rows.filter((row) => !shown.has(row.firstElementChild?.textContent)));
  const omitted = selectOmitted(holder);
  if (omitted) for (const flag of list.querySelectorAll(`li > b ~ ${omitted}`)) flag.parentElement?.remove();
}

/** The links to named schemas in the plain rendering. */
export const LINKED_FIELDS: NonNullable<FieldMarkup["linked"]> = {
  list: (root) => [...root.querySelectorAll<HTMLAnchorElement>(".plain :is(.fields > li, .media-type) > small > a")],
  bring,
};
