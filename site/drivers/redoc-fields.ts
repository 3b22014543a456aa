import { type Choice, type FieldMarkup, readSelect } from "../links/field-markup.ts";

const RESPONSE = "div:has(> button > strong)";

const findLabel = (row: Element | null) => row?.querySelector(":scope > td[kind]");

/** Redoc puts a field's own fields in a second table row, after the field's. */
const isInnerRow = (row: Element | null | undefined) => row?.matches("tr:has(> td[colspan])") === true;

function readName(element: Element) {
  if (element.matches("tr")) {
    const label = findLabel(isInnerRow(element) ? element.previousElementSibling : element);
    return label?.getAttribute("kind") === "field" ? label.getAttribute("title") : undefined;
  }
  if (element.matches("[data-place]")) return `#${element.getAttribute("data-place")}`;
  if (element.matches("table:has(> caption)")) return "header";
  return element.matches(RESPONSE) ? `#response.${element.querySelector("strong")?.textContent?.trim()}` : undefined;
}

function readChoice(element: Element): Choice {
  // A discriminator's menu is in one field's row, but chooses all the fields of the table.
  if (element instanceof HTMLSelectElement)
    return { ...readSelect(element), element: element.closest("td[kind] + td")?.closest("tbody") ?? element };
  const buttons = [...element.children] as HTMLElement[];
  const chosen = buttons.findIndex((button) => button.ariaPressed === "true");
  return { element, count: buttons.length, chosen, choose: (index) => buttons[index]?.click() };
}

/** The fields that Redoc draws. scripts/driver-patches.ts adds `data-place`, `data-callbacks` and `aria-pressed`. */
export const REDOC_FIELDS: FieldMarkup = {
  rows: `tr:has(> td[kind=field]), [data-place], ${RESPONSE}, h5:not([data-place] *, ${RESPONSE} *):has(+ table, + div)`,
  foreign: "[data-callbacks], .swagger-ui",
  readName,
  findLabel,
  listClosed: (root) =>
    [
      ...root.querySelectorAll<HTMLElement>(
        "td[kind] > button, button:enabled:not([aria-expanded=true]):has(> strong)",
      ),
    ].filter((button) => !button.matches("td > *") || !isInnerRow(button.closest("tr")?.nextElementSibling)),
  listChoices: (root) =>
    [...root.querySelectorAll("h5 select, td select, div:has(> button[aria-pressed])")].map(readChoice),
};
