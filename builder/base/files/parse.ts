import type * as Jsonc from "jsonc-parser";
import { readInteger } from "../big-integer.ts";
import { requireLibrary } from "../libraries.ts";
import { BuildError, fail, type Problem } from "../problem.ts";
import { checkDepth, checkValueCount, failTooDeep } from "./limits.ts";
import { lineAndColumn } from "./line-and-column.ts";
import { parseYaml } from "./parse-yaml.ts";

/** An integer of 16 digits or more. The pattern starts with its last digits, which lets the search skip most text. */
const LONG_INTEGER = /\d{16}(?=\s*[,\]}])(?<=[\s:,[]-?\d+)/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

function keepLongIntegers(text: string): string {
  if (!LONG_INTEGER.test(text)) return text;
  return text.replace(STRING_OR_NUMBER, (token) =>
    token.length > 15 && /^-?\d+$/.test(token) ? JSON.stringify(readInteger(token)) : token,
  );
}

/** Reads JSON with comments or trailing commas, or else says where the text stops being JSON. */
function parseLenientJson(text: string, file: string): unknown {
  const jsonc = requireLibrary<typeof Jsonc>("jsonc-parser");
  const stop: Jsonc.JSONVisitor["onError"] = (code, offset, length) => {
    const place = { file, ...lineAndColumn(text, offset) };
    if (offset + length >= text.trimEnd().length - 1 && !/[}\]]\s*$/.test(text.slice(offset))) {
      const hint = "Run the scanner again, and check that it finished and that the disk is not full.";
      fail("cut-off", "The file is cut off: it ends in the middle of its JSON.", { ...place, hint });
    }
    const cause = jsonc
      .printParseErrorCode(code)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    fail("syntax", `Invalid JSON: ${cause}.`, { ...place, hint: "Look for a missing comma, quote or bracket there." });
  };
  try {
    jsonc.visit(text, { onError: stop }, { allowTrailingComma: true });
  } catch (error) {
    if (error instanceof RangeError) failTooDeep(file);
    throw error;
  }
  const plain = keepLongIntegers(jsonc.stripComments(text));
  return JSON.parse(plain.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|,(?=\s*[}\]])/g, "$1"));
}

function parseJson(text: string, file: string, problems: Problem[] | undefined): unknown {
  checkValueCount(text, "json", file);
  try {
    return JSON.parse(keepLongIntegers(text));
  } catch {
    // It may still be JSON with comments, or YAML in flow style.
  }
  try {
    return parseLenientJson(text, file);
  } catch (jsonError) {
    // A forgotten comma can be valid YAML with another meaning, so only unquoted keys suggest YAML.
    const looksLikeYaml = /[{,]\s*(?:'|[\w$/-]+\s*:)/.test(text.replace(STRING_OR_NUMBER, '""'));
    if (!looksLikeYaml || !(jsonError instanceof BuildError) || jsonError.problems[0]?.code !== "syntax")
      throw jsonError;
    try {
      return parseYaml(text, file, problems);
    } catch {
      throw jsonError;
    }
  }
}

/** Whether text starts as JSON does, after any comments. */
export const looksLikeJson = (text: string): boolean =>
  /^(?:\s|\/\/[^\n]*\n|\/\*(?:(?!\*\/).)*\*\/)*[{[]/s.test(text.slice(0, 4096));

/** JSON or YAML, told apart by content and not by name. Empty text gives `undefined`. */
export function parseData(text: string, file: string, problems?: Problem[]): unknown {
  if (!looksLikeJson(text)) return parseYaml(text, file, problems);
  const data = parseJson(text, file, problems);
  checkDepth(data, file);
  return data;
}
