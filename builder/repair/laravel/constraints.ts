/** Writes validation rules into a schema where JSON Schema can say the same, and as sentences where it cannot. */
import { asList, asObject, type JsonObject, objectAt, own } from "../../base/json.ts";
import { code } from "../../base/markdown.ts";
import { convertPhpPattern } from "../rules/patterns.ts";
import { DATE_FORMAT_KEY, describeDateFormats } from "./date-formats.ts";
import type { ValidationRule } from "./parse-rules.ts";
import { describeRule } from "./sentences.ts";
import { describeSize, isSizeRule, type Measure, toSizeKeywords } from "./sizes.ts";

const TYPES: Record<string, string> = {
  ...{ integer: "integer", int: "integer", numeric: "number", decimal: "number", boolean: "boolean" },
  ...{ bool: "boolean", list: "array", array: "array", string: "string" },
};
const FORMATS: Record<string, string> = { email: "email", url: "uri", uuid: "uuid", ipv4: "ipv4", ipv6: "ipv6" };
const FILE_RULES = /^(?:file|image|mimes|mimetypes|extensions|dimensions)$/;
const ASCII_PATTERNS: Record<string, string> = { alpha: "a-zA-Z", alpha_num: "a-zA-Z0-9", alpha_dash: "a-zA-Z0-9_-" };

const readType = ({ type }: JsonObject) => [type].flat().find((name) => name !== "null");

/** Scanners write `string` when they do not know, and RonasIT writes `object` for a list, so those give way. */
function settleType(schema: JsonObject, rules: ValidationRule[], example: unknown): void {
  const [written, names] = [readType(schema), rules.map(({ name }) => name)];
  if (["$ref", "allOf", "oneOf", "anyOf", "properties"].some((key) => key in schema)) return;
  const setType = (type: string) => {
    schema.type = asList(schema.type).includes("null") ? [type, "null"] : type;
    if (type === "array") schema.items ??= {};
  };
  const rule = rules.find(({ name }) => name === "integer") ?? rules.find(({ name }) => own(TYPES, name));
  const meant = rule?.name === "array" && rule.args.length > 0 ? "object" : own(TYPES, rule?.name ?? "");
  if (written === "object" && Array.isArray(example)) setType("array");
  else if (names.some((name) => FILE_RULES.test(name)) && written !== "array") {
    setType("string");
    schema.format = "binary";
  } else if (meant && (written === undefined || (written === "string" && !names.includes("string")))) setType(meant);
  else if (meant === "integer" && written === "number") setType(meant);
  else if (written === undefined && names.some((name) => own(FORMATS, name))) setType("string");
}

function chooseMeasure(schema: JsonObject): Measure {
  const type = readType(schema);
  if (schema.format === "binary") return "file";
  if (type === "integer" || type === "number") return "number";
  return type === "array" || type === "object" ? type : "string";
}

/** Listed values in a schema's own type, unless one of them has no such form. */
function toValues(args: string[], type: unknown): unknown[] | undefined {
  const values = [...new Set(args)];
  if (type === "string" || type === undefined) return values;
  const form = type === "integer" ? /^-?\d{1,15}$/ : type === "number" ? /^-?\d{1,15}(?:\.\d+)?$/ : undefined;
  return form && values.every((value) => form.test(value)) ? [...new Set(values.map(Number))] : undefined;
}

function toStringKeywords({ name, args }: ValidationRule): JsonObject | undefined {
  const [first = ""] = args;
  if (own(FORMATS, name) && (args.length === 0 || name === "email")) return { format: own(FORMATS, name) };
  if (name === "date_format" && args.join() === "Y-m-d") return { format: "date" };
  if (name === "digits" || name === "digits_between") return { pattern: `^[0-9]{${args.join()}}$` };
  if (own(ASCII_PATTERNS, name) && first === "ascii") return { pattern: `^[${own(ASCII_PATTERNS, name)}]+$` };
  const pattern = name === "regex" ? convertPhpPattern(first) : undefined;
  return pattern === undefined ? undefined : { pattern };
}

/** The keywords that say the same as a rule. `{}` means that the schema's type says it already. */
function toKeywords(rule: ValidationRule, schema: JsonObject): JsonObject | undefined {
  const { name, args } = rule;
  const [type, measure] = [readType(schema), chooseMeasure(schema)];
  if (isSizeRule(name, args)) return toSizeKeywords(name, args, measure);
  if (name === "nullable") return type === undefined ? undefined : { nullable: true };
  if (name === "file") return measure === "file" ? {} : undefined;
  if (name === "array") return args.length === 0 && (type === "array" || type === "object") ? {} : undefined;
  if (own(TYPES, name) && name !== "decimal")
    return own(TYPES, name) === type || (name === "numeric" && measure === "number") ? {} : undefined;
  if (name === "multiple_of" && measure === "number" && Number(args[0]) > 0) return { multipleOf: Number(args[0]) };
  if (name === "in") {
    const values = toValues(args, type);
    return values && { enum: values };
  }
  if (name === "enum" && schema.enum) return {};
  if (name === "date" && /^date/.test(String(schema.format))) return {};
  return measure === "string" && type !== "boolean" ? toStringKeywords(rule) : undefined;
}

/** Adds keywords to a schema, unless it has another value for one of them: what the spec says stays. */
function addKeywords(schema: JsonObject, keywords: JsonObject | undefined): boolean {
  const differs = ([key, value]: [string, unknown]) => key in schema && String(schema[key]) !== String(value);
  if (!keywords || Object.entries(keywords).some(differs)) return false;
  Object.assign(schema, keywords);
  return true;
}

function applyRule(rule: ValidationRule, schema: JsonObject, target: JsonObject): string | undefined {
  const { name, args } = rule;
  if (name === "in" && readType(schema) === "array") {
    const values = toValues(args, readType(asObject(schema.items)));
    const isWritten = addKeywords(objectAt(schema, "items"), values && { enum: values });
    return isWritten ? undefined : describeRule(rule)?.replace("Must", "Each item must");
  }
  // A scanner guesses the format from the word "date", and the rule knows better.
  if (name === "date_format" && /^date/.test(String(schema.format))) delete schema.format;
  if (addKeywords(schema, toKeywords(rule, { ...target, ...schema }))) return undefined;
  if (isSizeRule(name, args)) return describeSize(name, args, chooseMeasure({ ...target, ...schema }));
  if (name !== "date_format") return describeRule(rule);
  if (args[0] && readType(schema) === "string") schema[DATE_FORMAT_KEY] = args[0];
  return describeDateFormats(args);
}

/** Applies rules to a schema, and gives the sentences for the rest. `target` is what the schema refers to, if anything. */
export function applyConstraints(
  rules: ValidationRule[],
  schema: JsonObject,
  { target, example }: { target: JsonObject; example: unknown },
): string[] {
  const known = rules.filter(({ isKnown }) => isKnown);
  settleType(schema, known, schema.example ?? example);
  const hasDateRule = known.some(({ name }) => /^(?:date_|after|before)/.test(name));
  const sentences = known
    .filter(({ name }) => name !== "date" || !hasDateRule)
    .flatMap((rule) => applyRule(rule, schema, target) ?? []);
  if (schema.nullable && Array.isArray(schema.enum) && !schema.enum.includes(null)) schema.enum.push(null);
  // A rule of the app's own may take a class: `morph_exists:App\Models\Post`.
  const unknown = rules
    .filter(({ isKnown }) => !isKnown)
    .map(({ name, written }) => code(/\\[A-Z]|::|exist|unique/.test(written) ? name : written));
  if (unknown.length > 0) sentences.push(`Other ${unknown.length > 1 ? "rules" : "rule"}: ${unknown.join(", ")}.`);
  return [...new Set(sentences)];
}
