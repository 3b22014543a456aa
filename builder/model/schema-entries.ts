/** The schemas of a model: what each is called, whether it is in the sidebar, and where its page is and was. */
import type { Spec } from "../../site/data/openapi.ts";
import { asObject, clone, own } from "../base/json.ts";
import { renameSchemas } from "../openapi/rename-schemas.ts";
import type { Model, SchemaEntry } from "./model.ts";
import type { Naming } from "./schema-names.ts";
import { assignSlugs, slugify, toRoute } from "./slugs.ts";

/** A copy of a spec with the schemas' new names, or the spec itself when there are none. */
export function applyNames(scanned: Spec, namings: Map<string, Naming>): Spec {
  const renames = new Map([...namings].flatMap(([old, { name }]) => (name === old ? [] : [[old, name] as const])));
  if (renames.size === 0) return scanned;
  const spec = clone(scanned);
  for (const [old, name] of renames) {
    // The drivers show a title in place of the name.
    const schema = asObject(own(spec.components?.schemas, old));
    if (schema.title !== undefined) schema.title = name;
  }
  renameSchemas(spec, renames);
  return spec;
}

/** An entry for each schema. `spec` is `scanned` with the new names. */
export function listSchemas(scanned: Spec, spec: Spec, namings: Map<string, Naming>): Pick<Model, "schemas" | "moved"> {
  const oldSlugs = assignSlugs(Object.keys(scanned.components?.schemas ?? {}), (name) => name);
  const taken = new Set(oldSlugs.values());
  const schemas = new Map<string, SchemaEntry>();
  const moved = new Map<string, string>();
  for (const scannedName of Object.keys(scanned.components?.schemas ?? {})) {
    const { name = scannedName, isWrapper = false, movesPage = false } = namings.get(scannedName) ?? {};
    const old = oldSlugs.get(scannedName) ?? "";
    const slug = movesPage && !taken.has(slugify(name)) ? slugify(name) : old;
    taken.add(slug);
    const route = toRoute("schemas", slug);
    if (slug !== old) moved.set(toRoute("schemas", old), route);
    const schema = own(spec.components?.schemas, name) ?? true;
    const description = asObject(schema).description as string | undefined;
    schemas.set(name, { name, scannedName, label: name, route, description, schema, isWrapper });
  }
  return { schemas: sortRenamed(schemas), moved };
}

/** Keeps a list that the scanner had sorted by name in order, under the new names. */
function sortRenamed(schemas: Map<string, SchemaEntry>): Map<string, SchemaEntry> {
  const all = [...schemas.values()];
  const compare = new Intl.Collator("en", { numeric: true }).compare;
  const wasSorted = () =>
    all.every((entry, index) => compare(all[index - 1]?.scannedName ?? "", entry.scannedName) <= 0);
  if (all.every(({ name, scannedName }) => name === scannedName) || !wasSorted()) return schemas;
  return new Map([...schemas].sort(([a], [b]) => compare(a, b)));
}
