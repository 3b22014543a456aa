import type { Spec } from "../../../site/data/openapi.ts";
import { externalLink, html, type Piece } from "../../base/html.ts";
import { blocks, code } from "../../base/markdown.ts";
import { counted } from "../../base/problem.ts";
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
      ["Authorization URL", flow.authorizationUrl],
      ["Token URL", flow.tokenUrl],
    ]);
    const urls = [...flows, ["Configuration", scheme?.openIdConnectUrl]].map(
      ([label, url]) => url && html`<p class="facts">${label}: <code>${url}</code></p>`,
    );
    return html`<li><b>${name}</b> <span class="type">${explainScheme(scheme)}</span>${describedHtml(scheme?.description)}${urls}</li>`;
  });
}

function aboutRows({ info: { contact, license, termsOfService }, externalDocs }: Spec): Piece[] {
  return [
    (contact?.name ?? contact?.url) && externalLink(contact?.url, contact?.name ?? "Contact"),
    contact?.email && externalLink(`mailto:${contact.email}`, contact.email),
    license?.name && externalLink(license.url, `Licence: ${license.name}`),
    termsOfService && externalLink(termsOfService, "Terms of service"),
    externalDocs && externalLink(externalDocs.url, externalDocs.description ?? "More documentation"),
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
        <small>${counted(tag.operations.length, "operation")}</small></a></li>`,
    );
  const servers = () =>
    (spec.servers ?? []).map((server) => html`<li><b>${server.url}</b>${describedHtml(server.description)}</li>`);
  const title = prose.get("")?.find((page) => page.title)?.title ?? spec.info.title;
  return {
    kind: "overview",
    route: "",
    title,
    description: spec.info.description,
    summary: spec.info.summary ?? `Reference for ${title}: ${counted(operations.length, "operation")}.`,
    kicker: spec.info.version && `Version ${spec.info.version}`,
    lead: () => html`${spec.info.summary && html`<p class="lead">${spec.info.summary}</p>`}
      <p class="actions">${Object.entries(DOWNLOADS).map(([file, { label }]) => html`<a class="button" href="${url + file}" download>${label}</a> `)}</p>`,
    markdownLead: spec.info.summary,
    markdown: () =>
      blocks(
        !!spec.servers?.length && `## Servers\n\n${spec.servers.map((server) => `- ${code(server.url)}`).join("\n")}`,
        tags.size > 0 &&
          `## Endpoints\n\n${[...tags.values()].map((tag) => twinLink(tag.label, url + tag.route)).join("\n")}`,
      ),
    body: () => [
      section("api-endpoints", "Endpoints", tagCards(), "cards"),
      section("api-servers", "Servers", servers(), "fields"),
      section("api-security", "Security", schemeRows(spec), "fields"),
      section("api-about", "About", aboutRows(spec), "about"),
    ],
  };
}
