/** Removes marked parameters, properties, schemas and the like, with everything that would show their traces. */

import { asList, asObject, isObject, type JsonObject, objectsIn, replaceContents } from "../base/json.ts";
import { entryKeys, findSlot, type Kind } from "../openapi/grammar.ts";
import { PLACEHOLDER } from "../openapi/placeholder.ts";
import { deref } from "../openapi/pointer.ts";
import { walk } from "../openapi/walk.ts";
import { createForgetter } from "./forget-fields.ts";
import { createHiddenTest, type IsHidden } from "./hidden-test.ts";
import { spreadFieldMarks } from "./inherited-fields.ts";
import { spreadParameterMarks } from "./inherited-parameters.ts";
import type { Visibility } from "./visibility.ts";

/** What stays of a hidden item of a list: a path still has its parameter's name, and a tuple its place. */
function listRemains(spec: JsonObject, item: unknown, key: string): JsonObject[] {
  if (key === "prefixItems") return [{}];
  const { name, in: place } = deref(spec, asObject(item));
  return key === "parameters" && place === "path"
    ? [{ name, in: place, required: true, schema: { type: "string" } }]
    : [];
}

function removeHiddenChildren(spec: JsonObject, node: JsonObject, kind: Kind, isHidden: IsHidden): void {
  for (const key of Object.keys(node)) {
    const slot = findSlot(kind, key);
    const value = node[key];
    if (slot?.shape === "one" && isHidden(value, slot.kind)) delete node[key];
    else if (slot?.shape === "list" && Array.isArray(value)) {
      node[key] = value.flatMap((item) => (isHidden(item, slot.kind) ? listRemains(spec, item, key) : [item]));
      if (value.length > 0 && asList(node[key]).length === 0) delete node[key];
    } else if (slot && slot.shape !== "one" && isObject(value)) {
      const role = key === "properties" ? "property" : slot.kind;
      const gone = new Set(entryKeys(slot, value).filter((name) => isHidden(value[name], role)));
      if (gone.size > 0)
        replaceContents(
          value,
          Object.entries(value).filter(([name]) => !gone.has(name)),
        );
    }
  }
}

/** Removes whatever is marked from a spec whose hidden operations are gone. */
export function hideMarked(spec: JsonObject, visible: Visibility): void {
  const createTest = () => createHiddenTest(spec, visible);
  spreadFieldMarks(spec, createTest);
  spreadParameterMarks(spec, createTest());

  // Everything is judged before anything is removed, while refs still lead to their targets.
  const all: [JsonObject, Kind][] = [];
  walk(spec, "root", (node, kind) => all.push([node, kind]));
  const isHidden = createTest();
  for (const [node, kind] of all) isHidden(node, kind);
  const { forgetInValues, forgetInKeywords } = createForgetter(spec, isHidden);
  for (const [node, kind] of all) forgetInValues(node, kind);
  for (const [node, kind] of all) forgetInKeywords(node, kind);

  const hiddenSchemes = Object.entries(asObject(asObject(spec.components).securitySchemes)).filter(([, scheme]) =>
    isHidden(scheme, "securityScheme"),
  );
  // Components go last, since refs lead to them.
  const lastly = all.filter(([, kind]) => kind === "components");
  for (const [node, kind] of [...all.filter(([, kind]) => kind !== "components"), ...lastly]) {
    removeHiddenChildren(spec, node, kind, isHidden);
    // OpenAPI does not allow an empty map of responses.
    if (kind === "operation" && isObject(node.responses) && Object.keys(node.responses).length === 0)
      node.responses = { default: { description: "The spec documents no response.", [PLACEHOLDER]: true } };
    if ((kind === "root" || kind === "operation") && node.security) {
      node.security = objectsIn(node.security).filter(
        (requirement) => !hiddenSchemes.some(([name]) => Object.hasOwn(requirement, name)),
      );
    }
  }
}
