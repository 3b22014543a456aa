/**
 * Fields as HTML. A large site has tens of thousands of rows, so they leave out the end tags and quotes that HTML does
 * not need, and a type is a `small` with no class.
 */
import { flat, type Html, html, type Piece, trusted } from "../../base/html.ts";
import { oncePer } from "../../base/once.ts";
import { t } from "../../base/translate.ts";
import { renderDescription } from "../../content/description.ts";
import { tellsOf } from "../../model/badges.ts";
import type { Field } from "../../model/field.ts";
import type { Fact, LabelledValue } from "../../model/value-facts.ts";
import type { SchemaUrl } from "../../model/version.ts";
import { badgesHtml } from "./badges-html.ts";

/** A description from a spec, if there is one. */
export const describedHtml = (text: string | undefined): Piece =>
  !!text && html`<div class="prose">${trusted(renderDescription(text))}</div>`;

/** A description in a row. Most are one paragraph of plain text, which needs no wrapper to style it. */
function rowTextHtml(text: string | undefined): Piece {
  const markup = renderDescription(text).trim();
  return /^<p>(?:[^<]|<\/?code>)*<\/p>$/.test(markup) ? trusted(markup) : describedHtml(text);
}

/** A field's type, with a link if it is a named schema. */
export function typeHtml({ type, schema }: Field, schemaUrl: SchemaUrl): Piece {
  const url = schema === undefined ? undefined : schemaUrl(schema);
  return (
    !!(type || schema) &&
    html`<small>${type}${type && schema ? " " : ""}${url ? html`<a href="${url}">${schema}</a>` : schema}</small>`
  );
}

/** Facts as one paragraph. */
export function factsHtml(facts: Fact[]): Piece {
  const each = facts.map(
    ([label, ...values]) =>
      html`${label}${values.length > 0 ? ":" : "."}${values.map((value) => html` <code>${value}</code>`)}`,
  );
  return (
    facts.length > 0 &&
    html`<p class=facts>${each.length > 1 ? each.map((fact) => html`<span>${fact}</span> `) : each}</p>`
  );
}

function valuesHtml(values: LabelledValue[]): Html {
  const row = ({ value, name, description }: LabelledValue) =>
    html`<dt><code>${value}</code>${name && ` ${name}`}</dt><dd>${rowTextHtml(description)}</dd>`;
  return html`<p class="facts">${values.length > 1 ? t("fact.oneOf") : t("fact.always")}:</p><dl class="values">${values.map(row)}</dl>`;
}

/** Where a page's outermost fields are. The browser works out every deeper field's address from it. */
export interface Place {
  /** Such as `query`. A response's places are below its own, so its body's is empty. */
  name: string;
  /** Whether the rows get ids, so that their links also work without JavaScript. */
  hasIds?: boolean;
}

/** What is said about a field below its name: its description, its limits and its own fields. */
export function detailsHtml(field: Field, schemaUrl: SchemaUrl, place?: Place): Html {
  const rest = field.more !== undefined && field.schema !== undefined && schemaUrl(field.schema);
  return html`${rowTextHtml(field.description)}${factsHtml(field.facts)}${field.values && valuesHtml(field.values)}
    ${fieldsHtml(field.children, schemaUrl, place)}
    ${rest && html`<p class="facts"><a href="${rest}">${t("field.more", { count: field.more ?? 0 })}</a></p>`}`;
}

/** A field's flags, such as `required`, and its badges. */
export const flagsHtml = ({ flags, badges }: Field): Piece => [
  flags
    .filter((flag) => !tellsOf(badges, flag))
    .map((flag) => html` <em${flag !== "nullable" && html` class=${flag}`}>${t(`flag.${flag}`)}</em>`),
  badgesHtml(badges),
];

/** The name of a row that is not a field, such as an option or a rule. */
export const wordsHtml = ({ name, code }: Field): Html =>
  html`<i>${name}</i>${code !== undefined && html` <code>${code}</code>`}`;

/** What a row holds. Many pages share a field, so each is written once for a version. */
const getRowWriter = oncePer((schemaUrl: SchemaUrl) =>
  oncePer((field: Field) => {
    const name = field.role === "key" ? html`<b>${field.name}</b>` : wordsHtml(field);
    return flat(html`${name} ${typeHtml(field, schemaUrl)}${flagsHtml(field)}${detailsHtml(field, schemaUrl)}`);
  }),
);

/** A list of fields. */
export function fieldsHtml(fields: Field[], schemaUrl: SchemaUrl, place?: Place): Piece {
  if (fields.length === 0) return false;
  const writeRow = getRowWriter(schemaUrl);
  const row = (field: Field) =>
    html`<li${place?.hasIds && field.role === "key" && html` id="${place.name}.${field.name}"`}>${writeRow(field)}`;
  return html`<ul class=fields${place && html` data-place="${place.name}"`}>${fields.map(row)}</ul>`;
}
