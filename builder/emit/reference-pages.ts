/** The pages that come from the spec, other than the overview. */
import type { ExternalDocs } from "../../site/data/openapi.ts";
import { describeNamed } from "../model/fields.ts";
import type { OperationEntry, SchemaEntry, TagEntry } from "../model/model.ts";
import { caveatsOf, factsOf } from "../model/operation-facts.ts";
import { counted } from "../problem.ts";
import { routeLabel } from "../spec/operations.ts";
import { detailsHtml, flagsHtml, typeHtml } from "./fields-html.ts";
import { externalLink, html } from "./html.ts";
import { endpointHtml, operationHtml, operationListHtml } from "./operation-html.ts";
import type { Page, Version } from "./version.ts";

/** Past either of these, a driver's classic layout takes long enough that the reader is asked first. */
const ALL_AT_ONCE = { operations: 200, bytes: 1_000_000 };

/** The file that the classic layouts read, below a version's address. */
export const WHOLE_SPEC = "all/spec.json";

const moreAt = (docs: ExternalDocs | undefined) =>
  docs && html`<p class="external">${externalLink(docs.url, docs.description || "More documentation")}</p>`;

function operationPage(entry: OperationEntry, version: Version): Page {
  const { label, route, id, method, path, operation, webhook } = entry;
  const kind = webhook ? "webhook" : "operation";
  const tags = entry.tags.flatMap((name) => version.model.tags.get(name) ?? []);
  const plain = () => operationHtml(factsOf(version.model.spec, entry), version.schemaUrl);
  return {
    kind,
    route,
    title: label,
    description: entry.description,
    summary: `${label}: ${routeLabel(entry)}`,
    operation: { id, method, path },
    tag: tags[0]?.route,
    kicker: [
      tags.map((tag) => html`<a href="${version.url + tag.route}">${tag.label}</a> `),
      webhook && html`<span class="badge">Webhook</span> `,
      operation.deprecated && html`<span class="badge badge-warning">Deprecated</span>`,
    ],
    lead: () => endpointHtml(entry),
    body: () => [
      moreAt(operation.externalDocs),
      caveatsOf(version.model.spec, entry).map((text) => html`<p class="caveat">${text}</p>`),
    ],
    view: { kind, method, path },
    plain,
    slice: () => version.slicer.operation(entry),
  };
}

function tagPage({ label, route, description, externalDocs, operations }: TagEntry, version: Version): Page {
  const summary = `${label}: ${counted(operations.length, "operation")} of ${version.model.spec.info.title}.`;
  const body = () => [moreAt(externalDocs), operations.length > 0 && operationListHtml(operations, version.url)];
  return {
    kind: "tag",
    route,
    title: label,
    description,
    summary,
    kicker: counted(operations.length, "operation"),
    body,
  };
}

function schemaPage({ name, label, route, description, schema }: SchemaEntry, version: Version): Page {
  const plain = () => {
    const field = { ...describeNamed(version.model.spec, name), description: undefined };
    return html`<div class="plain"><p class="media-type">${typeHtml(field, version.schemaUrl)}${flagsHtml(field)}</p>${detailsHtml(field, version.schemaUrl)}</div>`;
  };
  const summary = `The ${name} schema of ${version.model.spec.info.title}.`;
  const page: Page = {
    kind: "schema",
    route,
    title: label,
    description,
    summary,
    kicker: html`<a href="${version.url}schemas/">Schemas</a>`,
  };
  if (typeof schema === "boolean") return { ...page, body: plain };
  return { ...page, view: { kind: "schema", name }, plain, slice: () => version.slicer.schema(name) };
}

function schemaListPage({ model, url }: Version): Page {
  const rows = () =>
    [...model.schemas.values()].map(({ route, label }) => html`<li><a href="${url + route}">${label}</a></li>`);
  const summary = `The ${counted(model.schemas.size, "schema")} of ${model.spec.info.title}.`;
  return {
    kind: "list",
    route: "schemas/",
    title: "Schemas",
    summary,
    body: () => html`<ul class="name-list">${rows()}</ul>`,
  };
}

function allPage({ model, url, slicer }: Version): Page {
  const operations = model.operations.length;
  const ask = () => operations > ALL_AT_ONCE.operations || slicer.componentBytes() > ALL_AT_ONCE.bytes;
  const lists = () =>
    [...model.tags.values()].map((tag) => html`<h2>${tag.label}</h2>${operationListHtml(tag.operations, url)}`);
  return {
    kind: "all",
    route: "all/",
    title: "All on one page",
    summary: `All ${counted(operations, "operation")} of ${model.spec.info.title} on one page.`,
    view: { kind: "all", url: url + WHOLE_SPEC, operations, ask: ask() },
    plain: () => html`<div class="plain">${lists()}</div>`,
  };
}

/** A page for each operation, webhook, tag and schema, the list of schemas, and the whole API. */
export function referencePages(version: Version): Page[] {
  const { operations, tags, schemas } = version.model;
  return [
    ...operations.map((entry) => operationPage(entry, version)),
    ...[...tags.values()].map((entry) => tagPage(entry, version)),
    ...[...schemas.values()].map((entry) => schemaPage(entry, version)),
    ...(schemas.size > 0 ? [schemaListPage(version)] : []),
    allPage(version),
  ];
}
