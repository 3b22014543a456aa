import { isNumeric } from "../../base/big-integer.ts";
import { asList, asObject, type JsonObject, put, take } from "../../base/json.ts";
import { findSlot } from "../../openapi/grammar.ts";
import { listKeys } from "../../openapi/keys.ts";
import { readMinorVersion } from "../../openapi/spec-version.ts";
import type { Context, Rule } from "../rule.ts";
import { toFlag, toNumber } from "./value-types.ts";

const BOUNDS = [
  ["exclusiveMinimum", "minimum", 1],
  ["exclusiveMaximum", "maximum", -1],
] as const;

function upgrade(context: Context, minor: number, key: string): void {
  context.root.openapi = `3.${minor}.0`;
  context.note(`"${key}" is used as in OpenAPI 3.${minor}, so the spec was read as that version.`, key);
  context.again();
}

function mendBounds(schema: JsonObject, isOld: boolean, context: Context): void {
  for (const [exclusive, inclusive, direction] of BOUNDS) {
    const value = schema[exclusive];
    if (value === undefined || (isOld ? typeof value === "boolean" : isNumeric(value))) continue;
    const bound = toNumber(value);
    delete schema[exclusive];
    if (bound === undefined) {
      if (toFlag(value) && schema[inclusive] !== undefined)
        schema[exclusive] = isOld || take(schema, [inclusive])[inclusive];
    } else if (!isOld) schema[exclusive] = bound;
    else if (!(direction * Number(schema[inclusive]) > direction * Number(bound)))
      Object.assign(schema, { [inclusive]: bound, [exclusive]: true });
    context.note(`"${exclusive}" was written in this version's form.`, exclusive);
  }
}

function toModern(schema: JsonObject, context: Context): void {
  if (schema.nullable === undefined) return;
  if (take(schema, ["nullable"]).nullable === true) {
    if (schema.type !== undefined) schema.type = [...new Set([schema.type, "null"].flat())];
    if (Array.isArray(schema.enum) && !schema.enum.includes(null)) schema.enum.push(null);
    const composed = take(schema, ["$ref", "allOf", "oneOf", "anyOf"]);
    const alone = Object.keys(composed).length === 1;
    const options = (alone && (composed.anyOf ?? (asList(composed.allOf).length === 1 && composed.allOf))) || [
      composed,
    ];
    if (Object.keys(composed).length > 0) schema.anyOf = [...asList(options), { type: "null" }];
  }
  context.note('"nullable" is not in OpenAPI 3.1; it was written as a null type.', "nullable");
}

function toOld(schema: JsonObject, context: Context): void {
  if (Array.isArray(schema.type) || schema.type === "null") {
    const types = [schema.type].flat().filter((type) => type !== "null");
    if (types.length !== 1) {
      upgrade(context, 1, "type");
      return;
    }
    if (asList(schema.type).includes("null")) schema.nullable = true;
    schema.type = types[0];
    context.note("A list of types is not in OpenAPI 3.0; it was written as one type.", "type");
  }
  if ("const" in schema) {
    schema.enum = [take(schema, ["const"]).const];
    context.note('"const" is not in OpenAPI 3.0; it was written as an enum.', "const");
  }
  if (asList(schema.examples).length > 0) schema.example ??= asList(schema.examples)[0];
}

/** `true` and `false` are schemas only in a few places, and fewer still before 3.1. */
function spellOutBooleans(node: JsonObject, isOld: boolean, context: Context): void {
  for (const key in node) {
    if (typeof node[key] === "string") continue;
    const slot = findSlot(context.kind, key);
    if (
      slot?.kind !== "schema" ||
      key === "additionalProperties" ||
      (!isOld && /^(?:items|unevaluated\w+|properties|patternProperties)$/.test(key))
    )
      continue;
    const holder =
      slot.shape === "one"
        ? node
        : Array.isArray(node[key])
          ? (node[key] as unknown as JsonObject)
          : asObject(node[key]);
    for (const name of slot.shape === "one" ? [key] : Object.keys(holder))
      if (typeof holder[name] === "boolean") put(holder, name, holder[name] ? {} : { not: {} });
  }
}

/** Makes keywords fit the spec's own version of OpenAPI, or raises that version when nothing else would keep them. */
export const schemaDialect: Rule = {
  id: "schema-dialect",
  summary: "keywords of another OpenAPI version converted",
  stage: "meaning",
  visit: {
    schema(schema, context) {
      if (schema.additionalItems !== undefined) {
        const { additionalItems } = take(schema, ["additionalItems"]);
        if (schema.prefixItems) schema.items ??= additionalItems;
        context.note('"additionalItems" is not in OpenAPI; after prefixItems it is "items".', "additionalItems");
      }
      if (readMinorVersion(context.root) === 0) toOld(schema, context);
      const isOld = readMinorVersion(context.root) === 0;
      if (!isOld) toModern(schema, context);
      mendBounds(schema, isOld, context);
    },
    any(node, context) {
      const known = listKeys(context.kind);
      for (const key in node) {
        const info = known.get(key);
        if (info?.weighty && info.since > readMinorVersion(context.root)) upgrade(context, info.since, key);
      }
      spellOutBooleans(node, readMinorVersion(context.root) === 0, context);
    },
  },
};
