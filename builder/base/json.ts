/** Reading and writing objects whose keys come from a spec, where `__proto__` is a name like any other. */
import { isObject, type JsonObject } from "../../site/data/openapi.ts";

export { isObject, type JsonObject };

/** A key's value, never an inherited one. */
export function own<T>(object: Record<string, T> | undefined, key: string): T | undefined {
  return object !== undefined && Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Sets a key, never the prototype. */
export function put<T, V extends T>(object: Record<string, T>, key: string, value: V): V {
  if (key === "__proto__") {
    Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
  } else object[key] = value;
  return value;
}

/** The object at a key, made if the key holds anything else. */
export function objectAt(parent: JsonObject, key: string): JsonObject {
  const value = own(parent, key);
  return isObject(value) ? value : put(parent, key, {});
}

/** The value if it is an object, else an empty one. */
export const asObject = (value: unknown): JsonObject => (isObject(value) ? value : {});

/** The value if it is a list, else an empty one. */
export const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** The objects in a list. */
export const objectsIn = (value: unknown): JsonObject[] => asList(value).filter(isObject);

/** The strings in a list. */
export const stringsIn = (value: unknown): string[] => asList(value).filter((item) => typeof item === "string");

/** A deep copy. It shares strings with the original, which `structuredClone` does not. */
export function clone<T>(value: T): T {
  if (Array.isArray(value)) return value.map(clone) as T;
  if (!isObject(value)) return value;
  const copy: JsonObject = {};
  for (const key in value) put(copy, key, clone(value[key]));
  return copy as T;
}

/** Gives an object new contents while everything that points at it goes on doing so. */
export function replaceContents(object: JsonObject, entries: [string, unknown][]): void {
  for (const key of Object.keys(object)) delete object[key];
  for (const [key, value] of entries) put(object, key, value);
}

/** Moves the given keys out of an object, into a new one. */
export function take(object: JsonObject, keys: readonly string[]): JsonObject {
  const taken: JsonObject = {};
  for (const key in object) {
    if (!keys.includes(key)) continue;
    put(taken, key, object[key]);
    delete object[key];
  }
  return taken;
}

/** A shallow copy with only some keys. V8 is slower with an object that keys were deleted from. */
export function copyKeys(value: unknown, isKept: (key: string) => boolean): JsonObject {
  const copy: JsonObject = {};
  if (isObject(value)) for (const key in value) if (isKept(key)) put(copy, key, value[key]);
  return copy;
}

/** The name itself, or with the first number that makes it free. */
export function freeName(name: string, isTaken: (candidate: string) => boolean): string {
  let candidate = name;
  for (let serial = 2; isTaken(candidate); serial++) candidate = `${name}_${serial}`;
  return candidate;
}

/** Collects items into lists by a key, in first-seen order. */
export function groupBy<T, K>(items: Iterable<T>, getKey: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = getKey(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
