import { type Html, html, type Piece, trusted } from "../../base/html.ts";
import { counted } from "../../base/problem.ts";
import { renderDescription } from "../../content/description.ts";
import type { Field } from "../../model/fields.ts";
import type { SchemaUrl } from "../../model/version.ts";

/** A description from a spec, if there is one. */
export const describedHtml = (text: string | undefined): Piece =>
  !!text && html`<div class="prose">${trusted(renderDescription(text))}</div>`;

/** A field's type, with a link if it is a named schema. */
export function typeHtml({ type, schema }: Field, schemaUrl: SchemaUrl): Html {
  const url = schema === undefined ? undefined : schemaUrl(schema);
  return html`<span class="type">${type}${type && schema ? " " : ""}${url ? html`<a href="${url}">${schema}</a>` : schema}</span>`;
}

/** What is said about a field below its name: its description, its limits and its own fields. */
export function detailsHtml(field: Field, schemaUrl: SchemaUrl): Html {
  const facts = field.facts.map(
    ([label, ...values]) => html`<span>${label}:${values.map((value) => html` <code>${value}</code>`)}</span> `,
  );
  const rest = field.more !== undefined && field.schema !== undefined && schemaUrl(field.schema);
  return html`${describedHtml(field.description)}
    ${facts.length > 0 && html`<p class="facts">${facts}</p>`}
    ${fieldsHtml(field.children, schemaUrl)}
    ${rest && html`<p class="facts"><a href="${rest}">${counted(field.more ?? 0, "more field")}</a></p>`}`;
}

/** A field's flags, such as `required`. */
export const flagsHtml = ({ flags }: Field): Piece => flags.map((flag) => html` <em class="${flag}">${flag}</em>`);

/** A list of fields. */
export function fieldsHtml(fields: Field[], schemaUrl: SchemaUrl): Piece {
  const row = (field: Field) => {
    const name = field.variant ? html`<i>${field.name}</i>` : html`<b>${field.name}</b>`;
    return html`<li>${name} ${typeHtml(field, schemaUrl)}${flagsHtml(field)}${detailsHtml(field, schemaUrl)}</li>`;
  };
  return fields.length > 0 && html`<ul class="fields">${fields.map(row)}</ul>`;
}
