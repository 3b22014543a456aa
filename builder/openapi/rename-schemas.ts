import { asObject, isObject, type JsonObject, objectAt, objectsIn, put, replaceContents } from "../base/json.ts";
import { parseSchemaName, schemaRef } from "./pointer.ts";
import { mapRefs, subtypes, targetRef } from "./refs.ts";
import { walk } from "./walk.ts";

/** A discriminator's values are schema names unless it maps them, so a rename has to spell the old ones out. */
function keepDiscriminatorValues(root: JsonObject, schemas: JsonObject, renames: Map<string, string>): void {
  const children = subtypes(schemas);
  walk(root, "root", (schema, kind, path) => {
    if (kind !== "schema" || !isObject(schema.discriminator)) return;
    const members = objectsIn(schema.oneOf ?? schema.anyOf).flatMap(({ $ref }) => parseSchemaName(String($ref)) ?? []);
    const extending = (path.length === 3 && children.get(String(path[2]))) || [];
    const mapped = Object.values(asObject(schema.discriminator.mapping)).map((target) =>
      parseSchemaName(targetRef(String(target))),
    );
    for (const name of [...members, ...extending]) {
      if (renames.has(name) && !mapped.includes(name))
        put(objectAt(schema.discriminator, "mapping"), name, schemaRef(name));
    }
  });
}

/** Renames schemas, with every ref and discriminator following. The new names must be free. */
export function renameSchemas(root: JsonObject, renames: Map<string, string>): void {
  const schemas = asObject(asObject(root.components).schemas);
  keepDiscriminatorValues(root, schemas, renames);
  replaceContents(
    schemas,
    Object.entries(schemas).map(([name, schema]) => [renames.get(name) ?? name, schema]),
  );
  mapRefs(root, "root", (ref) => {
    const renamed = renames.get(parseSchemaName(ref) ?? "");
    return renamed === undefined ? ref : schemaRef(renamed);
  });
}
