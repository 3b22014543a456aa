import { isObject, type JsonObject } from "../base/json.ts";
import { findSlot, isEntryKey, type Kind } from "./grammar.ts";
import type { Path } from "./pointer.ts";

/**
 * Called for each object before its children, so it may change them, or return `false` to skip them.
 * `path` is reused: copy it to keep it.
 */
export type Visit = (node: JsonObject, kind: Kind, path: Path) => unknown;

/**
 * Visits every OpenAPI object under a node, by what the grammar says each key holds. Examples, defaults
 * and extensions are never entered, and `$ref`s are not followed. Anything of the wrong shape is skipped.
 */
export function walk(start: unknown, startKind: Kind, visit: Visit, startPath: Path = []): void {
  const path = [...startPath];

  const enter = (value: unknown, kind: Kind, key: string | number) => {
    if (!isObject(value)) return;
    path.push(key);
    descend(value, kind);
    path.pop();
  };

  const descend = (node: JsonObject, kind: Kind) => {
    if (visit(node, kind, path) === false) return;
    // Over objects of many shapes, `for…in` reads values much faster than a loop over `Object.keys` does.
    for (const key in node) {
      const value = node[key];
      if (typeof value !== "object" || value === null) continue;
      const slot = findSlot(kind, key);
      if (!slot) continue;
      if (slot.shape === "one") {
        enter(value, slot.kind, key);
        continue;
      }
      path.push(key);
      if (slot.shape === "list") {
        if (Array.isArray(value))
          for (let index = 0; index < value.length; index++) enter(value[index], slot.kind, index);
      } else if (isObject(value))
        for (const name in value) if (isEntryKey(slot, name)) enter(value[name], slot.kind, name);
      path.pop();
    }
  };

  if (isObject(start)) descend(start, startKind);
}
