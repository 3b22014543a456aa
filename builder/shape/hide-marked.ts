/** Removes marked parameters, properties, schemas and the like, with everything that would show their traces. */

import {
  asList,
  asObject,
  isObject,
  type JsonObject,
  objectsIn,
  own,
  replaceContents,
  stringsIn,
} from "../base/json.ts";
import { entryKeys, findSlot, type Kind } from "../openapi/grammar.ts";
import { deref, lookUp } from "../openapi/pointer.ts";
import { targetRef } from "../openapi/refs.ts";
import { walk } from "../openapi/walk.ts";
import { filterExamples } from "./examples.ts";

/** Kinds whose marks this file ignores: `hide` has removed marked operations and tags, and a whole spec is never hidden. */
const NOT_HERE = new Set<Kind>(["operation", "pathItem", "tag", "root", "info", "components"]);

type IsHidden = (node: unknown, kind: Kind) => boolean;

/** Something is hidden if it is marked, or if all that it consists of is hidden. */
function hiddenTest(spec: JsonObject, isMarked: (node: JsonObject) => boolean): IsHidden {
  const known = new Map<JsonObject, boolean>();
  const isHidden: IsHidden = (node, kind) => {
    if (!isObject(node) || NOT_HERE.has(kind)) return false;
    if (known.has(node)) return known.get(node) === true;
    known.set(node, false);
    const parts =
      kind === "schema" && !node.properties
        ? [node.allOf, node.oneOf, node.anyOf].map((list) => objectsIn(list).filter(({ type }) => type !== "null"))
        : [];
    const hidden =
      isMarked(node) ||
      (typeof node.$ref === "string" && isHidden(lookUp(spec, node.$ref), kind)) ||
      isHidden(kind === "schema" ? node.items : (node.schema ?? node.itemSchema), "schema") ||
      parts.some((list) => list.length > 0 && list.every((part) => isHidden(part, "schema")));
    known.set(node, hidden);
    return hidden;
  };
  return isHidden;
}

/** A schema and every schema that describes the same value: its target, its parts and its alternatives. */
function listFacets(spec: JsonObject, schema: unknown): JsonObject[] {
  const facets = new Set(objectsIn([schema]));
  for (const { $ref, allOf, oneOf, anyOf } of facets) {
    for (const facet of objectsIn([typeof $ref === "string" && lookUp(spec, $ref), allOf, oneOf, anyOf].flat()))
      facets.add(facet);
  }
  return [...facets];
}

/** The names of a value's hidden fields. Every field of a hidden facet counts, unless a visible one has it too. */
function hiddenFields(facets: JsonObject[], isHidden: IsHidden): Set<string> {
  const listFields = (hidden: boolean) =>
    facets
      .filter((facet) => isHidden(facet, "schema") === hidden)
      .flatMap((facet) => Object.entries(asObject(facet.properties)));
  const visible = listFields(false);
  const own = visible.filter(([, schema]) => isHidden(schema, "schema"));
  return new Set(
    [...own, ...listFields(true).filter(([name]) => !visible.some(([other]) => other === name))].map(([name]) => name),
  );
}

/** Takes hidden fields out of an example, as far down as its schema describes it. Says whether it can stay. */
function scrub(spec: JsonObject, value: unknown, schemas: unknown[], isHidden: IsHidden): boolean {
  const facets = schemas.flatMap((schema) => listFacets(spec, schema));
  const hidden = hiddenFields(facets, isHidden);
  // JSON or XML in a string.
  if (typeof value === "string") return ![...hidden].some((name) => value.includes(name));
  // An example of a hidden alternative is hidden as a whole.
  const hiddenOptions = facets
    .flatMap(({ oneOf, anyOf }) => objectsIn(oneOf ?? anyOf))
    .filter((option) => isHidden(option, "schema"));
  const telling = hiddenOptions
    .flatMap((option) => listFacets(spec, option))
    .flatMap(({ properties }) => Object.keys(asObject(properties)));
  if (isObject(value) && telling.some((name) => hidden.has(name) && Object.hasOwn(value, name))) return false;

  if (Array.isArray(value)) {
    const items = facets.flatMap((facet) => [facet.items, ...asList(facet.prefixItems)]);
    value.splice(0, value.length, ...value.filter((item) => scrub(spec, item, items, isHidden)));
  } else if (isObject(value)) {
    for (const key of Object.keys(value)) {
      const below = facets.map((facet) => own(asObject(facet.properties), key) ?? facet.additionalProperties);
      if (hidden.has(key) || !scrub(spec, value[key], below, isHidden)) delete value[key];
    }
  }
  return true;
}

function forgetFields(spec: JsonObject, node: JsonObject, kind: Kind, isHidden: IsHidden): void {
  const schema = kind === "schema" ? node : node.schema;
  if (!isObject(schema)) return;
  filterExamples(spec, node, kind, (value) => scrub(spec, value, [schema], isHidden));
  if (!(schema.required ?? schema.allOf ?? schema.oneOf ?? schema.anyOf ?? node.encoding)) return;
  const hidden = hiddenFields(listFacets(spec, schema), isHidden);
  for (const name of hidden) delete asObject(node.encoding)[name];
  for (const part of [schema, ...objectsIn([schema.allOf, schema.oneOf, schema.anyOf].flat())]) {
    if (part.required) part.required = stringsIn(part.required).filter((name) => !hidden.has(name));
    if (asList(part.required).length === 0) delete part.required;
  }
}

function removeHiddenChildren(spec: JsonObject, node: JsonObject, kind: Kind, isHidden: IsHidden): void {
  for (const key of Object.keys(node)) {
    const slot = findSlot(kind, key);
    const value = node[key];
    if (slot?.shape === "one" && isHidden(value, slot.kind)) delete node[key];
    else if (slot?.shape === "list" && Array.isArray(value)) {
      // The path still has the parameter's place in it, so its name cannot be hidden.
      for (const parameter of slot.kind === "parameter"
        ? objectsIn(value).filter((item) => isHidden(item, "parameter"))
        : []) {
        const { name, in: place } = deref(spec, parameter);
        if (place === "path")
          value[value.indexOf(parameter)] = { name, in: place, required: true, schema: { type: "string" } };
      }
      node[key] = value.filter((item) => !isHidden(item, slot.kind));
      if (value.length > 0 && asList(node[key]).length === 0) delete node[key];
    } else if (slot && slot.shape !== "one" && isObject(value)) {
      const kept = Object.entries(value).filter(
        ([name, item]) => !entryKeys(slot, { [name]: item }).length || !isHidden(item, slot.kind),
      );
      if (kept.length < Object.keys(value).length) replaceContents(value, kept);
    }
  }
}

/** Removes whatever is marked. Says whether anything was. */
export function hideMarked(spec: JsonObject, isMarked: (node: JsonObject) => boolean): boolean {
  const all: [JsonObject, Kind][] = [];
  walk(spec, "root", (node, kind) => all.push([node, kind]));
  if (!all.some(([node]) => isMarked(node))) return false;

  // Everything is judged before anything is removed, while refs still lead to their targets.
  const isHidden = hiddenTest(spec, isMarked);
  for (const [node, kind] of all) isHidden(node, kind);
  for (const [node, kind] of all) {
    forgetFields(spec, node, kind, isHidden);
    const mapping = asObject(kind === "discriminator" && node.mapping);
    for (const [value, target] of Object.entries(mapping))
      if (isHidden(lookUp(spec, targetRef(String(target))), "schema")) delete mapping[value];
  }
  const hiddenSchemes = Object.entries(asObject(asObject(spec.components).securitySchemes)).filter(([, scheme]) =>
    isHidden(scheme, "securityScheme"),
  );
  const lastly = all.filter(([, kind]) => kind === "components");
  for (const [node, kind] of [...all.filter(([, kind]) => kind !== "components"), ...lastly]) {
    removeHiddenChildren(spec, node, kind, isHidden);
    if ((kind === "root" || kind === "operation") && node.security) {
      node.security = objectsIn(node.security).filter(
        (requirement) => !hiddenSchemes.some(([name]) => Object.hasOwn(requirement, name)),
      );
    }
  }
  return true;
}
