/** The names and descriptions that extensions give to an enum's values. */

import type { Schema } from "../../../site/data/openapi.ts";
import { valueText } from "../../base/big-integer.ts";
import { asObject, isObject, objectsIn, own, stringsIn } from "../../base/json.ts";

/** What the spec says about one value of an enum. */
export interface ValueLabel {
  name?: string | undefined;
  description?: string | undefined;
}

const SPELLINGS = {
  name: ["x-enum-varnames", "x-enumNames", "x-enum-names", "x-enumVarnames"],
  description: ["x-enumDescriptions", "x-enum-descriptions", "x-enum-description", "x-enumDescription"],
} as const;

/** Every extension that labels an enum's values. */
export const LABEL_KEYS: string[] = [...SPELLINGS.name, ...SPELLINGS.description, "x-enum-comments", "x-ms-enum"];

/** One value's entry in a list in the enum's order, in a map by value, or in such a map under `values`. */
function findLabel(labels: unknown, value: unknown, index: number): unknown {
  if (Array.isArray(labels)) return labels[index];
  if (!isObject(labels)) return undefined;
  return own(isObject(labels.values) ? labels.values : labels, valueText(value));
}

const firstText = (candidates: unknown[]) => stringsIn(candidates).find((text) => text.trim() !== "");

/** The labels of a schema's listed values, by each value's text. A value with neither is left out. */
export function readValueLabels(schema: Schema): Map<string, ValueLabel> {
  const labels = new Map<string, ValueLabel>();
  if (!schema.enum || !LABEL_KEYS.some((key) => schema[key] !== undefined)) return labels;
  const azure = new Map(
    objectsIn(asObject(schema["x-ms-enum"]).values).map((entry) => [valueText(entry.value), entry]),
  );
  for (const [index, value] of schema.enum.entries()) {
    const text = valueText(value);
    const under = (keys: readonly string[]) => keys.map((key) => findLabel(schema[key], value, index));
    const name = firstText([...under(SPELLINGS.name), azure.get(text)?.name]);
    // swag keeps a Go constant's comment under the constant's name.
    const comment = own(asObject(schema["x-enum-comments"]), name ?? "");
    const description = firstText([...under(SPELLINGS.description), comment, azure.get(text)?.description]);
    if (name ?? description) labels.set(text, { name, description });
  }
  return labels;
}

/** Replaces a schema's labels with maps by value, which stay right when its enum loses or reorders values. */
export function writeValueLabels(schema: Schema, labels: Map<string, ValueLabel>): void {
  for (const key of LABEL_KEYS) if (key in schema) delete schema[key];
  for (const part of ["name", "description"] as const) {
    const entries = [...labels].flatMap(([text, label]) => (label[part] ? [[text, label[part]]] : []));
    if (entries.length > 0) schema[SPELLINGS[part][0]] = Object.fromEntries(entries);
  }
}
