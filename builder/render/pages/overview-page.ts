import type { Spec } from "../../../site/data/openapi.ts";
import { externalLink, html, type Piece } from "../../base/html.ts";
import { blocks, code } from "../../base/markdown.ts";
import { t } from "../../base/translate.ts";
import { excerpt, renderDescription } from "../../content/description.ts";
import { explainScheme, schemeNamed } from "../../model/operation-facts.ts";
import type { Version } from "../../model/version.ts";
import { DOWNLOADS } from "../downloads/downloads.ts";
import { describedHtml } from "../html/fields-html.ts";
import { twinLink } from "../markdown/reference-markdown.ts";
import type { Page } from "../page.ts";

const section = (id: string, title: string, rows: Piece[], style: string) =>
  rows.length > 0 && html`<h2 id="${id}">${title}</h2><ul class="${style}">${rows}</ul>`;

function schemeRows(spec: Spec): Piece[] {
  return Object.keys(spec.components?.securitySchemes ?? {}).map((name) => {
    const scheme = schemeNamed(spec, name);
    const flows = Object.values(scheme?.flows ?? {}).flatMap((flow): [string, string | undefined][] => [
      [t("security.authorizationUrl"), flow.authorizationUrl],
      [t("security.tokenUrl"), flow.tokenUrl],
    ]);
    const urls = [...flows, [t("security.configuration"), scheme?.openIdConnectUrl]].map(
      ([label, url]) => url && html`<p class="facts">${label}: <code>${url}</code></p>`,
    );
    return html`<li><b>${name}</b> <small>${explainScheme(scheme)}</small>${describedHtml(scheme?.description)}${urls}</li>`;
  });
}

function aboutRows({ info: { contact, license, termsOfService }, externalDocs }: Spec): Piece[] {
  return [
    (contact?.name ?? contact?.url) && externalLink(contact?.url, contact?.name ?? t("overview.contact")),
    contact?.email && externalLink(`mailto:${contact.email}`, contact.email),
    license?.name && externalLink(license.url, t("overview.licence", { name: license.name })),
    termsOfService && externalLink(termsOfService, t("overview.terms")),
    externalDocs && externalLink(externalDocs.url, externalDocs.description ?? t("page.moreDocs")),
  ]
    .filter(Boolean)
    .map((row) => html`<li>${row}</li>`);
}

/** A version's front page. */
export function overviewPage({ model, url, prose }: Version): Page {
  const { spec, tags, operations } = model;
  const tagCards = () =>
    [...tags.values()].map(
      (tag) => html`<li><a class="card" href="${url + tag.route}">
        <strong>${tag.label}</strong><span>${excerpt(renderDescription(tag.description), 110)}</span>
        <small>${t("page.operations", { count: tag.operations.length })}</small></a></li>`,
    );
  const servers = () =>
    (spec.servers ?? []).map((server) => html`<li><b>${server.url}</b>${describedHtml(server.description)}</li>`);
  const title = prose.get("")?.find((page) => page.title)?.title ?? spec.info.title;
  return {
    kind: "overview",
    route: "",
    title,
    description: spec.info.description,
    summary:
      spec.info.summary ??
      t("overview.summary", { title, operations: t("page.operations", { count: operations.length }) }),
    kicker: spec.info.version && t("overview.version", { version: spec.info.version }),
    lead: () => html`${spec.info.summary && html`<p class="lead">${spec.info.summary}</p>`}
      <p class="actions">${Object.entries(DOWNLOADS).map(([file, { label }]) => html`<a class="button" href="${url + file}" download>${label()}</a> `)}</p>`,
    markdownLead: spec.info.summary,
    markdown: () =>
      blocks(
        !!spec.servers?.length &&
          `## ${t("operation.servers")}\n\n${spec.servers.map((server) => `- ${code(server.url)}`).join("\n")}`,
        tags.size > 0 &&
          `## ${t("nav.endpoints")}\n\n${[...tags.values()].map((tag) => twinLink(tag.label, url + tag.route)).join("\n")}`,
      ),
    body: () => [
      section("api-endpoints", t("nav.endpoints"), tagCards(), "cards"),
      section("api-servers", t("operation.servers"), servers(), "fields"),
      section("api-security", t("security.title"), schemeRows(spec), "fields"),
      section("api-about", t("overview.about"), aboutRows(spec), "about"),
    ],
  };
}
