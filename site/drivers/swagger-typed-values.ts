/** Swagger UI keeps what the reader types as text, or as a list of texts. This reads it by its schema. */
import { isObject, type Schema } from "../data/openapi.ts";

/** A schema whose refs are resolved, and each of its options. */
function listForms(schema: unknown): Schema[] {
  if (!isObject(schema)) return [];
  const { oneOf = [], anyOf = [] } = schema as Schema;
  return [schema, ...[...oneOf, ...anyOf].flatMap(listForms)];
}

/** Whether a schema allows only text, so that `{"a":1}` typed for it is a text like any other. */
function isOnlyText(schema: unknown): boolean {
  const types = listForms(schema).flatMap(({ type }) => type ?? []);
  return types.includes("string") && types.every((type) => type === "string" || type === "null");
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The schema of a list's items. */
export const findItems = (schema: unknown): unknown => listForms(schema).find(({ items }) => items)?.items;

/** A typed value, with an object or a list parsed. A scalar stays as typed, so `1.50` and a long ID keep their digits. */
export function readTyped(typed: unknown, schema: unknown): unknown {
  if (Array.isArray(typed)) return typed.map((item) => readTyped(item, findItems(schema)));
  if (typeof typed !== "string" || !/^\s*[[{]/.test(typed) || isOnlyText(schema)) return typed;
  return parse(typed) ?? typed;
}

/** A typed value as JSON on one line. White space is cut from the text itself, since parsing would round long numbers. */
export function compactJson(typed: string, schema: unknown): string {
  const isJson = parse(typed) !== undefined && (/^\s*[[{"]/.test(typed) || !isOnlyText(schema));
  return isJson ? typed.replace(/("(?:\\.|[^"\\])*")|\s+/g, "$1") : JSON.stringify(typed);
}
