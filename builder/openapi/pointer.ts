import { isObject, own } from "../base/json.ts";
import { remember } from "../base/once.ts";
import { decodeLeniently } from "../base/urls.ts";

export type Path = readonly (string | number)[];

const escapeKey = (key: string | number) => String(key).replaceAll("~", "~0").replaceAll("/", "~1");
const unescapeKey = (key: string) => (key.includes("~") ? key.replaceAll("~1", "/").replaceAll("~0", "~") : key);

/** The JSON pointer of a path, for problems. */
export const toPointer = (path: Path): string => path.map((key) => `/${escapeKey(key)}`).join("");

/** The path of a JSON pointer. */
export const fromPointer = (pointer: string): string[] => pointer.split("/").slice(1).map(unescapeKey);

/** A `$ref` to a path in the same document, with the characters that a URI forbids encoded. */
export const toRef = (path: Path): string => `#${toPointer(path).replace(/[\s%#"<>[\\\]^`{|}]/g, encodeURIComponent)}`;

/** The path that a `$ref` names in its own document, if it is that kind of ref. */
export function fromRef(ref: string): string[] | undefined {
  if (!ref.startsWith("#/")) return undefined;
  return fromPointer(ref.includes("%") ? decodeLeniently(ref) : ref);
}

/** The value at a path. */
export function valueAt(root: unknown, path: Path): unknown {
  let value = root;
  for (const key of path) {
    if (Array.isArray(value)) value = value[Number(key)];
    else if (isObject(value)) value = own(value, String(key));
    else return undefined;
  }
  return value;
}

/** `fromRef`, remembered, since a large build looks the same few refs up a million times. */
export const parseRef = remember((ref: string): readonly string[] | undefined => fromRef(ref), 50_000);

/** What a `$ref` points at, one step. */
export function lookUp(root: unknown, ref: string): unknown {
  const path = parseRef(ref);
  return path && valueAt(root, path);
}

/** Follows `$ref`s to the end. Keys beside a ref win over its target's; a loop or a dead end adds nothing. */
export function deref<T extends object>(root: unknown, node: T): T {
  if (!("$ref" in node)) return node;
  // Nearly every ref stands alone and leads straight to its target, which needs no copy.
  const direct = typeof node.$ref === "string" && Object.keys(node).length === 1 && lookUp(root, node.$ref);
  if (isObject(direct) && !("$ref" in direct)) return direct as T;
  let current: object = node;
  const seen = new Set<string>();
  while ("$ref" in current && typeof current.$ref === "string") {
    const { $ref: ref, ...beside } = current;
    const target = seen.has(ref) ? undefined : lookUp(root, ref);
    seen.add(ref);
    if (!isObject(target)) return beside as T;
    current = Object.keys(beside).length > 0 ? { ...target, ...beside } : target;
  }
  return current as T;
}

/** The name of the schema that a ref points at, if it points at a whole named one. */
export function parseSchemaName(ref: string): string | undefined {
  const path = parseRef(ref);
  return path?.length === 3 && path[0] === "components" && path[1] === "schemas" ? path[2] : undefined;
}

/** A ref to a named schema. */
export const schemaRef = (name: string): string => toRef(["components", "schemas", name]);
