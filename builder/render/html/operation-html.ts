/** An operation in plain HTML: what shows until a driver is ready, and without JavaScript. */

import { externalLink, type Html, html, type Piece } from "../../base/html.ts";
import { t, tHtml } from "../../base/translate.ts";
import type { Body, OperationFacts, ResponseFacts, SchemeFacts } from "../../model/describe-operation.ts";
import type { ShownExample } from "../../model/example-facts.ts";
import type { LinkFacts } from "../../model/link-facts.ts";
import type { OperationEntry } from "../../model/model.ts";
import type { Version } from "../../model/version.ts";
import { codeHtml } from "./code-html.ts";
import { describedHtml, detailsHtml, factsHtml, fieldsHtml, flagsHtml, type Place, typeHtml } from "./fields-html.ts";

/** Where a version's operations and schemas are. */
export interface Addresses extends Pick<Version, "url" | "schemaUrl"> {
  /** Set when the page's sample column has the examples. */
  hasColumn?: true;
  /** Whether links lead to its fields, as on its own page. */
  hasLinks?: boolean;
}

/** A method's coloured label. */
export const methodHtml = (method: string): Html =>
  html`<span class="method" data-method="${method}">${method.toUpperCase()}</span>`;

/** A path. One that may not fit beside the Try it button on a phone can break before each slash. */
function pathHtml(path: string): Html {
  const parts = path.length > 14 ? path.split(/(?=\/)/) : [path];
  return html`<code>${parts.map((part, index) => [index > 0 && html`<wbr>`, part])}</code>`;
}

/** A method and path. */
export const endpointHtml = ({ method, path }: { method: string; path: string }, after?: Piece): Html =>
  html`<p class="endpoint">${methodHtml(method)} ${pathHtml(path)}${after}</p>`;

/** Links to operations, each with its method and path. */
export function operationListHtml(operations: OperationEntry[], versionUrl: string): Html {
  const row = ({ route, method, label, path, operation }: OperationEntry) =>
    html`<li><a href="${versionUrl + route}">${methodHtml(method)} <span${operation.deprecated && html` class="is-deprecated"`}>${label}</span> ${pathHtml(path)}</a></li>`;
  return html`<ul class="operation-list">${operations.map(row)}</ul>`;
}

function requirementHtml(schemes: SchemeFacts[]): Html {
  const each = schemes.map(
    ({ name, how, scopes }) =>
      html`<li><b>${name}</b> <small>${how}</small>${scopes.length > 0 && factsHtml([[t("security.scopes"), ...scopes]])}</li>`,
  );
  if (schemes.length > 1) return html`<li><i>${t("security.allOf")}</i><ul class="fields">${each}</ul></li>`;
  return each[0] ?? html`<li>${t("security.none")}</li>`;
}

function exampleHtml({ title, description, url, text, language, cut }: ShownExample): Html {
  return html`<p class="media-type">${t("fact.example")}${title && `: ${title}`}</p>${describedHtml(description)}
    ${url && html`<p class="facts">${tHtml("operation.exampleAt", { url: externalLink(url, url) })}</p>`}
    ${text && codeHtml(text, language)}
    ${cut && html`<p class="facts">${cut}</p>`}`;
}

function bodyHtml({ types, field, examples }: Body, { schemaUrl, hasColumn }: Addresses, place?: Place): Html {
  return html`<p class="media-type"><code>${types.join(", ")}</code> ${field && [typeHtml(field, schemaUrl), flagsHtml(field)]}</p>
    ${field && detailsHtml(field, schemaUrl, place)}${!hasColumn && examples.map(exampleHtml)}`;
}

function linkHtml({ name, target, written, description, facts }: LinkFacts, versionUrl: string): Html {
  const to = target
    ? html`<a href="${versionUrl + target.route}">${target.label}</a>`
    : html`<small>${written}</small>`;
  return html`<li><b>${name}</b> ${to}${describedHtml(description)}${factsHtml(facts)}</li>`;
}

/** A server as a row of a list. */
export const serverHtml = ({ url, description, facts }: OperationFacts["servers"][number]) =>
  html`<li><b>${url}</b>${describedHtml(description)}${factsHtml(facts)}</li>`;

/** An operation's servers, security, parameters, body, responses and callbacks, under headings of the given level. */
export function operationHtml(facts: OperationFacts, addresses: Addresses, level = 2): Html {
  const { servers, security, parameters, request, responses, callbacks } = facts;
  const { url, schemaUrl, hasLinks } = addresses;
  // To keep pages small, a response's rows have no ids.
  const at = (name: string, hasIds = false) => (hasLinks ? { name, hasIds } : undefined);
  const heading = (title: Piece, depth = 0) => html`<h${level + depth}>${title}</h${level + depth}>`;
  const response = ({ code, description, headers, bodies, links }: ResponseFacts) =>
    html`<section class="response" data-status="${code.charAt(0)}">
      ${heading(code, 1)}${describedHtml(description)}
      ${headers.length > 0 && html`<p class="media-type">${t("operation.headers")}</p>${fieldsHtml(headers, schemaUrl, at("header"))}`}
      ${bodies.map((body) => bodyHtml(body, addresses, at("")))}
      ${links.length > 0 && html`<p class="media-type">${t("operation.links")}</p><ul class="fields">${links.map((link) => linkHtml(link, url))}</ul>`}
    </section>`;
  const callback = (each: OperationFacts["callbacks"][number]) =>
    html`${heading(html`${t("operation.callback", { name: each.name })}${each.deprecated && html` <em class="deprecated">${t("flag.deprecated")}</em>`}`)}
      ${endpointHtml(each)}${each.summary && html`<p><strong>${each.summary}</strong></p>`}
      ${describedHtml(each.description)}${operationHtml(each.facts, { ...addresses, hasLinks: false }, level + 1)}`;

  return html`<div class="plain">
    ${servers.length > 0 && html`${heading(t("operation.servers"))}<ul class="fields">${servers.map(serverHtml)}</ul>`}
    ${security && html`${heading(security.title)}<ul class="fields">${security.ways.map(requirementHtml)}</ul>`}
    ${parameters.map(({ place, title, fields }) => html`${heading(title)}${fieldsHtml(fields, schemaUrl, at(place, true))}`)}
    ${request && [heading(html`${t("operation.requestBody")}${request.required && html` <em class="required">${t("flag.required")}</em>`}`), describedHtml(request.description)]}
    ${request?.bodies.map((body, index) => bodyHtml(body, addresses, at("body", index === 0)))}
    ${responses.length > 0 && [heading(t("operation.responses")), responses.map(response)]}
    ${callbacks.map(callback)}
  </div>`;
}
