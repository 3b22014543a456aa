/** The pages that come from the spec, other than the overview. */

import { html } from "../../base/html.ts";
import { groupBy } from "../../base/json.ts";
import { blocks, markdownText } from "../../base/markdown.ts";
import { latestOnly } from "../../base/once.ts";
import { t } from "../../base/translate.ts";
import { readBadges } from "../../model/badges.ts";
import type { Field } from "../../model/field.ts";
import { describeNamed } from "../../model/fields.ts";
import type { SchemaEntry, TagEntry } from "../../model/model.ts";
import { samplesSchemas } from "../../model/requests/sample-named-schema.ts";
import type { Version } from "../../model/version.ts";
import { badgesHtml } from "../html/badges-html.ts";
import { externalDocsHtml } from "../html/external-docs-html.ts";
import { detailsHtml, flagsHtml, typeHtml } from "../html/fields-html.ts";
import { operationListHtml } from "../html/operation-html.ts";
import { schemaColumnHtml } from "../html/sample-column.ts";
import { badgesMarkdown } from "../markdown/badges-markdown.ts";
import { fieldMarkdown } from "../markdown/fields-markdown.ts";
import { operationListMarkdown, twinLink } from "../markdown/reference-markdown.ts";
import type { Page } from "../page.ts";
import { operationPages } from "./operation-page.ts";

/** With over 200 operations or 1 MB of components, `/all/` is slow enough that it asks the reader before it draws. */
const ALL_AT_ONCE = { operations: 200, bytes: 1_000_000 };

/** The file that the classic layouts read, below a version's address. */
export const WHOLE_SPEC = "all/spec.json";

function tagPage(
  { label, route, description, externalDocs, operations }: TagEntry,
  version: Version,
  declared: object | undefined,
): Page {
  const counted = t("page.operations", { count: operations.length });
  const summary = t("page.tagSummary", { tag: label, operations: counted, title: version.model.spec.info.title });
  const badges = readBadges(declared);
  const body = () => [
    externalDocsHtml(externalDocs),
    operations.length > 0 && operationListHtml(operations, version.url),
  ];
  return {
    kind: "tag",
    route,
    title: label,
    description,
    summary,
    kicker: [counted, badgesHtml(badges)],
    markdownLead: badgesMarkdown(badges),
    body,
    markdown: () => operationListMarkdown(operations, version.url),
  };
}

function schemaPage(entry: SchemaEntry, version: Version, describe: (name: string) => Field): Page {
  const { name, label, route, description, schema } = entry;
  const plain = () => {
    const field = describe(name);
    return html`<div class="plain"><p class="media-type">${typeHtml(field, version.schemaUrl)}${flagsHtml(field)}</p>${detailsHtml(field, version.schemaUrl, { name: "field" })}</div>`;
  };
  const summary = t("page.schemaSummary", { name, title: version.model.spec.info.title });
  const page: Page = {
    kind: "schema",
    route,
    title: label,
    description,
    summary,
    kicker: html`<a href="${version.url}schemas/">${t("nav.schemas")}</a>${badgesHtml(readBadges(schema))}`,
    markdown: (style) => fieldMarkdown(describe(name), style),
  };
  if (typeof schema === "boolean") return { ...page, body: plain };
  const hasSample = samplesSchemas(version.model.schemas.size);
  return {
    view: { kind: "schema", name, hasSample },
    aside: () => hasSample && schemaColumnHtml(version.model.spec, name, version.addAsset),
    plain,
    slice: () => version.slicer.schema(name),
    ...page,
  };
}

function schemaListPage({ model, url }: Version): Page {
  const rows = () =>
    [...model.schemas.values()].map(({ route, label }) => html`<li><a href="${url + route}">${label}</a></li>`);
  const summary = t("page.schemasSummary", { count: model.schemas.size, title: model.spec.info.title });
  return {
    kind: "list",
    route: "schemas/",
    title: t("nav.schemas"),
    summary,
    body: () => html`<ul class="name-list">${rows()}</ul>`,
    markdown: () => [...model.schemas.values()].map(({ route, label }) => twinLink(label, url + route)).join("\n"),
  };
}

function allPage({ model, url, slicer }: Version): Page {
  const operations = model.operations.length;
  const ask = operations > ALL_AT_ONCE.operations || slicer.componentBytes() > ALL_AT_ONCE.bytes;
  const lists = () =>
    [...model.tags.values()].map((tag) => html`<h2>${tag.label}</h2>${operationListHtml(tag.operations, url)}`);
  return {
    kind: "all",
    route: "all/",
    title: t("nav.all"),
    summary: t("page.allSummary", {
      operations: t("page.operations", { count: operations }),
      title: model.spec.info.title,
    }),
    view: { kind: "all", url: url + WHOLE_SPEC, operations, ask },
    plain: () => html`<div class="plain">${lists()}</div>`,
    markdown: () =>
      blocks(
        ...[...model.tags.values()].map(
          (tag) => `## ${markdownText(tag.label)}\n\n${operationListMarkdown(tag.operations, url)}`,
        ),
      ),
  };
}

/** A page for each operation, webhook, tag and schema, the list of schemas, and the whole API. */
export function referencePages(version: Version): Page[] {
  const { spec, tags, schemas } = version.model;
  const declaredTags = groupBy(spec.tags ?? [], ({ name }) => name);
  // A page's HTML and its Markdown are written one after the other.
  const describe = latestOnly((name: string) => ({
    ...describeNamed(version.displayed, name),
    description: undefined,
  }));
  return [
    ...operationPages(version),
    ...[...tags.values()].map((entry) => tagPage(entry, version, declaredTags.get(entry.name)?.[0])),
    ...[...schemas.values()].map((entry) => schemaPage(entry, version, describe)),
    ...(schemas.size > 0 ? [schemaListPage(version)] : []),
    allPage(version),
  ];
}
