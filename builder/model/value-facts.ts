/** What one schema says about its value, in plain words. */
import type { Schema } from "../../site/data/openapi.ts";
import { isNumeric, scalarText, valueText } from "../base/big-integer.ts";

/** A fact about a value, such as its default: a label, and the values to show as code. */
export type Fact = [label: string, ...values: string[]];

function range(label: string, low: unknown, high: unknown): Fact[] {
  if (!isNumeric(low) && !isNumeric(high)) return [];
  const [from, to] = [scalarText(low), scalarText(high)];
  return [
    [label, !isNumeric(high) ? `≥ ${from}` : !isNumeric(low) ? `≤ ${to}` : from === to ? from : `${from} to ${to}`],
  ];
}

function bounds({ minimum, maximum, exclusiveMinimum: above, exclusiveMaximum: below }: Schema): Fact[] {
  const over = above === true ? minimum : above;
  const under = below === true ? maximum : below;
  const strict = [isNumeric(over) && `> ${scalarText(over)}`, isNumeric(under) && `< ${scalarText(under)}`];
  return [
    ...range("Range", above === true ? undefined : minimum, below === true ? undefined : maximum),
    ...strict.filter((bound) => bound !== false).map((bound): Fact => ["Range", bound]),
  ];
}

const isScalar = (value: unknown) => value !== undefined && value !== "" && typeof value !== "object";

/** The limits, default and example that a schema gives. */
export function describeLimits(schema: Schema): Fact[] {
  const facts: Fact[] = [];
  const values = schema.const === undefined ? schema.enum : [schema.const];
  if (values?.length)
    facts.push([values.length > 1 ? "One of" : "Always", ...values.map((value) => valueText(value) || '""')]);
  if (schema.default !== undefined) facts.push(["Default", valueText(schema.default) || '""']);
  if ((schema.minimum ?? schema.maximum ?? schema.exclusiveMinimum ?? schema.exclusiveMaximum) !== undefined)
    facts.push(...bounds(schema));
  facts.push(
    ...range("Length", schema.minLength, schema.maxLength),
    ...range("Items", schema.minItems, schema.maxItems),
  );
  if (schema.pattern) facts.push(["Pattern", schema.pattern]);
  const example = [schema.example, ...(schema.examples ?? [])].find(isScalar);
  if (example !== undefined && !values) facts.push(["Example", valueText(example)]);
  return facts;
}

/** The words that qualify a schema's type. */
export function listFlags({ nullable, type, readOnly, writeOnly, deprecated }: Schema): string[] {
  const flags: string[] = [];
  if (nullable === true || (Array.isArray(type) && type.includes("null"))) flags.push("nullable");
  if (readOnly) flags.push("read-only");
  if (writeOnly) flags.push("write-only");
  if (deprecated) flags.push("deprecated");
  return flags;
}
