/** Takes hidden fields and alternatives out of what names them: examples, listed values and rules. */
import type { Schema, Spec } from "../../site/data/openapi.ts";
import { valueText } from "../base/big-integer.ts";
import { asList, asObject, isObject, type JsonObject, objectsIn, own, stringsIn } from "../base/json.ts";
import type { Kind } from "../openapi/grammar.ts";
import { lookUp } from "../openapi/pointer.ts";
import { targetRef } from "../openapi/refs.ts";
import { readValueLabels, writeValueLabels } from "../openapi/schema/enum-labels.ts";
import { readSchema } from "../openapi/schema/meaning.ts";
import { matchesPattern } from "../openapi/schema/pattern.ts";
import { filterExamples } from "./examples.ts";
import type { IsHidden } from "./hidden-test.ts";

/** Gives the two steps that clean an object. Both read the spec, so they run before anything is removed from it. */
export function createForgetter(spec: JsonObject, isHidden: IsHidden) {
  const read = (schema: unknown) => readSchema(spec as Spec, schema as Schema);

  /** Some schemas and each written one that describes the same value: targets, parts and alternatives. */
  function listFacets(schemas: unknown[], withSubtypes = false): JsonObject[] {
    const subtypes = withSubtypes
      ? objectsIn(schemas).flatMap((schema) => read(schema).choices.flatMap(({ options }) => options))
      : [];
    const facets = new Set(objectsIn([...schemas, ...subtypes.map(({ schema }) => schema)]));
    for (const { $ref, allOf, oneOf, anyOf, then, else: otherwise } of facets) {
      const target = typeof $ref === "string" && lookUp(spec, $ref);
      for (const facet of objectsIn([target, allOf, oneOf, anyOf, then, otherwise].flat())) facets.add(facet);
    }
    return [...facets];
  }

  /** The names of a value's hidden fields. Every field of a hidden facet counts, unless a visible one has it too. */
  function findHiddenFields(facets: JsonObject[]): Set<string> {
    const listFields = (hidden: boolean) =>
      facets
        .filter((facet) => isHidden(facet, "schema") === hidden)
        .flatMap((facet) => Object.entries(asObject(facet.properties)));
    const visible = listFields(false);
    const names = new Set(visible.map(([name]) => name));
    const marked = visible.filter(([, schema]) => isHidden(schema, "property"));
    return new Set([...marked, ...listFields(true).filter(([name]) => !names.has(name))].map(([name]) => name));
  }

  /** The values of a discriminator's property that select a hidden alternative. */
  const listHiddenKeys = (schema: JsonObject) =>
    read(schema).choices.flatMap(({ discriminator: property, options }) =>
      options.flatMap(({ schema: option, keys }) => {
        const isShared = (key: unknown) =>
          options.some((other) => !isHidden(other.schema, "schema") && other.keys.includes(key));
        return property !== undefined && isHidden(option, "schema")
          ? keys.filter((key) => !isShared(key)).map((key) => ({ property, key }))
          : [];
      }),
    );

  function isOfHiddenOption(value: unknown, facets: JsonObject[], hidden: Set<string>): boolean {
    const options = facets.flatMap(({ oneOf, anyOf }) => objectsIn([oneOf, anyOf].flat()));
    const hiddenOptions = options.filter((option) => isHidden(option, "schema"));
    if (!isObject(value)) return hiddenOptions.some((option) => read(option).values?.includes(value));
    const telling = listFacets(hiddenOptions).flatMap(({ properties }) => Object.keys(asObject(properties)));
    return telling.some((name) => hidden.has(name) && Object.hasOwn(value, name));
  }

  function findFieldSchemas(facet: JsonObject, name: string): unknown[] {
    const patterns = Object.entries(asObject(facet.patternProperties)).filter(([pattern]) =>
      matchesPattern(pattern, name),
    );
    const declared = [own(asObject(facet.properties), name), ...patterns.map(([, schema]) => schema)].filter(
      (schema) => schema !== undefined,
    );
    return declared.length > 0 ? declared : objectsIn([facet.additionalProperties]);
  }

  /** Takes hidden fields out of a value, as far down as its schemas describe it. Says whether it can stay. */
  function scrub(value: unknown, schemas: unknown[]): boolean {
    if (schemas.length === 0) return true;
    if (schemas.every((schema) => isHidden(schema, "schema"))) return false;
    const facets = listFacets(schemas, true);
    const hidden = findHiddenFields(facets);
    if (isOfHiddenOption(value, facets, hidden)) return false;
    // JSON or XML in a string.
    if (typeof value === "string") return ![...hidden].some((name) => value.includes(name));
    if (Array.isArray(value)) {
      const listItemSchemas = (index: number) =>
        objectsIn(facets.map((facet) => asList(facet.prefixItems)[index] ?? facet.items));
      const kept = value.filter((item, index) => scrub(item, listItemSchemas(index)));
      if (kept.length < value.length) value.splice(0, value.length, ...kept);
    } else if (isObject(value)) {
      if (
        objectsIn(schemas)
          .flatMap(listHiddenKeys)
          .some(({ property, key }) => value[property] === key)
      )
        return false;
      for (const name of Object.keys(value))
        if (
          hidden.has(name) ||
          !scrub(
            value[name],
            facets.flatMap((facet) => findFieldSchemas(facet, name)),
          )
        )
          delete value[name];
    }
    return true;
  }

  function forgetInRules(schema: JsonObject, hidden: Set<string>): void {
    const keepVisible = (names: unknown) => stringsIn(names).filter((name) => !hidden.has(name));
    if (schema.required) schema.required = keepVisible(schema.required);
    if (asList(schema.required).length === 0) delete schema.required;
    for (const rules of objectsIn([schema.dependentRequired, schema.dependentSchemas]))
      for (const [name, rule] of Object.entries(rules)) {
        if (hidden.has(name)) delete rules[name];
        else if (Array.isArray(rule)) rules[name] = keepVisible(rule);
      }
    // A condition would say something else without the field, so it goes whole.
    const namesHidden = (rule: unknown) =>
      listFacets([rule]).some(({ required, properties }) =>
        [...stringsIn(required), ...Object.keys(asObject(properties))].some((name) => hidden.has(name)),
      );
    if (namesHidden(schema.not)) delete schema.not;
    if (namesHidden(schema.if)) for (const key of ["if", "then", "else"]) delete schema[key];
    if (hidden.has(String(asObject(schema.discriminator).propertyName))) delete schema.discriminator;
  }

  function forgetKey(schema: JsonObject, property: string, key: unknown): void {
    const declarations = listFacets([schema]).map((facet) => own(asObject(facet.properties), property));
    for (const facet of listFacets(declarations)) {
      filterExamples(spec, facet, "schema", (value) => value !== key);
      if (!asList(facet.enum).includes(key) || asList(facet.enum).length === 1) continue;
      const labels = readValueLabels(facet as Schema);
      labels.delete(valueText(key));
      facet.enum = asList(facet.enum).filter((value) => value !== key);
      writeValueLabels(facet as Schema, labels);
    }
  }

  return {
    /** Cleans an object's examples, defaults and listed values. */
    forgetInValues(node: JsonObject, kind: Kind): void {
      const schema = kind === "schema" ? node : (node.schema ?? node.itemSchema);
      if (!isObject(schema) || isHidden(node, kind)) return;
      filterExamples(spec, node, kind, (value) => scrub(value, [schema]));
      for (const value of kind === "schema" ? [...asList(node.enum), node.const] : [])
        if (typeof value === "object") scrub(value, [schema]);
    },

    /** Cleans an object's rules, encodings and discriminator. */
    forgetInKeywords(node: JsonObject, kind: Kind): void {
      if (kind === "mediaType" && node.encoding)
        for (const name of findHiddenFields(listFacets([node.schema]))) delete asObject(node.encoding)[name];
      if (kind === "discriminator") {
        const leadsToHidden = (target: unknown) => isHidden(lookUp(spec, targetRef(String(target))), "schema");
        for (const [key, target] of Object.entries(asObject(node.mapping)))
          if (leadsToHidden(target)) delete asObject(node.mapping)[key];
        if (node.defaultMapping !== undefined && leadsToHidden(node.defaultMapping)) delete node.defaultMapping;
      }
      if (kind !== "schema") return;
      if (node.discriminator) for (const { property, key } of listHiddenKeys(node)) forgetKey(node, property, key);
      const hidden = findHiddenFields(listFacets([node]));
      if (hidden.size > 0)
        for (const part of objectsIn([node, node.allOf, node.oneOf, node.anyOf].flat())) forgetInRules(part, hidden);
    },
  };
}
