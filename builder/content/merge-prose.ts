import { asObject, clone, isObject, type JsonObject, objectAt, objectsIn, put } from "../base/json.ts";
import { CHANGES_ROUTE } from "../model/changes/routes.ts";
import type { Version } from "../model/version.ts";
import { deref, valueAt } from "../openapi/pointer.ts";
import { readMinorVersion } from "../openapi/spec-version.ts";
import { inReadingOrder } from "./reading-order.ts";

/** A spec with the author's titles and the plain form of their pages in it, for the downloads and `/all/`. */
export function withProse<T extends object>(original: T, { model, prose }: Pick<Version, "model" | "prose">): T {
  if ([...prose.keys()].every((route) => route.startsWith("guides/") || route === CHANGES_ROUTE)) return original;
  const spec = clone(original) as JsonObject;

  const merge = (route: string, scanned: string | undefined, titleKey: string, find: () => unknown) => {
    const pages = prose.get(route);
    if (!pages) return;
    const node = asObject(find());
    node.description = inReadingOrder(scanned, pages, (page) => page.markdown())
      .filter(Boolean)
      .join("\n\n");
    const title = pages.find((page) => page.title)?.title;
    if (title) node[titleKey] = title;
  };
  const tagNamed = (name: string) => {
    if (!objectsIn(spec.tags).some((tag) => tag.name === name)) spec.tags = [...objectsIn(spec.tags), { name }];
    return objectsIn(spec.tags).find((tag) => tag.name === name);
  };
  const schemaNamed = (name: string) => {
    const schemas = objectAt(objectAt(spec, "components"), "schemas");
    const schema = schemas[name];
    if (!isObject(schema) || !schema.$ref || readMinorVersion(spec) !== 0) return schema;
    // OpenAPI 3.0 ignores words beside a $ref. An allOf around a discriminator's schema would make this a new subtype.
    return put(schemas, name, { [deref(spec, schema).discriminator ? "anyOf" : "allOf"]: [schema] });
  };

  merge("", model.spec.info.description, "title", () => spec.info);
  for (const { route, operation, item, at } of model.operations)
    merge(route, operation.description || item.description, "summary", () => valueAt(spec, at));
  for (const { route, description, name } of model.tags.values())
    merge(route, description, "x-displayName", () => tagNamed(name));
  for (const { route, description, name, scannedName } of model.schemas.values())
    merge(route, description, "title", () => schemaNamed(original === model.spec ? name : scannedName));
  return spec as T;
}
