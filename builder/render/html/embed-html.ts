/** Parts of the spec as an author's page embeds them. */

import { type Html, html } from "../../base/html.ts";
import { t } from "../../base/translate.ts";
import { describeOperation } from "../../model/describe-operation.ts";
import type { Field } from "../../model/field.ts";
import { describeNamed } from "../../model/fields.ts";
import type { Model, OperationEntry } from "../../model/model.ts";
import type { SchemaUrl } from "../../model/version.ts";
import { describedHtml, detailsHtml, flagsHtml, typeHtml, wordsHtml } from "./fields-html.ts";
import { type Addresses, endpointHtml, operationHtml } from "./operation-html.ts";

/** An operation in a box, with a link to its own page. */
export function embeddedOperationHtml(entry: OperationEntry, model: Model, href: string, addresses: Addresses): Html {
  return html`<div class="embed-operation"><p><strong><a href="${href}">${entry.label}</a></strong></p>
    ${endpointHtml(entry)}${describedHtml(entry.description)}${operationHtml(describeOperation(model, entry), addresses, 4)}</div>`;
}

/** A named schema as a table. Fields of inline objects have dotted names; other named schemas are links. */
export function schemaTableHtml(name: string, model: Model, schemaUrl: SchemaUrl): Html {
  const row = (field: Field, label: Html) =>
    html`<tr><td>${label}${flagsHtml(field)}</td><td>${typeHtml(field, schemaUrl)}</td><td>${detailsHtml(field, schemaUrl)}</td></tr>`;
  // Options and rules stay as a list in their cell, since a dotted name would pass their fields off as always there.
  const splitRows = (field: Field) => {
    const below = field.role === "key" && !field.schema ? field.children : [];
    const kept = field.schema ? [] : field.children.filter((child) => field.role !== "key" || child.role !== "key");
    return { own: { ...field, children: kept }, keys: below.filter(({ role }) => role === "key") };
  };
  const renderRows = (fields: Field[], prefix: string): Html[] =>
    fields.flatMap((field) => {
      const { own, keys } = splitRows(field);
      const label = field.role === "key" ? html`<code>${prefix + field.name}</code>` : wordsHtml(field);
      return [row(own, label), ...renderRows(keys, `${prefix}${field.name}.`)];
    });
  const whole = describeNamed(model.spec, name);
  const isPlainObject = whole.type === "object" && whole.facts.length + whole.flags.length === 0;
  const first =
    !(isPlainObject && whole.children.length > 0) && row({ ...whole, children: [] }, html`<code>${name}</code>`);
  return html`<table><thead><tr><th>${t("field.name")}</th><th>${t("field.type")}</th><th>${t("field.description")}</th></tr></thead><tbody>${first}${renderRows(whole.children, "")}</tbody></table>`;
}
