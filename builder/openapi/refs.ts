import { asObject, isObject, type JsonObject, objectsIn, put } from "../base/json.ts";
import { findSlot, type Kind } from "./grammar.ts";
import { parseSchemaName, schemaRef } from "./pointer.ts";
import { walk } from "./walk.ts";

/** A discriminator's target as a ref: it may be written as a bare schema name. */
export const targetRef = (target: string) => (/[#/]/.test(target) ? target : schemaRef(target));

/** Offers each reference that one object holds, by `$ref` or by discriminator, and stores a different answer. */
export function mapOwnRefs(node: JsonObject, kind: Kind, change: (ref: string, kind: Kind) => string): void {
  if (typeof node.$ref === "string") node.$ref = change(node.$ref, kind);
  if (kind !== "discriminator") return;
  const offer = (holder: JsonObject, key: string) => {
    const target = holder[key];
    if (typeof target !== "string") return;
    const changed = change(targetRef(target), "schema");
    if (changed !== targetRef(target)) put(holder, key, changed);
  };
  offer(node, "defaultMapping");
  if (isObject(node.mapping)) for (const key of Object.keys(node.mapping)) offer(node.mapping, key);
}

function mapLocalRefs(value: unknown, change: (ref: string) => string): void {
  if (typeof value !== "object" || value === null) return;
  if (isObject(value) && typeof value.$ref === "string" && value.$ref.startsWith("#/")) value.$ref = change(value.$ref);
  for (const child of Object.values(value)) mapLocalRefs(child, change);
}

/** Rewrites every reference under a node, with those in extensions, which other tools follow. */
export function mapRefs(start: unknown, startKind: Kind, change: (ref: string) => string): void {
  walk(start, startKind, (node, kind) => {
    mapOwnRefs(node, kind, change);
    for (const key in node) if (key.startsWith("x-") && !findSlot(kind, key)) mapLocalRefs(node[key], change);
  });
}

/** Every distinct reference under a node. */
export function refsIn(start: unknown, startKind: Kind): string[] {
  const refs = new Set<string>();
  mapRefs(start, startKind, (ref) => {
    refs.add(ref);
    return ref;
  });
  return [...refs];
}

/** For each schema with a discriminator, the schemas that extend it: nothing else leads from it to them. */
export function subtypes(schemas: JsonObject): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const [name, schema] of Object.entries(schemas)) {
    for (const { $ref } of objectsIn(asObject(schema).allOf)) {
      const parent = typeof $ref === "string" ? parseSchemaName($ref) : undefined;
      if (parent === undefined || !asObject(schemas[parent]).discriminator) continue;
      if (found.has(parent)) found.get(parent)?.push(name);
      else found.set(parent, [name]);
    }
  }
  return found;
}
