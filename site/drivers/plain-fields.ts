import type { FieldMarkup } from "../links/field-markup.ts";

const findLabel = (row: Element) => (row.matches("li") ? row.querySelector(":scope > b") : undefined);

function readName(element: Element) {
  if (element.matches(".response")) return `#response.${element.firstElementChild?.textContent}`;
  const place = element.getAttribute("data-place");
  if (place === null) return findLabel(element)?.textContent;
  return element.closest(".response") ? place : `#${place}`;
}

/** The fields of the plain rendering, which are all open. The builder gives each outermost list a `data-place`. */
export const PLAIN_FIELDS: FieldMarkup = {
  rows: ".plain :is(.response, [data-place], [data-place] li:has(> b))",
  foreign: ".plain .plain",
  readName,
  findLabel,
  listClosed: () => [],
  listChoices: () => [],
};
