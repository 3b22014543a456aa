import { asObject, isObject, type JsonObject, objectsIn, own, put, replaceContents } from "../../base/json.ts";
import { listItemOperations } from "../../openapi/operations.ts";
import { deref } from "../../openapi/pointer.ts";
import { type Context, type Rule, sayInPlace } from "../rule.ts";

/** A route parameter as frameworks write it: `{id?}`, `{user:slug}`, `{id:\d{3}}`, `{*rest}`, `{name=shelves/*}`. */
const DECORATED = /\{\s*\*{0,2}([^{}?:=*+\s]+)(?![^{}?:=*+\s])((?:[^{}]|\{[^{}]*\})*)\}/g;

const listParameterHolders = (item: JsonObject) => [
  item,
  ...listItemOperations(item).map(({ operation }) => operation),
];

function tidyPath(written: string, item: JsonObject, context: Context): string {
  const parameters = listParameterHolders(item).flatMap((holder) => objectsIn(holder.parameters));
  const declared = new Set(
    parameters
      .map((parameter) => deref(context.root, parameter))
      .filter((parameter) => parameter.in === "path")
      .map(({ name }) => name),
  );
  return written
    .trim()
    .replace(/^\/*/, "/")
    .replace(/(?<=\/):(\w+)(\??)(?=\/|$)/g, (segment, name, optional) =>
      declared.has(name) ? `{${name}${optional}}` : segment,
    )
    .replace(DECORATED, (whole, name: string, rest: string) => {
      if (/^\s+\w/.test(rest)) return whole;
      const isOptional = rest.endsWith("?");
      const named = parameters.filter(
        (parameter) =>
          [name, `${name}?`, whole.slice(1, -1)].includes(String(parameter.name)) &&
          (parameter.in ?? "path") === "path",
      );
      if (isOptional && named.length === 0) {
        named.push({ name, in: "path", schema: { type: "string" } });
        item.parameters = [...objectsIn(item.parameters), ...named];
      }
      for (const parameter of named) {
        parameter.name = name;
        if (isOptional) sayInPlace(parameter, "Optional: the path also works without this segment.");
      }
      return `{${name}}`;
    });
}

/** Joins two spellings of one path. Says whether it could, with no operation or parameter changing. */
export function mergePathItems(into: JsonObject, item: JsonObject): boolean {
  const same = (key: string) => JSON.stringify(own(into, key)) === JSON.stringify(own(item, key));
  if (
    !same("servers") ||
    Object.keys(item).some((key) => key !== "parameters" && Object.hasOwn(into, key) && !same(key))
  )
    return false;
  for (const holder of same("parameters") ? [] : [into, item]) {
    for (const { operation } of listItemOperations(holder))
      operation.parameters = [...structuredClone(objectsIn(holder.parameters)), ...objectsIn(operation.parameters)];
    delete holder.parameters;
  }
  for (const [key, value] of Object.entries(item)) put(into, key, value);
  return true;
}

/** Writes each path as OpenAPI does: with a leading slash, and only a name between braces. */
export const pathTemplates: Rule = {
  id: "path-templates",
  summary: "paths rewritten",
  stage: "meaning",
  visit: {
    root(root, context) {
      const paths = asObject(root.paths);
      const mended = new Map<string, unknown>();
      let changed = false;
      for (const [written, item] of Object.entries(paths)) {
        let path = isObject(item) && !written.startsWith("x-") ? tidyPath(written, item, context) : written;
        if (path !== written) context.note(`The path "${written}" is now "${path}".`, "paths", written);
        changed ||= path !== written;
        if (mended.has(path) && mergePathItems(asObject(mended.get(path)), asObject(item))) continue;
        if (mended.has(path))
          context.warn(
            `Two routes have the path "${path}" and the same method, so one is marked with a # suffix.`,
            undefined,
            "paths",
            written,
          );
        for (let serial = 2, plain = path; mended.has(path); serial++) path = `${plain}#${serial}`;
        mended.set(path, item);
      }
      if (changed) replaceContents(paths, [...mended]);
    },
  },
};
