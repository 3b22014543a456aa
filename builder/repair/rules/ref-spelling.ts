import { asObject, type JsonObject } from "../../base/json.ts";
import { decodeLeniently } from "../../base/urls.ts";
import { findSection, type Kind } from "../../openapi/grammar.ts";
import { fromRef, lookUp, type Path, toRef, valueAt } from "../../openapi/pointer.ts";
import { mapOwnRefs } from "../../openapi/refs.ts";
import { walk } from "../../openapi/walk.ts";
import type { Context, Rule } from "../rule.ts";
import { SWAGGER_SECTIONS } from "../swagger/convert.ts";

const anchors = new WeakMap<JsonObject, Map<string, Path>>();

/** Where each `$anchor` and `$id` is, by the ref that names it. */
function indexAnchors(root: JsonObject): Map<string, Path> {
  const found = anchors.get(root) ?? new Map<string, Path>();
  if (!anchors.has(root)) {
    walk(root, "root", ({ $anchor, $id }, _, path) => {
      if (typeof $anchor === "string") found.set(`#${$anchor}`, [...path]);
      if (typeof $id === "string") found.set($id, [...path]);
    });
  }
  anchors.set(root, found);
  return found;
}

/** The component of the right kind whose name the ref ends with. */
function byName(ref: string, kind: Kind, root: JsonObject): Path | undefined {
  const section = findSection(kind);
  const homes = [
    ["components", section ?? ""],
    ...Object.keys(SWAGGER_SECTIONS)
      .filter((key) => SWAGGER_SECTIONS[key] === section)
      .map((key) => [key]),
  ];
  const tail = ref
    .trim()
    .replace(/\.\$ref$/, "")
    .replace(/^#?\/*(?:components?\/+\w+|definitions|schemas?|parameters|responses)?\/+|^#/i, "");
  const names = [tail, decodeLeniently(tail)];
  const all = homes.flatMap((home) =>
    Object.keys(asObject(valueAt(root, home))).map((name) => ({ name, path: [...home, name] })),
  );
  const alike = all.filter(({ name }) => names.some((wanted) => wanted.toLowerCase() === name.toLowerCase()));
  return (alike.find(({ name }) => names.includes(name)) ?? (alike.length === 1 ? alike[0] : undefined))?.path;
}

/** A pointer such as `#/$defs/Address` can be meant from the schema that it is in. */
function fromEnclosing(ref: string, { root, path }: Context): Path | undefined {
  const relative = fromRef(ref) ?? [];
  if (relative[0] !== "$defs" && relative[0] !== "definitions") return undefined;
  return path
    .map((_, index) => [...path.slice(0, path.length - index), ...relative])
    .find((full) => valueAt(root, full) !== undefined);
}

function respell(ref: string, kind: Kind, context: Context): string {
  const { root } = context;
  if (lookUp(root, ref) !== undefined) return /[^\w#/.~-]/.test(ref) ? toRef(fromRef(ref) ?? []) : ref;
  const slashed = ref.trim().replace(/^#?\/*/, "#/");
  const path =
    (lookUp(root, slashed) !== undefined && ref.includes("/") ? fromRef(slashed) : undefined) ??
    fromEnclosing(ref, context) ??
    indexAnchors(root).get(ref) ??
    byName(ref, kind, root);
  if (!path) return ref;
  context.note(`The ref "${ref}" was read as "${toRef(path)}".`);
  return toRef(path);
}

/** Mends refs that miss their target by a slip: `#components/…`, a bare name, the wrong section or case. */
export const refSpelling: Rule = {
  id: "ref-spelling",
  summary: "refs respelled",
  stage: "refs",
  visit: { any: (node, context) => mapOwnRefs(node, context.kind, (ref, kind) => respell(ref, kind, context)) },
};
