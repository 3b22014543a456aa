import { asObject, isObject, type JsonObject, objectAt, objectsIn, own, put } from "../base/json.ts";
import { listItemOperations, PATH_SECTIONS } from "../openapi/operations.ts";
import { PLACEHOLDER } from "../openapi/placeholder.ts";

function addMissing(into: JsonObject, from: unknown): void {
  for (const [key, value] of Object.entries(asObject(from))) if (own(into, key) === undefined) put(into, key, value);
}

function addPathItem(item: JsonObject, extra: JsonObject): void {
  for (const { method, operation } of listItemOperations(extra)) {
    const scanned = own(item, method);
    if (!isObject(scanned)) {
      // The partial's path-level parameters belong to its own operations, not to the scanned ones.
      const parameters = [...objectsIn(extra.parameters), ...objectsIn(operation.parameters)];
      put(item, method, parameters.length > 0 ? { ...operation, parameters } : operation);
      continue;
    }
    if (isObject(operation.responses)) {
      const responses = objectAt(scanned, "responses");
      if (asObject(responses.default)[PLACEHOLDER]) delete responses.default;
      addMissing(responses, operation.responses);
    }
    addMissing(scanned, operation);
  }
}

/** Adds what a partial spec has and the scanned one lacks. On the same key, the scanned value wins. */
export function addPartial(spec: JsonObject, partial: JsonObject): void {
  for (const section of PATH_SECTIONS) {
    for (const [path, extra] of Object.entries(asObject(partial[section]))) {
      const item = own(objectAt(spec, section), path);
      if (isObject(item)) addPathItem(item, asObject(extra));
      else put(objectAt(spec, section), path, extra);
    }
  }
  for (const [section, entries] of Object.entries(asObject(partial.components)))
    addMissing(objectAt(objectAt(spec, "components"), section), entries);
  for (const tag of objectsIn(partial.tags)) {
    const scanned = objectsIn(spec.tags).find(({ name }) => name === tag.name);
    if (scanned) addMissing(scanned, tag);
    else spec.tags = [...objectsIn(spec.tags), tag];
  }
}
