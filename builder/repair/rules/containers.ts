import { isObject, type JsonObject, objectsIn, put } from "../../base/json.ts";
import { code } from "../../base/markdown.ts";
import { findSlot, isEntryKey, type Kind, type Slot } from "../../openapi/grammar.ts";
import { type Context, type Rule, setAside } from "../rule.ts";

/** The key that a bare string stands for, in each kind of object. */
const SHORTHAND: Partial<Record<Kind, string>> = {
  ...{
    response: "description",
    requestBody: "description",
    header: "description",
    operation: "summary",
    info: "title",
  },
  ...{ tag: "name", license: "name", contact: "name", parameter: "name", discriminator: "propertyName" },
  ...{ server: "url", externalDocs: "url", serverVariable: "default", schema: "type", securityScheme: "type" },
};

/** A value as an object of the given kind, if it can be read as one. */
function asKind(value: unknown, kind: Kind): unknown {
  if (kind === "example") return isObject(value) && isExample(value) ? value : { value };
  if (isObject(value) || (kind === "schema" && typeof value === "boolean")) return value;
  if (Array.isArray(value) && value.length === 1) return asKind(value[0], kind);
  if (typeof value !== "string") return undefined;
  if (/^#\/?(?:components|definitions)\//.test(value)) return { $ref: value };
  return SHORTHAND[kind] && { [SHORTHAND[kind]]: value };
}

const isExample = (node: JsonObject) =>
  ["$ref", "value", "externalValue", "dataValue", "serializedValue"].some((key) => key in node) ||
  Object.keys(node).every((key) => /^(?:summary|description|x-.*)$/.test(key));

/** PHP prints a list with gaps in its keys as an object. */
function asItems(value: unknown, kind: Kind): unknown[] {
  if (!isObject(value)) return [value];
  const entries = Object.entries(value);
  if (entries.every(([key]) => /^\d+$/.test(key))) return Object.values(value);
  const isByName = (kind === "parameter" || kind === "tag") && entries.every(([, item]) => isObject(item));
  return isByName ? entries.map(([name, item]) => ({ name, ...(item as JsonObject) })) : [value];
}

/** A list in place of a map holds items that carry their own names, or maps of one entry each. */
function asEntries(list: unknown[], kind: Kind): JsonObject | undefined {
  if (kind === "example") return Object.fromEntries(list.map((item, index) => [`Example ${index + 1}`, item]));
  if (kind === "schema" && list.every((item) => typeof item === "string"))
    return Object.fromEntries(list.map((name) => [name, {}]));
  if (objectsIn(list).length < list.length) return undefined;
  const entries = objectsIn(list).flatMap((item, index): [string, unknown][] => {
    const nameKey = ["name", "property", "code", "status", "response"].find((key) =>
      /string|number/.test(typeof item[key]),
    );
    if (!nameKey) return Object.values(item).every(isObject) ? Object.entries(item) : [[String(index), item]];
    const { [nameKey]: name, ...rest } = item;
    return [[String(name), kind === "parameter" || kind === "securityScheme" ? item : rest]];
  });
  return new Set(entries.map(([name]) => name)).size === entries.length ? Object.fromEntries(entries) : undefined;
}

function unreadable(value: unknown, kind: Kind, context: Context, ...at: (string | number)[]): JsonObject {
  context.warn(`This is not a valid ${kind}, and nothing could be read from it.`, undefined, ...at);
  const note = `The spec has ${code(JSON.stringify(value).slice(0, 80))} here, which could not be read.`;
  return ["schema", "response", "header"].includes(kind) ? { description: note } : { "x-unreadable": value };
}

function mendEntries(entries: JsonObject, slot: Slot, key: string, context: Context): void {
  for (const name in entries) {
    if (!isEntryKey(slot, name)) continue;
    const mended = asKind(entries[name], slot.kind);
    if (mended === entries[name]) continue;
    if (mended !== undefined) context.note(`"${name}" was read as a ${slot.kind} object.`, key, name);
    put(entries, name, mended ?? unreadable(entries[name], slot.kind, context, key, name));
    context.again();
  }
}

function reshaped(value: unknown, slot: Slot): unknown {
  if (slot.shape === "one") return asKind(value, slot.kind);
  if (slot.shape === "list") return Array.isArray(value) ? value : asItems(value, slot.kind);
  return isObject(value) ? value : Array.isArray(value) ? asEntries(value, slot.kind) : undefined;
}

/** Gives each key the container that OpenAPI wants there: an object, a list or a map. */
export const containers: Rule = {
  id: "containers",
  summary: "lists, maps and bare strings reshaped",
  stage: "shape",
  essential: true,
  visit: {
    any(node, context) {
      for (const key in node) {
        const slot = findSlot(context.kind, key);
        if (!slot) continue;
        const value = reshaped(node[key], slot);
        if (value === undefined) {
          context.warn(
            `"${key}" has a shape that cannot be read. It is kept as "${setAside(node, key)}".`,
            undefined,
            key,
          );
          continue;
        }
        if (value !== node[key]) {
          put(node, key, value);
          // Swagger 2.0 does write a discriminator as a bare name.
          if (!context.root.swagger || key !== "discriminator")
            context.note(`"${key}" was given the shape that OpenAPI wants.`, key);
          context.again();
        }
        if (slot.shape !== "one") mendEntries(value as JsonObject, slot, key, context);
      }
    },
  },
};
