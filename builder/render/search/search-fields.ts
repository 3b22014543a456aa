import { type FieldTree, formatFieldTree } from "../../../site/data/field-tree.ts";
import type { SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import type { SearchEntry } from "../../../site/data/page.ts";
import { valueText } from "../../base/big-integer.ts";
import { readAlike } from "../../model/read-once.ts";
import { namedBy } from "../../openapi/schema/flatten.ts";

/** An entry has at most 150 names, so the index grows with the pages. */
const MOST_NAMES = 150;

/** A value on a page, by its address: `["query", "page"]` for a parameter, or `["body"]` with the body's schema. */
export interface PlacedValue {
  path: string[];
  schema?: SchemaOrBoolean | undefined;
}

/** Finds the fields and variants of a page's values, into inline objects and `named` schemas deep. A name counts once. */
export function gatherFields(spec: Spec, values: PlacedValue[], named = 1): Pick<SearchEntry, "fields" | "names"> {
  const tree: FieldTree = new Map();
  const placed = new Set<string>();
  const others = new Set<string>();

  function place(above: string[], last: string): void {
    if (placed.has(last)) return;
    placed.add(last);
    let level = tree;
    for (const name of [...above, last]) {
      const inside: FieldTree = level.get(name) ?? new Map();
      level.set(name, inside);
      level = inside;
    }
  }

  function enter(written: SchemaOrBoolean | undefined, path: string[], namedLeft: number, depth: number): void {
    const left = namedLeft - Number(namedBy(written) !== undefined);
    if (written === undefined || left < 0 || depth > 8 || placed.size >= MOST_NAMES) return;
    const { meaning, inside } = readAlike(spec, written);
    for (const name of meaning.keywords.required ?? []) others.add(name);
    for (const { options } of meaning.choices)
      for (const { keys } of options) for (const key of keys) others.add(valueText(key));
    if (inside.parts.length + inside.groups.length === 0) return;
    // A request shows no read-only field, and a response no write-only one.
    const omitted = path[0] === "body" ? "readOnly" : path[0]?.startsWith("response") ? "writeOnly" : undefined;
    const parts = inside.parts.filter(
      ({ role, schema }) => role !== "condition" && !(omitted && readAlike(spec, schema).meaning.keywords[omitted]),
    );
    for (const { role, name } of parts) if (role === "key" && name !== "") place(path, name);
    for (const { role, name, schema } of [...inside.groups.flatMap(({ options }) => options), ...parts])
      enter(schema, role === "key" ? [...path, name] : path, left, depth + 1);
  }

  for (const { path, schema } of values) {
    if (path.length > 1) place(path.slice(0, -1), path.at(-1) ?? "");
    enter(schema, path, named, 0);
  }
  const names = [...others].filter((name) => !placed.has(name)).join(" ");
  return { ...(tree.size > 0 && { fields: formatFieldTree(tree) }), ...(names && { names }) };
}
