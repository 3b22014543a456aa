import { clone, freeName, isObject, type JsonObject, objectAt, own, put, replaceContents } from "../../base/json.ts";
import { findSection, type Kind } from "../../openapi/grammar.ts";
import { pickMarks } from "../../openapi/marks.ts";
import { deref, parseRef, toRef, valueAt } from "../../openapi/pointer.ts";
import { mapOwnRefs } from "../../openapi/refs.ts";
import type { Context, Rule } from "../rule.ts";
import { SWAGGER_SECTIONS } from "../swagger/convert.ts";

const FILLER =
  /^(?:components|paths|schemas?|definitions|\$defs|properties|content|responses|parameters|[^/]*\/.*json)$/;

/** For each spec, the component that replaced each deep ref, which is a ref to somewhere inside a component or path. */
const hoisted = new WeakMap<JsonObject, Map<string, string>>();

const isWholeComponent = (path: readonly string[], section: string) =>
  path[0] === "components"
    ? path.length === 3 && path[1] === section
    : path.length === 2 && own(SWAGGER_SECTIONS, path[0] ?? "") === section;

/** Each deep ref of a repaired spec, and the ref of the copy that replaced its target. */
export const listCopies = (root: JsonObject): { from: string; to: string }[] =>
  [...(hoisted.get(root) ?? [])].map(([key, to]) => ({ from: key.slice(key.indexOf(" ") + 1), to }));

/**
 * A copy of a target, with the marks of what it stands in, since a part of a hidden schema is hidden. An operation's
 * marks are left out: bundlers write a shared schema into the first operation that uses it.
 */
function copyWithMarks(root: JsonObject, path: readonly string[], target: JsonObject): JsonObject {
  const holders = path
    .map((_, length) => valueAt(root, path.slice(0, length)))
    .slice(/paths|webhooks/.test(path[0] ?? "") ? 4 : 2);
  const marks = holders.filter(isObject).flatMap((holder) => Object.entries(pickMarks(holder)));
  // In a map of names, such as `properties`, a key like a mark's holds an object.
  return clone({ ...target, ...Object.fromEntries(marks.filter(([, value]) => !isObject(value))) });
}

function hoist(ref: string, kind: Kind, context: Context): string {
  const { root } = context;
  const path = parseRef(ref);
  const section = findSection(kind);
  if (!path || !section || isWholeComponent(path, section)) return ref;
  const target = valueAt(root, path);
  if (!isObject(target) && typeof target !== "boolean") return ref;

  const known = hoisted.get(root) ?? new Map<string, string>();
  hoisted.set(root, known);
  let replacement = known.get(`${kind} ${ref}`);
  if (!replacement) {
    const entries = objectAt(objectAt(root, "components"), section);
    const words = path.filter((key) => !FILLER.test(key)).flatMap((key) => key.match(/[\p{L}\p{N}_-]+/gu) ?? []);
    const isTaken = (name: string) =>
      own(entries, name) !== undefined || valueAt(root, ["definitions", name]) !== undefined;
    const name = freeName(words.join(".") || "Shared", isTaken);
    replacement = toRef(["components", section, name]);
    known.set(`${kind} ${ref}`, replacement);
    put(entries, name, isObject(target) ? copyWithMarks(root, path, target) : target);
    context.again();
  }
  context.note(`The ref ${ref} points inside another object; it now points at a copy, ${replacement}.`);
  return replacement;
}

function simplify(node: JsonObject, kind: Kind, context: Context): void {
  if (node.$ref === undefined && kind !== "discriminator") return;
  if (findSection(kind) && kind !== "pathItem") mapOwnRefs(node, kind, (ref) => hoist(ref, kind, context));
  else if (kind === "discriminator") mapOwnRefs(node, kind, (ref) => hoist(ref, "schema", context));
  else if (typeof node.$ref === "string") {
    // A callback can lead back to its own path item, which cannot be written out for ever.
    const { $ref: _ref, ...beside } = node;
    replaceContents(node, Object.entries(context.path.length > 8 ? beside : clone(deref(context.root, node))));
    context.again();
  }
}

/**
 * Makes every ref point at a whole component, and writes out the ones that cannot, such as path items.
 * Later steps rename, reorder and remove the things that a deep ref would reach into.
 */
export const deepRefs: Rule = {
  id: "deep-refs",
  summary: "refs into the middle of an object given a name",
  stage: "refs",
  essential: true,
  visit: { any: (node, context) => simplify(node, context.kind, context) },
};
