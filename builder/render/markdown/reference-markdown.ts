/** The spec's facts as Markdown, for each page's twin. */

import { blocks, code, fenced, markdownText } from "../../base/markdown.ts";
import { oncePer } from "../../base/once.ts";
import { t } from "../../base/translate.ts";
import type { Body, OperationFacts, SchemeFacts } from "../../model/describe-operation.ts";
import type { ShownExample } from "../../model/example-facts.ts";
import type { LinkFacts } from "../../model/link-facts.ts";
import type { OperationEntry } from "../../model/model.ts";
import { routeLabel } from "../../openapi/operations.ts";
import { fieldList, fieldMarkdown, listItem, type SchemaStyle } from "./fields-markdown.ts";

const exampleMarkdown = oncePer(({ title, description, url, language, text, cut }: ShownExample) =>
  blocks(
    title ? `${t("fact.example")}: ${markdownText(title)}` : `${t("fact.example")}:`,
    description,
    url && t("operation.exampleAt", { url: code(url) }) + t("word.stop"),
    text && fenced(language, text),
    cut,
  ),
);

const bodyMarkdown = ({ types, field, examples }: Body, style: SchemaStyle) =>
  blocks(types.map(code).join(", "), field && fieldMarkdown(field, style), ...examples.map(exampleMarkdown));

function requirementMarkdown(schemes: SchemeFacts[]): string {
  const each = schemes.map(
    ({ name, how, scopes }) =>
      `- ${code(name)}: ${scopes.length > 0 ? t("security.withScopes", { scheme: markdownText(how), scopes: scopes.map(code).join(", ") }) : markdownText(how)}`,
  );
  return each.length > 1 ? [`- ${t("security.allOf")}:`, ...each].join("\n  ") : (each[0] ?? `- ${t("security.none")}`);
}

function linkMarkdown(link: LinkFacts, versionUrl: string): string {
  const { name, target, written } = link;
  const to = target ? `[${markdownText(target.label)}](${versionUrl}${target.route}index.md)` : code(written);
  return listItem(t("operation.linkTo", { name: code(name), target: to }), link);
}

/** An operation's servers, security, parameters, body, responses and callbacks. */
export function operationMarkdown(
  facts: OperationFacts,
  versionUrl: string,
  style: SchemaStyle = {},
  level = "##",
): string {
  const { servers, security, parameters, request, responses, callbacks } = facts;
  // A request is always stated whole, since a form's `encoding` adds to the fields of its schema.
  const sent = { ...style, skipsRepeats: false };
  return blocks(
    servers.length > 0 &&
      `${level} ${t("operation.servers")}\n\n${servers.map((each) => listItem(code(each.url), each)).join("\n")}`,
    security && `${level} ${security.title}\n\n${security.ways.map(requirementMarkdown).join("\n")}`,
    ...parameters.map(({ title, fields }) => `${level} ${title}\n\n${fieldList(fields, sent)}`),
    request &&
      blocks(
        `${level} ${t("operation.requestBody")}${request.required ? ` (${t("flag.required")})` : ""}`,
        request.description,
        ...request.bodies.map((body) => bodyMarkdown(body, sent)),
      ),
    responses.length > 0 && `${level} ${t("operation.responses")}`,
    ...responses.map(({ code: status, description, headers, bodies, links }) =>
      blocks(
        `${level}# ${markdownText(status)}`,
        description,
        headers.length > 0 && `${t("operation.headers")}:\n\n${fieldList(headers, style)}`,
        ...bodies.map((body) => bodyMarkdown(body, style)),
        links.length > 0 &&
          `${t("operation.links")}:\n\n${links.map((link) => linkMarkdown(link, versionUrl)).join("\n")}`,
      ),
    ),
    ...callbacks.map((callback) =>
      blocks(
        `${level} ${t("operation.callback", { name: markdownText(callback.name) })}${callback.deprecated ? ` (${t("flag.deprecated")})` : ""}`,
        code(routeLabel(callback)),
        callback.summary && markdownText(callback.summary),
        callback.description,
        operationMarkdown(callback.facts, versionUrl, style, `${level}#`),
      ),
    ),
  );
}

/** A list item that links to a page's Markdown twin. */
export const twinLink = (label: string, url: string, note?: string): string =>
  `- [${markdownText(label)}](${url}index.md)${note ? `: ${note}` : ""}`;

/** Links to operations. */
export const operationListMarkdown = (operations: OperationEntry[], versionUrl: string): string =>
  operations.map((entry) => twinLink(entry.label, versionUrl + entry.route, code(routeLabel(entry)))).join("\n");
