/** Parts of the spec as an author's page embeds them. */

import { type Html, html } from "../../base/html.ts";
import { describeNamed, type Field } from "../../model/fields.ts";
import type { Model, OperationEntry } from "../../model/model.ts";
import { describeOperation } from "../../model/operation-facts.ts";
import type { SchemaUrl } from "../../model/version.ts";
import { describedHtml, detailsHtml, flagsHtml, typeHtml } from "./fields-html.ts";
import { endpointHtml, operationHtml } from "./operation-html.ts";

/** An operation in a box, with a link to its own page. */
export function embeddedOperationHtml(entry: OperationEntry, model: Model, href: string, schemaUrl: SchemaUrl): Html {
  return html`<div class="embed-operation"><p><strong><a href="${href}">${entry.label}</a></strong></p>
    ${endpointHtml(entry)}${describedHtml(entry.description)}${operationHtml(describeOperation(model.spec, entry), schemaUrl, 4)}</div>`;
}

/** A named schema as a table. Fields of inline objects have dotted names; other named schemas are links. */
export function schemaTableHtml(name: string, model: Model, schemaUrl: SchemaUrl): Html {
  const row = (field: Field, label: string) =>
    html`<tr><td><code>${label}</code>${flagsHtml(field)}</td><td>${typeHtml(field, schemaUrl)}</td><td>${detailsHtml({ ...field, children: [] }, schemaUrl)}</td></tr>`;
  const renderRows = (fields: Field[], prefix: string): Html[] =>
    fields.flatMap((field) => [
      row(field, prefix + field.name),
      ...(field.schema ? [] : renderRows(field.children, `${prefix}${field.name}.`)),
    ]);
  const whole = describeNamed(model.spec, name);
  const rows = whole.children.length > 0 ? renderRows(whole.children, "") : row(whole, name);
  return html`<table><thead><tr><th>Field</th><th>Type</th><th>Description</th></tr></thead><tbody>${rows}</tbody></table>`;
}
