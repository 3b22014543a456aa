import type { Content, SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import type { SearchEntry } from "../../../site/data/page.ts";
import { valueText } from "../../base/big-integer.ts";
import { escapeHtml } from "../../base/html.ts";
import { htmlToText, renderDescription } from "../../content/description.ts";
import { listResponses } from "../../model/operation-facts.ts";
import { readOnce } from "../../model/read-once.ts";
import type { Version } from "../../model/version.ts";
import { listParameters } from "../../openapi/operations.ts";
import { deref } from "../../openapi/pointer.ts";
import { namedBy } from "../../openapi/schema/flatten.ts";

/** An entry has at most 150 field names and 400 characters of the spec's text, so the index grows with the pages. */
const MOST = { names: 150, text: 400 };

/** The names of a value's fields and variants, into its inline objects and one named schema deep. */
function fieldNames(
  spec: Spec,
  written: SchemaOrBoolean | undefined,
  names: Set<string>,
  namedLeft = 1,
  depth = 0,
): void {
  const left = namedLeft - Number(namedBy(written) !== undefined);
  if (written === undefined || left < 0 || depth > 8 || names.size >= MOST.names) return;
  const { meaning, inside } = readOnce(spec, written);
  const { properties = {}, required = [] } = meaning.keywords;
  const keys = meaning.choices.flatMap(({ options }) => options.flatMap((option) => option.keys.map(valueText)));
  for (const name of [...Object.keys(properties), ...required, ...keys]) names.add(name);
  const { parts, groups } = inside;
  for (const { role, schema } of [...groups.flatMap(({ options }) => options), ...parts])
    if (role !== "condition") fieldNames(spec, schema, names, left, depth + 1);
}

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
export function searchEntries({ model, prose, guides }: Version): SearchEntry[] {
  const { spec } = model;
  const authored = (route: string) => (prose.get(route) ?? []).map(({ html }) => html).join("");
  const gatherText = (route: string, description: string | undefined) => {
    const scanned = prose.get(route)?.some(({ mode }) => mode === "replace")
      ? ""
      : htmlToText(renderDescription(description)).slice(0, MOST.text);
    return `${scanned} ${htmlToText(authored(route))}`.trim();
  };
  const gatherNames = (first: string[], schemas: (SchemaOrBoolean | undefined)[]) => {
    const names = new Set(first);
    for (const schema of schemas) fieldNames(spec, schema, names);
    return [...names].join(" ");
  };
  const schemasIn = (content: Content = {}) => Object.values(content).map((media) => media.schema);

  return [
    ...model.operations.map((entry): SearchEntry => {
      const { label, route, method, path, id, description, operation } = entry;
      const bodies = [
        operation.requestBody && deref(spec, operation.requestBody),
        ...listResponses(spec, entry)
          .filter(([code]) => code.startsWith("2"))
          .map(([, response]) => response),
      ];
      const names = gatherNames(
        listParameters(spec, entry).map(({ name }) => name),
        bodies.flatMap((body) => schemasIn(body?.content)),
      );
      return { kind: "operation", title: label, route, method, path, id, names, text: gatherText(route, description) };
    }),
    ...guides.flatMap(({ route, title }) =>
      splitIntoSections(
        `<p>${escapeHtml(prose.get(route)?.[0]?.description ?? "")}</p>${authored(route)}`,
        title,
        route,
      ),
    ),
    ...splitIntoSections(renderDescription(spec.info.description) + authored(""), "Overview", ""),
    ...[...model.tags.values()].map(
      ({ label, route, description }): SearchEntry => ({
        kind: "tag",
        title: label,
        route,
        text: gatherText(route, description),
      }),
    ),
    ...[...model.schemas.values()].map(
      ({ name, label, route, description, schema }): SearchEntry => ({
        kind: "schema",
        title: label,
        id: name,
        route,
        names: gatherNames([], [schema]),
        text: gatherText(route, description),
      }),
    ),
  ];
}
