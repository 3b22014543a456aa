import { asObject, groupBy, isObject, type JsonObject, objectsIn, own, stringsIn } from "../base/json.ts";
import { fail } from "../base/problem.ts";
import { listOperations } from "../openapi/operations.ts";
import { renameSchemas } from "../openapi/rename-schemas.ts";

/** Renames schemas by the longest prefix that each name starts with. */
export function renameByPrefix(spec: JsonObject, prefixes: Record<string, string>, file: string | undefined): void {
  const dotted = (name: string) => name.replaceAll("\\", ".");
  const rules = Object.entries(prefixes)
    .map(([from, to]) => [dotted(from), to] as const)
    .sort(([a], [b]) => b.length - a.length);
  const renamed = (name: string) => {
    const rule = rules.find(([from]) => dotted(name).startsWith(from));
    return rule ? rule[1] + dotted(name).slice(rule[0].length) : name;
  };
  const schemas = asObject(asObject(spec.components).schemas);
  const place = { file, pointer: "/rename/schemas" };
  for (const [name, old] of groupBy(Object.keys(schemas), renamed)) {
    if (old.length > 1)
      fail("rename", `The schemas ${old.map((each) => `"${each}"`).join(" and ")} would both be named "${name}".`, {
        ...place,
        hint: "Add a longer prefix that gives one of them another name.",
      });
    if (name !== old[0] && !/^[\p{L}\p{M}\p{N}._-]+$/u.test(name))
      fail("rename", `The schema "${old[0]}" would be named "${name}".`, {
        ...place,
        hint: "A name is letters, digits and . _ -",
      });
  }
  for (const schema of Object.values(schemas))
    if (isObject(schema) && typeof schema.title === "string" && !schema.title.includes(" "))
      schema.title = renamed(schema.title);
  renameSchemas(
    spec,
    new Map(
      Object.keys(schemas)
        .filter((name) => renamed(name) !== name)
        .map((name) => [name, renamed(name)]),
    ),
  );
}

/** Renames tags. Two that get one name become one tag. */
export function renameTags(spec: JsonObject, names: Record<string, string>): void {
  const renamed = (name: string) => own(names, name) ?? name;
  const renamedAll = (list: unknown) => [...new Set(stringsIn(list).map(renamed))];
  for (const holder of [...listOperations(spec).map(({ operation }) => operation), ...objectsIn(spec["x-tagGroups"])])
    if (holder.tags) holder.tags = renamedAll(holder.tags);
  for (const tag of objectsIn(spec.tags)) {
    if (own(names, String(tag.name))) delete tag["x-displayName"];
    for (const key of ["name", "parent"]) if (typeof tag[key] === "string") tag[key] = renamed(tag[key]);
  }
  if (spec.tags)
    spec.tags = [...groupBy(objectsIn(spec.tags), (tag) => tag.name).values()].map((alike) =>
      Object.assign({}, ...alike.reverse()),
    );
}

/** Puts the named tags first. `inUse` are the names that the site will have, which a spec may not declare. */
export function orderTags(spec: JsonObject, order: string[], inUse: Set<string>): void {
  const rank = (name: unknown) => (order.includes(String(name)) ? order.indexOf(String(name)) : order.length);
  const declared = objectsIn(spec.tags);
  const undeclared = order.filter((name) => inUse.has(name) && !declared.some((tag) => tag.name === name));
  spec.tags = [...declared, ...undeclared.map((name) => ({ name }))].sort((a, b) => rank(a.name) - rank(b.name));
  for (const group of objectsIn(spec["x-tagGroups"]))
    group.tags = stringsIn(group.tags).sort((a, b) => rank(a) - rank(b));
}
