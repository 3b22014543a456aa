/** A tree of fields as a Markdown list. */

import { blocks, code, markdownText, oneLine } from "../../base/markdown.ts";
import { oncePer } from "../../base/once.ts";
import { t } from "../../base/translate.ts";
import { tellsOf } from "../../model/badges.ts";
import type { Field } from "../../model/fields.ts";

type Details = Partial<Pick<Field, "description" | "facts" | "values" | "more">>;

const typeText = ({ type, schema, flags, badges = [] }: Field) =>
  [
    markdownText(type && schema ? `${type} ${schema}` : type || schema || ""),
    ...flags.filter((flag) => !tellsOf(badges, flag)).map((flag) => t(`flag.${flag}`)),
    ...badges.map(({ label }) => markdownText(label)),
  ]
    .filter(Boolean)
    .join(", ");

function detailsText({ description, facts = [], values, more }: Details): string {
  const sentences = facts.map(
    ([label, ...shown]) => `${markdownText(label)}${shown.length > 0 ? `: ${shown.map(code).join(", ")}` : ""}.`,
  );
  if (more) sentences.push(t("field.hasMore", { count: more }));
  if (values) sentences.push(`${t(values.length > 1 ? "fact.oneOf" : "fact.always")}:`);
  const text = oneLine(description ?? "").trim();
  // A description that has no full stop would run into the first fact.
  const stop = sentences.length > 0 && /[\p{L}\p{N}`)]$/u.test(text) ? "." : "";
  return [text + stop, ...sentences].join(" ").trim();
}

/** A list item: what it is about, then its description and facts. */
export function listItem(subject: string, details: Details): string {
  const text = detailsText(details);
  return `- ${subject}${text && `: ${text}`}`;
}

/** A field's own line. Many pages share a field, so each is written once. */
const writeRow = oncePer((field: Field) => {
  const name = field.role === "key" ? code(field.name) : markdownText(field.name);
  const type = typeText(field);
  return listItem(`${name}${field.code === undefined ? "" : ` ${code(field.code)}`}${type && ` (${type})`}`, field);
});

/** The lines below a field: its described values, then its own fields. */
function listLines({ values = [], children }: Pick<Field, "values" | "children">, indent: string): string[] {
  const lines = values.map(
    ({ value, name, description }) =>
      indent + listItem(code(value) + (name ? ` (${markdownText(name)})` : ""), { description }),
  );
  for (const field of children) {
    lines.push(indent + writeRow(field));
    if (field.children.length > 0 || field.values?.length) lines.push(listLines(field, `${indent}  `).join("\n"));
  }
  return lines;
}

/** A list of fields. */
export const fieldList = (children: Field[]): string => listLines({ children }, "").join("\n");

/** A value's type, details and fields. */
export const fieldMarkdown = (field: Field): string =>
  blocks(`${t("field.type")}: ${typeText(field)}. ${detailsText(field)}`.trim(), listLines(field, "").join("\n"));
