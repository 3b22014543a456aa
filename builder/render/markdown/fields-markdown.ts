/** A tree of fields as a Markdown list. */

import { flatText } from "../../base/flat-text.ts";
import { blocks, code, markdownText, oneLine } from "../../base/markdown.ts";
import { once, oncePer, remember } from "../../base/once.ts";
import { t } from "../../base/translate.ts";
import { tellsOf } from "../../model/badges.ts";
import type { Field } from "../../model/field.ts";

type Details = Partial<Pick<Field, "description" | "facts" | "values" | "more">>;

type FindTwin = (name: string) => string | undefined;

/** How a list treats the named schemas in it. */
export interface SchemaStyle {
  /** The address of a schema's twin. A row whose fields are left to that page links to it. */
  findTwin?: FindTwin;
  /** Leaves out the fields that a named schema's own page has, for a text that holds that page too. */
  skipsRepeats?: boolean;
}

const withoutFields = oncePer((field: Field): Field => ({ ...field, children: [], more: 0 }));

const trimRepeat = (field: Field, { skipsRepeats }: SchemaStyle): Field =>
  skipsRepeats && field.isRepeat ? withoutFields(field) : field;

function schemaText({ schema = "", isRepeat, more }: Field, { findTwin }: SchemaStyle): string {
  const url = schema && (!isRepeat || more) && findTwin?.(schema);
  return url ? `[${markdownText(schema)}](${url})` : markdownText(schema);
}

function typeText(field: Field, style: SchemaStyle): string {
  const { type, schema, flags, badges = [] } = field;
  return [
    schema ? `${markdownText(type)}${type && " "}${schemaText(field, style)}` : markdownText(type),
    ...flags.filter((flag) => !tellsOf(badges, flag)).map((flag) => t(`flag.${flag}`)),
    ...badges.map(({ label }) => markdownText(label)),
  ]
    .filter(Boolean)
    .join(", ");
}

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

function writeRow(field: Field, style: SchemaStyle): string {
  const name = field.role === "key" ? code(field.name) : markdownText(field.name);
  const type = typeText(field, style);
  const subject = `${name}${field.code === undefined ? "" : ` ${code(field.code)}`}${type && ` (${type})`}`;
  return flatText(listItem(subject, field));
}

/** A field's own line. Many pages share a field, so each is written once, or once for each way to link its schema. */
const getPlainRow = oncePer((field: Field) => writeRow(field, {}));
const getLinkedRows = oncePer((findTwin: FindTwin) => oncePer((field: Field) => writeRow(field, { findTwin })));

type Branch = Pick<Field, "values" | "children">;

/** Writes the lines below a field at one depth: its described values, then its own fields. Each starts with a line break. */
function createLister(style: SchemaStyle, indent = "\n"): (branch: Branch) => string {
  const getInner = once(() => oncePer(createLister(style, `${indent}  `)));
  const getLinkedRow = style.findTwin ? getLinkedRows(style.findTwin) : getPlainRow;
  return ({ values = [], children }) => {
    let lines = "";
    for (const { value, name, description } of values)
      lines += indent + listItem(code(value) + (name ? ` (${markdownText(name)})` : ""), { description });
    for (const child of children) {
      const field = trimRepeat(child, style);
      lines += indent + (field.schema ? getLinkedRow : getPlainRow)(field);
      if (field.children.length > 0 || field.values?.length) lines += getInner()(field);
    }
    return flatText(lines);
  };
}

const createListers = (style: SchemaStyle) =>
  remember((skipsRepeats: boolean) => createLister({ ...style, skipsRepeats }));
const getPlainLister = createListers({});
const getLinkingListers = oncePer((findTwin: FindTwin) => createListers({ findTwin }));

/** There is one lister for each style, since it remembers the lines below the fields that pages share. */
const listLines = (branch: Branch, { findTwin, skipsRepeats = false }: SchemaStyle): string =>
  (findTwin ? getLinkingListers(findTwin) : getPlainLister)(skipsRepeats)(branch).slice(1);

/** A list of fields. */
export const fieldList = (children: Field[], style: SchemaStyle = {}): string => listLines({ children }, style);

/** A value's type, details and fields. */
export function fieldMarkdown(whole: Field, style: SchemaStyle = {}): string {
  const field = trimRepeat(whole, style);
  return blocks(`${t("field.type")}: ${typeText(field, style)}. ${detailsText(field)}`.trim(), listLines(field, style));
}
