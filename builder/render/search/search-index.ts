import type { Content } from "../../../site/data/openapi.ts";
import type { SearchEntry } from "../../../site/data/page.ts";
import { escapeHtml } from "../../base/html.ts";
import { t } from "../../base/translate.ts";
import { htmlToText, renderDescription } from "../../content/description.ts";
import { CHANGELOG_ROUTE, CHANGES_ROUTE } from "../../model/changes/routes.ts";
import { listResponses } from "../../model/operation-facts.ts";
import type { Version } from "../../model/version.ts";
import { listParameters } from "../../openapi/operations.ts";
import { deref, schemaRef } from "../../openapi/pointer.ts";
import { gatherFields } from "./search-fields.ts";

/** An entry has at most 400 characters of the spec's text, so the index grows with the pages. */
const MOST_TEXT = 400;

/** A page's sections, each of which a search can lead to. */
function splitIntoSections(html: string, title: string, route: string): SearchEntry[] {
  return html.split(/(?=<h[23] id=")/).map((part) => {
    const [heading = "", id, inner = ""] = /^<h\d id="([^"]*)"[^>]*>(.*?)<\/h\d>/s.exec(part) ?? [];
    const text = htmlToText(part.slice(heading.length));
    return id
      ? { kind: "guide", title: htmlToText(inner), within: title, route: `${route}#${id}`, text }
      : { kind: "guide", title, route, text };
  });
}

/** Everything that a reader can find in a version. The browser indexes it, in a worker. */
export function searchEntries({ model, prose, guides, previous, hasChangelog }: Version): SearchEntry[] {
  const { spec } = model;
  const authored = (route: string) => (prose.get(route) ?? []).map(({ html }) => html).join("");
  const gatherText = (route: string, description: string | undefined) => {
    const scanned = prose.get(route)?.some(({ mode }) => mode === "replace")
      ? ""
      : htmlToText(renderDescription(description)).slice(0, MOST_TEXT);
    return (prose.has(route) ? `${scanned} ${htmlToText(authored(route))}` : scanned).trim();
  };
  const listBodies = (place: string, content: Content = {}) =>
    Object.values(content).map(({ schema }) => ({ path: [place], schema }));

  return [
    ...model.operations.map((entry): SearchEntry => {
      const { label, route, method, path, id, description, operation } = entry;
      const fields = gatherFields(spec, [
        ...listParameters(spec, entry).map((parameter) => ({ path: [parameter.in, parameter.name] })),
        ...listBodies("body", operation.requestBody && deref(spec, operation.requestBody).content),
        ...listResponses(spec, entry)
          .filter(([code]) => code.startsWith("2"))
          .flatMap(([code, response]) => listBodies(`response.${code}`, response.content)),
      ]);
      return {
        kind: "operation",
        title: label,
        route,
        method,
        path,
        id,
        ...fields,
        text: gatherText(route, description),
      };
    }),
    ...guides.flatMap(({ route, title }) =>
      splitIntoSections(
        `<p>${escapeHtml(prose.get(route)?.[0]?.description ?? "")}</p>${authored(route)}`,
        title,
        route,
      ),
    ),
    ...splitIntoSections(renderDescription(spec.info.description) + authored(""), "Overview", ""),
    ...(previous || prose.has(CHANGES_ROUTE)
      ? splitIntoSections(
          `<p>${escapeHtml(
            prose
              .get(CHANGES_ROUTE)
              ?.map(({ title }) => title ?? "")
              .join(" ") ?? "",
          )}</p>${authored(CHANGES_ROUTE)}`,
          previous ? t("changes.since", { version: previous.label }) : t("nav.changes"),
          CHANGES_ROUTE,
        )
      : []),
    ...(hasChangelog
      ? splitIntoSections(escapeHtml(t("changelog.summary")), t("changelog.title"), CHANGELOG_ROUTE)
      : []),
    ...[...model.tags.values()].map(
      ({ label, route, description }): SearchEntry => ({
        kind: "tag",
        title: label,
        route,
        text: gatherText(route, description),
      }),
    ),
    ...[...model.schemas.values()].map(
      ({ name, label, route, description }): SearchEntry => ({
        kind: "schema",
        title: label,
        id: name,
        route,
        // Only by its ref is Cat known to be the Pet that it extends. Read without, it would have Dog's fields too.
        ...gatherFields(spec, [{ path: ["field"], schema: { $ref: schemaRef(name) } }], 2),
        text: gatherText(route, description),
      }),
    ),
  ];
}
