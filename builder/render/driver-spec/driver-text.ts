/** Descriptions and enum labels, in the form that the drivers show safely. */
import type { Schema, Spec } from "../../../site/data/openapi.ts";
import { valueText } from "../../base/big-integer.ts";
import { type JsonObject, put, take } from "../../base/json.ts";
import { markdownText } from "../../base/markdown.ts";
import { renderDescription } from "../../content/description.ts";
import { LABEL_KEYS, readValueLabels } from "../../openapi/schema/enum-labels.ts";
import { flatten } from "../../openapi/schema/flatten.ts";

/** The plain page may hold the same diagram, hidden, and a hidden arrowhead is not drawn for anything that refers to it. */
const renameDiagramIds = (html: string) => html.replace(/( id="|="url\(#)diagram-/g, "$1driver-diagram-");

/** A description as one line of HTML. */
export const renderForDriver = (text: string): string =>
  `<div>${renameDiagramIds(renderDescription(text)).trim().replaceAll("\n", "&#10;")}</div>`;

/**
 * Text with HTML, a diagram or an alert is rendered and sanitised here, so the drivers' own Markdown engines, which
 * allow more, never see it raw. One line of HTML passes through both of them unchanged.
 */
export const forDriver = (text: string): string =>
  /<|\[!|(?:```|~~~) ?mermaid/i.test(text) ? renderForDriver(text) : text;

/** Makes each text of a map safe for the drivers. */
export function renderEach(texts: JsonObject): void {
  for (const [key, text] of Object.entries(texts)) if (typeof text === "string") put(texts, key, forDriver(text));
}

/** Adds a paragraph to a description. */
export function addSentence(node: JsonObject, sentence: string): void {
  node.description = [node.description, sentence].filter(Boolean).join("\n\n");
}

/**
 * Gathers an enum's names and descriptions under `x-enumDescriptions`, the one spelling that Redoc reads. Redoc lists
 * that map's keys in place of the enum, so each value gets an entry, even an empty one.
 */
export function labelValues(schema: Schema, source: Spec): void {
  if (!LABEL_KEYS.some((key) => key in schema)) return;
  const flat = flatten(source, schema);
  const [values = [], labels] = [flat.enum, readValueLabels(flat)];
  take(schema, LABEL_KEYS);
  if (labels.size === 0) return;
  const entries = values.map(valueText).map((value) => {
    const { name, description } = labels.get(value) ?? {};
    return [value, forDriver([name && name !== value && markdownText(name), description].filter(Boolean).join(": "))];
  });
  schema["x-enumDescriptions"] = Object.fromEntries(entries);
}
