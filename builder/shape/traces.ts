/** A second line of defence: finds the names that hiding took out of a spec, wherever else they still stand. */

import { asList, asObject, isObject, type JsonObject, objectsIn, stringsIn } from "../base/json.ts";
import { findSlot } from "../openapi/grammar.ts";
import { listOperations, PATH_SECTIONS } from "../openapi/operations.ts";
import { lookUp } from "../openapi/pointer.ts";
import { walk } from "../openapi/walk.ts";
import { filterExamples } from "./examples.ts";

/** Every name that a spec defines: of operations, paths, parameters, headers, fields, components and tags. */
export function namesIn(spec: JsonObject): Set<string> {
  const names = new Set(PATH_SECTIONS.flatMap((section) => Object.keys(asObject(spec[section]))));
  walk(spec, "root", (node, kind) => {
    if (kind === "schema") for (const name of Object.keys(asObject(node.properties))) names.add(name);
    else if (kind === "response") for (const name of Object.keys(asObject(node.headers))) names.add(name);
    else if (kind === "components")
      for (const name of Object.values(node).flatMap((section) => Object.keys(asObject(section)))) names.add(name);
    else
      for (const name of stringsIn([
        node.operationId,
        kind === "parameter" || kind === "tag" ? node.name : undefined,
        ...asList(kind === "operation" && node.tags),
      ]))
        if (kind !== "link") names.add(name);
  });
  return names;
}

/** Whether a name is too unusual to be in a text by chance: `cost_price`, `costPrice` and `/admin/costs`, but not `cost`. */
export const isDistinctive = (name: string): boolean =>
  name.length >= 6 && /^[xX]-|[_/\d]|\p{L}\.\p{L}|\p{Ll}\p{Lu}|\p{Lu}{5}/u.test(name);

const wordsIn = (text: string) => [
  ...(text.match(/[\p{L}\p{N}_.-]+/gu) ?? [])
    .filter((word) => word.includes("."))
    .map((word) => word.replace(/\.$/, "")),
  ...(text.match(/[\p{L}\p{N}_-]+/gu) ?? []),
  ...(text.match(/(?:\/[\p{L}\p{N}_{}-]+)+/gu) ?? []),
];

/** The hidden names, of those that could not be there by chance, that a text has in it. */
export function mentionedIn(text: string, hidden: Set<string>): string[] {
  // JSON's `\n` would join the next word, and Markdown's `\_` would split one.
  const plain = text.replace(/\\[nrt]/g, " ").replace(/\\{1,2}_/g, "_");
  return [...new Set(wordsIn(plain).filter((word) => hidden.has(word) && isDistinctive(word)))];
}

/** The words that code uses as keys, as in `"cost": 1`, `'cost' => 1` and `?cost=1`. */
const listCodeKeys = (code: string) => [...code.matchAll(/["'?&]([\w-]+)["'=]/g)].map((match) => match[1] ?? "");

/** Takes hidden names out of examples, code samples, links and extensions, which no schema may describe. */
export function removeTraces(spec: JsonObject, hidden: Set<string>, hiddenFields: Set<string>): void {
  const mentions = (value: unknown) => mentionedIn(JSON.stringify(value) ?? "", hidden).length > 0;
  const namesField = (value: unknown) =>
    listCodeKeys(JSON.stringify(value) ?? "").some((word) => hiddenFields.has(word));
  const clean = (value: unknown): boolean => {
    if (typeof value === "string") return !mentions(value);
    if (Array.isArray(value)) value.splice(0, value.length, ...value.filter(clean));
    else if (isObject(value))
      for (const key of Object.keys(value)) if (hiddenFields.has(key) || !clean(value[key])) delete value[key];
    return true;
  };
  const ids = new Set(listOperations(spec).map(({ operation }) => operation.operationId));
  const leadsNowhere = ({ operationId, operationRef }: JsonObject) =>
    (hidden.has(String(operationId)) && !ids.has(String(operationId))) ||
    (String(operationRef).startsWith("#") && lookUp(spec, String(operationRef)) === undefined);

  const shared = asObject(asObject(spec.components).links);
  const deadLinks = new Set(objectsIn(Object.values(shared)).filter(leadsNowhere));
  walk(spec, "root", (node, kind) => {
    filterExamples(spec, node, kind, clean);
    if (kind === "example") for (const key of ["value", "dataValue"]) if (!clean(node[key])) delete node[key];
    if (kind === "link") {
      // A key may be `query.cost`, and a value `$response.body#/cost`.
      for (const [name, value] of Object.entries(asObject(node.parameters)))
        if (`${name}.${value}`.split(/[./]/).some((word) => hidden.has(word))) delete asObject(node.parameters)[name];
      clean(node.parameters);
      if (!clean(node.requestBody)) delete node.requestBody;
    }
    if (kind === "schema") {
      clean(node.dependentRequired);
      if (node.required) node.required = stringsIn(node.required).filter((name) => !hiddenFields.has(name));
      if (asList(node.required).length === 0) delete node.required;
    }
    for (const [name, link] of Object.entries(asObject(kind === "response" && node.links))) {
      if (leadsNowhere(asObject(link)) || deadLinks.has(asObject(lookUp(spec, String(asObject(link).$ref)))))
        delete asObject(node.links)[name];
    }
    for (const key of Object.keys(node).filter((name) => name.startsWith("x-"))) {
      if (findSlot(kind, key)?.kind === "codeSample")
        node[key] = asList(node[key]).filter(
          (sample) =>
            !mentions(sample) && !listCodeKeys(String(asObject(sample).source)).some((word) => hidden.has(word)),
        );
      else if (!findSlot(kind, key) && (mentions(node[key]) || namesField(node[key]))) delete node[key];
    }
  });
  for (const [name, link] of Object.entries(shared)) if (deadLinks.has(asObject(link))) delete shared[name];
}
