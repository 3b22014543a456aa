import { type FieldMarkup, readSelect } from "../links/field-markup.ts";

/** Swagger UI draws the schemas of OpenAPI 3.0 as tables, and those of 3.1 as lists with these classes. */
const LIST = ".json-schema-2020-12";
const LIST_FIELD = `${LIST}-keyword--properties > ul > li`;
const LIST_POSITION = `${LIST}-keyword--prefixItems > ul > li`;
const LIST_GROUPS = ["allOf", "anyOf", "oneOf", "prefixItems"].map((keyword) => `${LIST}-keyword--${keyword}`);
const TABLE_FIELD = "tr.property-row, table.headers > tbody > tr";
const INPUT = "tr[data-param-name], tr[data-property-name]";
const BODY = ".opblock-section-request-body";
const RESPONSE = "tr.response[data-code]";

const CLOSED = [
  "button[data-name=model][aria-selected=false]",
  ".model-box-control[aria-expanded=false]",
  `:is(${LIST}-head, ${LIST_GROUPS}) > ${LIST}-accordion[aria-expanded=false]`,
].join();

function readName(element: Element) {
  if (!(element instanceof HTMLElement)) return undefined;
  const { paramIn, paramName, propertyName, code } = element.dataset;
  if (paramIn) return `#${paramIn}.${paramName}`;
  if (element.matches(BODY)) return "#body";
  if (element.matches(RESPONSE)) return `#response.${code}`;
  if (element.matches("table.headers")) return "header";
  if (element.matches(LIST_FIELD)) return element.querySelector(`${LIST}__title`)?.textContent;
  if (element.matches(LIST_POSITION)) return `[${[...(element.parentElement?.children ?? [])].indexOf(element)}]`;
  if (!element.matches(TABLE_FIELD)) return propertyName;
  return [...(element.firstElementChild?.childNodes ?? [])].find((node) => node instanceof Text)?.textContent;
}

function findLabel(row: Element) {
  if (row.matches(INPUT)) return row.querySelector(".parameter__name");
  if (row.matches(TABLE_FIELD)) return row.firstElementChild;
  return row.matches("li") ? row.querySelector(`${LIST}-head`) : undefined;
}

/** The fields that Swagger UI draws. */
export const SWAGGER_FIELDS: FieldMarkup = {
  rows: [LIST_FIELD, LIST_POSITION, TABLE_FIELD, INPUT, BODY, RESPONSE].join(),
  foreign: ".callbacks-container, .live-responses-table",
  readName,
  findLabel,
  listClosed: (root) => [...root.querySelectorAll<HTMLElement>(CLOSED)],
  listChoices: (root) => [...root.querySelectorAll<HTMLSelectElement>("select.content-type")].map(readSelect),
};
