/**
 * Finds the schemas that a driver would merge wrongly. Both let the last part's limit win and add enums together, and
 * Swagger UI runs two `oneOf` lists into one. That is right only while no two parts speak of the same thing.
 */
import type { Schema, SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { groupBy, isObject } from "../../base/json.ts";
import { lookUp } from "../../openapi/pointer.ts";
import { isOnlyWords } from "../../openapi/schema/flatten.ts";
import { canonical, readListedValues, readStatedTypes } from "../../openapi/schema/values.ts";

/** Fields of the same name are compared this many levels down, which ends the search in a recursive schema. */
const MAX_DEPTH = 4;

/** The keywords of which a driver keeps only one part's. */
const LIMIT =
  /^(?:(?:min|max)(?:Length|Items|Properties|Contains)|multipleOf|pattern|uniqueItems|not|if|contains|prefixItems|additionalProperties|patternProperties|propertyNames|readOnly|writeOnly|deprecated)$/;

/** A schema with every schema that its `$ref` and `allOf` lead to, each once. */
export function listParts(spec: Spec, schemas: unknown[]): Schema[] {
  const parts = new Set<Schema>(schemas.filter(isObject));
  for (const { $ref, allOf = [] } of parts)
    for (const part of [$ref && lookUp(spec, $ref), ...allOf]) if (isObject(part)) parts.add(part);
  return [...parts];
}

/** What one part says, by subject. Keywords that limit the same thing, as `enum` and `const` do, share a subject. */
function listClaims(part: Schema): [subject: string, claim: unknown][] {
  const claims = Object.entries(part).filter(([key]) => LIMIT.test(key));
  const add = (subject: string, ...keywords: unknown[]) => {
    if (keywords.some((keyword) => keyword !== undefined)) claims.push([subject, keywords]);
  };
  add("type", readStatedTypes(part));
  add("nullable", part.nullable);
  add("values", readListedValues(part));
  add("minimum", part.minimum, part.exclusiveMinimum);
  add("maximum", part.maximum, part.exclusiveMaximum);
  add("choice", part.oneOf, part.anyOf);
  return claims;
}

/** Whether two of the given parts say different things about one subject, in themselves or in a field or item. */
export function partsClash(spec: Spec, parts: Schema[], depth = 0): boolean {
  if (parts.length < 2) return false;
  for (const claims of groupBy(parts.flatMap(listClaims), ([subject]) => subject).values())
    if (claims.length > 1 && new Set(claims.map(([, claim]) => canonical(claim))).size > 1) return true;
  if (depth >= MAX_DEPTH) return false;
  const fields = groupBy(
    parts.flatMap((part) => Object.entries(part.properties ?? {})),
    ([name]) => name,
  );
  const children = [...fields.values()].map((entries) => entries.map(([, field]) => field));
  return [...children, parts.flatMap((part) => part.items ?? [])].some(
    (schemas) => schemas.length > 1 && partsClash(spec, listParts(spec, schemas), depth + 1),
  );
}

/** Whether some option clashes with the keywords beside it, which Redoc merges over each option. */
export function optionsClash(spec: Spec, shared: Schema, options: SchemaOrBoolean[]): boolean {
  if (isOnlyWords(shared)) return false;
  // Redoc shows an option as nullable when the keywords beside it are, which is what their author means.
  const { nullable: _nullable, ...limits } = shared;
  return options.some((option) => partsClash(spec, listParts(spec, [limits, option])));
}
