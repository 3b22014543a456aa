/** The spec's facts as Markdown, for each page's twin. */

import { toJson } from "../../base/big-integer.ts";
import { blocks, code, fenced, markdownText, oneLine } from "../../base/markdown.ts";
import type { Field } from "../../model/fields.ts";
import type { OperationEntry } from "../../model/model.ts";
import type { Body, OperationFacts } from "../../model/operation-facts.ts";
import { routeLabel } from "../../openapi/operations.ts";

function typeText({ type, schema, flags }: Field): string {
  const named = markdownText(type && schema ? `${type} ${schema}` : type || schema || "");
  return flags.length > 0 ? `${named}, ${flags.join(", ")}` : named;
}

function detailsText({ description, facts, more }: Field): string {
  let text = description ? oneLine(description).trim() : "";
  for (const [label, ...values] of facts) text += `${text && " "}${label}: ${values.map(code).join(", ")}.`;
  return more ? `${text}${text && " "}It has ${more} more fields.` : text;
}

function fieldList(fields: Field[], indent = ""): string {
  const row = (field: Field) => {
    const details = detailsText(field);
    const line = `${indent}- ${field.variant ? markdownText(field.name) : code(field.name)} (${typeText(field)})${details && `: ${details}`}`;
    return field.children.length > 0 ? `${line}\n${fieldList(field.children, `${indent}  `)}` : line;
  };
  return fields.map(row).join("\n");
}

/** A value's type, details and fields. */
export const fieldMarkdown = (field: Field): string =>
  blocks(`Type: ${typeText(field)}. ${detailsText(field)}`.trim(), fieldList(field.children));

const bodyMarkdown = ({ types, field, example }: Body) =>
  blocks(
    types.map(code).join(", "),
    field && fieldMarkdown(field),
    example !== undefined && fenced("json", toJson(example, 2)),
  );

/** An operation's security, parameters, body and responses. */
export function operationMarkdown(
  { security, parameters, request, responses, callbacks }: OperationFacts,
  level = "##",
): string {
  const ways = security.map((schemes) =>
    schemes
      .map(
        ({ name, how, scopes }) =>
          `${code(name)}: ${markdownText(how)}${scopes.length > 0 ? `, with ${scopes.map(code).join(", ")}` : ""}`,
      )
      .join(" and "),
  );
  return blocks(
    ways.length > 0 && `${level} Security\n\n${ways.map((way) => `- ${way || "No credentials"}`).join("\n")}`,
    ...parameters.map(({ title, fields }) => `${level} ${title}\n\n${fieldList(fields)}`),
    request &&
      blocks(
        `${level} Request body${request.required ? " (required)" : ""}`,
        request.description,
        ...request.bodies.map(bodyMarkdown),
      ),
    responses.length > 0 && `${level} Responses`,
    ...responses.map(({ code: status, description, headers, bodies }) =>
      blocks(
        `${level}# ${markdownText(status)}`,
        description,
        headers.length > 0 && `Headers:\n\n${fieldList(headers)}`,
        ...bodies.map(bodyMarkdown),
      ),
    ),
    ...callbacks.map((callback) =>
      blocks(
        `${level} Callback: ${markdownText(callback.name)}`,
        code(routeLabel(callback)),
        operationMarkdown(callback.facts, `${level}#`),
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
