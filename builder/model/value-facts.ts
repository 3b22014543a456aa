/** What one schema says about its value, in plain words. */

import type { Key } from "../../languages/catalogue.ts";
import type { Schema, Spec } from "../../site/data/openapi.ts";
import { isNumeric, scalarText, valueText } from "../base/big-integer.ts";
import { t } from "../base/translate.ts";
import { compareNumbers, readNumericBound } from "../openapi/schema/bounds.ts";
import { readValueLabels, type ValueLabel } from "../openapi/schema/enum-labels.ts";
import type { Meaning } from "../openapi/schema/meaning.ts";
import { isJunk } from "./requests/values/junk.ts";

/** A fact about a value, such as its default: a label, and the values to show as code. A label may stand alone. */
export type Fact = [label: string, ...values: string[]];

/** What qualifies a type. Each has a text in the catalogues, and is also a CSS class. */
export type Flag = "required" | "nullable" | "read-only" | "write-only" | "deprecated";

/** One value of an enum, with what the spec says about it. */
export interface LabelledValue extends ValueLabel {
  value: string;
}

/** An example that is an object or a list is shown beside its field only up to this many characters. */
const MAX_INLINE_EXAMPLE = 200;

/** A value as a reader would type it, with the empty text made visible. */
export const showValue = (value: unknown): string => valueText(value) || '""';

/** A count between two limits, such as `1 to 5` or `≥ 1`. */
export function describeRange(low: unknown, high: unknown): string | undefined {
  if (!isNumeric(low)) return isNumeric(high) ? `≤ ${scalarText(high)}` : undefined;
  if (!isNumeric(high)) return `≥ ${scalarText(low)}`;
  const order = compareNumbers(low, high);
  if (order === 0) return scalarText(low);
  return t(order > 0 ? "fact.emptyRange" : "fact.between", { low: scalarText(low), high: scalarText(high) });
}

function describeBounds(schema: Schema): string | undefined {
  const [low, high] = [readNumericBound(schema, "minimum"), readNumericBound(schema, "maximum")];
  if (!low?.exclusive && !high?.exclusive) return describeRange(low?.value, high?.value);
  const above = low && `${low.exclusive ? ">" : "≥"} ${scalarText(low.value)}`;
  const below = high && `${high.exclusive ? "<" : "≤"} ${scalarText(high.value)}`;
  return [above, below].filter(Boolean).join(t("word.and"));
}

function findExample(spec: Spec, { example, examples = [] }: Schema): string | undefined {
  const given = [example, ...examples].find(
    (value) => value !== undefined && value !== null && value !== "" && !isJunk(spec, value),
  );
  if (given === undefined) return undefined;
  const text = valueText(given);
  return typeof given !== "object" || text.length <= MAX_INLINE_EXAMPLE ? text : undefined;
}

/** The values that a schema lists. In a condition, a single one is what the value "equals", and not what it always is. */
export function describeValues({ values }: Meaning, isCondition: boolean): Fact[] {
  if (!values?.length) return [];
  return [
    [values.length > 1 ? t("fact.oneOf") : isCondition ? t("fact.equals") : t("fact.always"), ...values.map(showValue)],
  ];
}

/** A schema's listed values with their names and descriptions, if any has one. */
export function labelValues({ keywords, values }: Meaning): LabelledValue[] | undefined {
  const labels = values && readValueLabels(keywords);
  if (!labels?.size) return undefined;
  return values?.map((value) => ({ value: showValue(value), ...labels.get(valueText(value)) }));
}

/** The limits, default and example that a schema gives. */
export function describeLimits(spec: Spec, { keywords, also, values }: Meaning): Fact[] {
  const facts: Fact[] = [];
  const add = (label: Key, value: unknown) => value !== undefined && facts.push([t(label), showValue(value)]);
  add("fact.default", keywords.default);
  add("fact.range", describeBounds(keywords));
  add("fact.length", describeRange(keywords.minLength, keywords.maxLength));
  add("fact.items", describeRange(keywords.minItems, keywords.maxItems));
  add("fact.fieldCount", describeRange(keywords.minProperties, keywords.maxProperties));
  if (keywords.uniqueItems === true) facts.push([t("fact.unique")]);
  for (const part of [keywords, ...also]) {
    add(part === keywords ? "fact.multipleOf" : "fact.andMultipleOf", part.multipleOf);
    add(part === keywords ? "fact.pattern" : "fact.andPattern", part.pattern || undefined);
  }
  add("fact.contentType", keywords.contentMediaType);
  add("fact.encodedAs", keywords.contentEncoding);
  add("fact.mustAlsoMatch", keywords.$dynamicRef);
  if (keywords.xml) {
    const { name, prefix, namespace, attribute, wrapped, nodeType } = keywords.xml;
    add("fact.xmlName", name);
    add("fact.xmlPrefix", prefix);
    add("fact.xmlNamespace", namespace);
    add("fact.inXml", attribute ? "attribute" : wrapped ? "wrapped" : nodeType);
  }
  if (!values) add("fact.example", findExample(spec, keywords));
  return facts;
}

/** The words that qualify a schema's type. */
export function listFlags({ nullable, values, keywords: { readOnly, writeOnly, deprecated } }: Meaning): Flag[] {
  const flags: Flag[] = [];
  // A value that can only be null has "null" as its type.
  if (nullable && values?.length !== 0) flags.push("nullable");
  if (readOnly) flags.push("read-only");
  if (writeOnly) flags.push("write-only");
  if (deprecated) flags.push("deprecated");
  return flags;
}
