/** Keeps a scanner's own examples, such as `"string"`, from the drivers, which would show them and send them. */
import type { Spec } from "../../../site/data/openapi.ts";
import { asObject, isObject, type JsonObject } from "../../base/json.ts";
import { isJunk, isJunkFor } from "../../model/requests/values/junk.ts";
import type { Kind } from "../../openapi/grammar.ts";
import { deref } from "../../openapi/pointer.ts";

/** Removes the junk among the examples of a schema, a parameter, a header or a media type, in place. */
export function dropJunk(source: Spec, node: JsonObject, kind: Kind): void {
  if (node.example === undefined && node.examples === undefined) return;
  const isDropped = (value: unknown) =>
    kind === "schema" ? isJunk(source, value, node) : isJunkFor(source, value, node);
  if (isDropped(node.example)) delete node.example;
  const { examples } = node;
  if (Array.isArray(examples)) node.examples = examples.filter((value) => !isDropped(value));
  else if (isObject(examples) && kind !== "components")
    for (const name in examples) if (isDropped(deref(source, asObject(examples[name])).value)) delete examples[name];
  if (examples && kind !== "components" && Object.keys(node.examples as object).length === 0) delete node.examples;
}
