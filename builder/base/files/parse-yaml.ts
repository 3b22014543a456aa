import {
  CORE_SCHEMA,
  defineScalarTag,
  floatCoreTag,
  intCoreTag,
  load,
  mergeTag,
  type ScalarTagDefinition,
  YAMLException,
} from "js-yaml";
import { readInteger } from "../big-integer.ts";
import { asObject, isObject, type JsonObject, put } from "../json.ts";
import { fail, type Problem } from "../problem.ts";
import { checkExpansion, checkValueCount, failTooDeep, LIMITS } from "./limits.ts";

/** Marks a number such as `1.10` or `007` until its place shows whether the spelling was the point. */
const SPELLED = "\uE000spelled:";

const keepingSpelling = (tag: ScalarTagDefinition<number>) =>
  defineScalarTag<unknown>(tag.tagName, {
    ...tag,
    resolve(source, explicit, name) {
      const isLong = /^[-+]?\d{16,}$/.test(source);
      const value = isLong ? readInteger(source) : tag.resolve(source, explicit, name);
      return typeof value === "number" && String(value) !== source ? SPELLED + source : value;
    },
  });

// Dates are not in the core schema, so they stay text even when a dumper tagged them.
const asText = (name: string) =>
  defineScalarTag(`tag:yaml.org,2002:${name}`, { resolve: (source) => source, identify: () => false });

const SCHEMA = CORE_SCHEMA.withTags(
  mergeTag,
  keepingSpelling(intCoreTag),
  keepingSpelling(floatCoreTag),
  asText("timestamp"),
  asText("binary"),
);

const TEXT_KEYS = new Set(["version", "versions", "openapi", "swagger", "id", "label", "title", "summary", "name"]);
const VALUE_KEYS = new Set(["example", "examples", "default", "enum", "const"]);

const isTextual = (holder: JsonObject) => [holder.type ?? asObject(holder.schema).type].flat().includes("string");

/** Copies the data so that no two places share a node, and settles each spelled number. */
function settle(value: unknown, wantsText: boolean, inValue: boolean): unknown {
  if (typeof value === "string" && value.startsWith(SPELLED)) {
    const spelling = value.slice(SPELLED.length);
    return wantsText || !Number.isFinite(Number(spelling)) ? spelling : Number(spelling);
  }
  if (Array.isArray(value)) return value.map((item) => settle(item, wantsText, inValue));
  if (!isObject(value)) return value;
  const copy: JsonObject = {};
  for (const [key, child] of Object.entries(value)) {
    const isValue = VALUE_KEYS.has(key);
    const text = !inValue && (isValue ? isTextual(value) : TEXT_KEYS.has(key));
    const isData = inValue || key === "value" || key === "example" || (isValue && Array.isArray(child));
    put(copy, key.startsWith(SPELLED) ? key.slice(SPELLED.length) : key, settle(child, text, isData));
  }
  return copy;
}

const locateError = ({ mark }: YAMLException, file: string) => ({
  file,
  line: mark && mark.line + 1,
  column: mark && mark.column + 1,
});

function read(text: string, file: string, problems: Problem[] | undefined, lastKeyWins = false): unknown {
  try {
    return load(text, { schema: SCHEMA, maxDepth: LIMITS.depth, maxTotalMergeKeys: 1_000_000, json: lastKeyWins });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const place = locateError(error, file);
    if (/input is empty/.test(error.reason)) return undefined;
    if (/maxDepth/.test(error.reason)) failTooDeep(file);
    if (problems && !lastKeyWins && /duplicated mapping key/.test(error.reason)) {
      const message = "A key is repeated here. Wherever that happens, its last value is used.";
      problems.push({ code: "repeated-key", severity: "warning", message, ...place });
      return read(text, file, problems, true);
    }
    const hint = /unexpected end/.test(error.reason)
      ? "A quote or bracket is never closed. The file may have been cut off."
      : "Check the indentation there, and put quotes around text that contains a colon or starts with a symbol.";
    return fail("syntax", `Invalid YAML: ${error.reason}.`, { ...place, hint });
  }
}

/** YAML 1.2 with merge keys, as plain JSON data. Given a list for problems, a repeated key is only a warning. */
export function parseYaml(text: string, file: string, problems?: Problem[]): unknown {
  checkValueCount(text, "yaml", file);
  const data = read(text, file, problems);
  checkExpansion(data, text.length, file);
  return settle(data, false, false);
}
