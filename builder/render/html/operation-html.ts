/** An operation in plain HTML: what shows until a driver is ready, and without JavaScript. */

import { toJson } from "../../base/big-integer.ts";
import { type Html, html, type Piece } from "../../base/html.ts";
import type { OperationEntry } from "../../model/model.ts";
import type { Body, OperationFacts, SchemeFacts } from "../../model/operation-facts.ts";
import type { SchemaUrl } from "../../model/version.ts";
import { describedHtml, detailsHtml, fieldsHtml, typeHtml } from "./fields-html.ts";

/** A method's coloured label. */
export const methodHtml = (method: string): Html =>
  html`<span class="method" data-method="${method}">${method.toUpperCase()}</span>`;

/** A method and path. */
export const endpointHtml = ({ method, path }: { method: string; path: string }, after?: Piece): Html =>
  html`<p class="endpoint">${methodHtml(method)} <code>${path}</code>${after}</p>`;

/** Links to operations, each with its method and path. */
export function operationListHtml(operations: OperationEntry[], versionUrl: string): Html {
  const row = ({ route, method, label, path, operation }: OperationEntry) =>
    html`<li><a href="${versionUrl + route}">${methodHtml(method)} <span${operation.deprecated && html` class="is-deprecated"`}>${label}</span> <code>${path}</code></a></li>`;
  return html`<ul class="operation-list">${operations.map(row)}</ul>`;
}

function requirementHtml(schemes: SchemeFacts[]): Html {
  const each = schemes.map(({ name, how, scopes }, index) => {
    const needs =
      scopes.length > 0 && html`<p class="facts">Scopes:${scopes.map((scope) => html` <code>${scope}</code>`)}</p>`;
    return html`${index > 0 && " and "}<b>${name}</b> <span class="type">${how}</span>${needs}`;
  });
  return html`<li>${schemes.length > 0 ? each : "No credentials"}</li>`;
}

function bodyHtml({ types, field, example }: Body, schemaUrl: SchemaUrl): Html {
  return html`<p class="media-type"><code>${types.join(", ")}</code> ${field && typeHtml(field, schemaUrl)}</p>
    ${field && detailsHtml(field, schemaUrl)}
    ${example !== undefined && html`<div class="code-block"><pre tabindex="0"><code>${toJson(example, 2)}</code></pre></div>`}`;
}

/** An operation's security, parameters, body and responses, under headings of the given level. */
export function operationHtml(facts: OperationFacts, schemaUrl: SchemaUrl, level = 2): Html {
  const { security, parameters, request, responses, callbacks } = facts;
  const heading = (title: Piece, depth = 0) => html`<h${level + depth}>${title}</h${level + depth}>`;
  const response = ({ code, description, headers, bodies }: OperationFacts["responses"][number]) =>
    html`<section class="response" data-status="${code.charAt(0)}">
      ${heading(code, 1)}${describedHtml(description)}
      ${headers.length > 0 && html`<p class="media-type">Headers</p>${fieldsHtml(headers, schemaUrl)}`}
      ${bodies.map((body) => bodyHtml(body, schemaUrl))}
    </section>`;

  return html`<div class="plain">
    ${security.length > 0 && html`${heading(security.length > 1 ? "Security: any one of" : "Security")}<ul class="fields">${security.map(requirementHtml)}</ul>`}
    ${parameters.map(({ title, fields }) => html`${heading(title)}${fieldsHtml(fields, schemaUrl)}`)}
    ${request && [heading(html`Request body${request.required && html` <em class="required">required</em>`}`), describedHtml(request.description)]}
    ${request?.bodies.map((body) => bodyHtml(body, schemaUrl))}
    ${responses.length > 0 && [heading("Responses"), responses.map(response)]}
    ${callbacks.map((callback) => [heading(`Callback: ${callback.name}`), endpointHtml(callback), operationHtml(callback.facts, schemaUrl, level + 1)])}
  </div>`;
}
