/** Decides whether an object is hidden, by its own mark or by what it consists of. */
import type { Schema, Spec } from "../../site/data/openapi.ts";
import { asObject, isObject, type JsonObject, objectsIn } from "../base/json.ts";
import { findSlot, type Kind } from "../openapi/grammar.ts";
import { listItemOperations, listOperations } from "../openapi/operations.ts";
import { lookUp } from "../openapi/pointer.ts";
import { flatten, isOnlyNull, isOnlyWords } from "../openapi/schema/flatten.ts";
import type { Visibility } from "./visibility.ts";

/** The key that hiding puts on an object that takes its mark from another. It leaves the spec with that object. */
export const INHERITED_MARK = "x-specsite-hidden";

/** Kinds that this test passes over: `prune` removes tags, and a whole spec is never hidden. */
const NEVER_HIDDEN = new Set<Kind>(["tag", "root", "info", "components"]);

/** A `property` is a schema that stands under `properties`. */
export type IsHidden = (node: unknown, kind: Kind | "property") => boolean;

/** The test for a spec whose hidden operations are gone. It remembers its answers, so make a new one after a change. */
export function createHiddenTest(spec: JsonObject, { isMarked, hidesCallback }: Visibility): IsHidden {
  const known = new Map<object, boolean>();
  for (const { item, operation } of listOperations(spec)) known.set(item, false).set(operation, false);

  const read = (schema: JsonObject) => flatten(spec as Spec, schema as Schema);
  const areHidden = (nodes: unknown[], kind: Kind) => nodes.length > 0 && nodes.every((node) => isHidden(node, kind));
  const hasFields = (schema: JsonObject) => {
    const { properties, oneOf, anyOf } = read(schema);
    return Object.keys(properties ?? {}).length > 0 || (oneOf ?? anyOf) !== undefined;
  };

  /** A hidden part that only adds fields to visible ones takes just those away. Any other hides the whole. */
  const hasHiddenPart = ({ allOf, ...rest }: JsonObject) => {
    const hidden = objectsIn(allOf).filter((part) => isHidden(part, "schema"));
    const visible = [rest, ...objectsIn(allOf).filter((part) => !isHidden(part, "schema"))];
    return hidden.length > 0 && !(hidden.every(hasFields) && visible.some(hasFields));
  };

  const hasNoVisibleOption = (options: JsonObject[]) =>
    options.some((option) => isMarked(option) && isOnlyWords(option as Schema)) ||
    areHidden(
      options.filter((option) => !isOnlyNull(option as Schema)),
      "schema",
    );

  const consistsOfHidden = (node: JsonObject, kind: Kind): boolean => {
    if (kind === "operation") return hidesCallback(node);
    if (kind === "pathItem")
      return areHidden(
        listItemOperations(node).map(({ operation }) => operation),
        "operation",
      );
    if (kind === "callback")
      return areHidden(
        Object.keys(node).flatMap((key) => (findSlot(kind, key) ? [node[key]] : [])),
        "pathItem",
      );
    if (kind === "server")
      return Object.values(asObject(node.variables)).some((one) => isHidden(one, "serverVariable"));
    if (kind === "response") return false;
    if (kind !== "schema")
      return (
        isHidden(node.schema ?? node.itemSchema, "schema") ||
        areHidden(Object.values(asObject(node.content)), "mediaType")
      );
    if (isHidden(node.items, "schema") || hasHiddenPart(node)) return true;
    if (Object.keys(asObject(node.properties)).length > 0) return false;
    const entries = objectsIn([node.additionalProperties, ...Object.values(asObject(node.patternProperties))]);
    return (
      (!node.allOf && areHidden(entries, "schema")) || [node.oneOf, node.anyOf].map(objectsIn).some(hasNoVisibleOption)
    );
  };

  const isHidden: IsHidden = (node, kind) => {
    if (!isObject(node)) return false;
    if (kind === "property")
      return isHidden(node, "schema") || objectsIn(node.allOf).some((part) => isHidden(part, "property"));
    if (NEVER_HIDDEN.has(kind)) return false;
    if (known.has(node)) return known.get(node) === true;
    known.set(node, false);
    const hidden =
      node[INHERITED_MARK] === true ||
      isMarked(node) ||
      (typeof node.$ref === "string" && isHidden(lookUp(spec, node.$ref), kind)) ||
      consistsOfHidden(node, kind);
    known.set(node, hidden);
    return hidden;
  };
  return isHidden;
}
