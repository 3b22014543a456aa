/** Writes the parameters that the reader typed, by the same table of styles as the code samples. */
import { WHOLE_QUERY_KEY } from "../data/driver-hints.ts";
import { isObject, type JsonObject, type Parameter } from "../data/openapi.ts";
import { encode, type Pair, safeHeader } from "../data/wire/escaping.ts";
import { classifyMediaType } from "../data/wire/media-kinds.ts";
import { toStyledPairs, toStyledText } from "../data/wire/styles.ts";
import { readStyling } from "../data/wire/stylings.ts";
import { writeFormPairs } from "./swagger-forms.ts";
import { compactJson, readTyped } from "./swagger-typed-values.ts";

/** A parameter's pairs, escaped for their place. A path parameter has one: its name, and the text that replaces it. */
export function writeParameter(parameter: Parameter, typed: unknown): Pair[] {
  const { name, in: place, schema, content, [WHOLE_QUERY_KEY]: wholeQuery } = parameter;
  const [type, media] = Object.entries(content ?? {})[0] ?? [];
  let value = readTyped(typed, media?.schema ?? schema);
  const isJson = classifyMediaType(String(wholeQuery ?? type)) === "json";
  if (isJson) value = typeof typed === "string" ? compactJson(typed, media?.schema ?? schema) : JSON.stringify(value);
  else if (type !== undefined && typeof typed === "string") value = typed;

  if (wholeQuery !== undefined) {
    if (isObject(value)) return writeFormPairs({ schema: schema ?? {} }, value as JsonObject);
    const isEncoded = classifyMediaType(String(wholeQuery)) === "form";
    return [["", isEncoded ? String(value).replace(/[^!-~]|["#'<>{}]/gu, encode) : encode(String(value))]];
  }
  const styling = readStyling(parameter);
  if (place === "path") return [[name, toStyledText(name, value, styling)]];
  if (place === "header") return [safeHeader([name, toStyledText(name, value, styling)])];
  return toStyledPairs(name, value, styling);
}
