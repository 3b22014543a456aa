/** What a discriminator says: which value of its property stands for which schema. */

import type { Schema, SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { valueText } from "../../base/big-integer.ts";
import { asList, asObject, groupBy, objectsIn, own } from "../../base/json.ts";
import { lookUp, parseSchemaName, schemaRef } from "../pointer.ts";
import { subtypes, targetRef } from "../refs.ts";
import { flatten, listTypes, namedBy } from "./flatten.ts";
import { readListedValues } from "./values.ts";

type Discriminator = NonNullable<Schema["discriminator"]>;

const listMapped = ({ mapping = {} }: Discriminator) =>
  Object.entries(mapping).map(([key, target]) => ({ key, name: parseSchemaName(targetRef(String(target))) }));

/** A discriminator's mapping by the name of each schema in it. */
export const indexMapping = (discriminator: Discriminator) => groupBy(listMapped(discriminator), ({ name }) => name);

/**
 * The values of the discriminator's property that select a variant: its keys in the mapping, else the values that its
 * own property lists, else its schema's name. Each has the property's type, so the key "1" may give the number 1.
 */
export function listVariantKeys(
  spec: Spec,
  discriminator: Discriminator,
  variant: SchemaOrBoolean,
  mapping = indexMapping(discriminator),
): unknown[] {
  const name =
    namedBy(variant) ??
    objectsIn(asObject(variant).allOf)
      .map(namedBy)
      .find((part) => part !== undefined && mapping.has(part));
  const property = flatten(spec, own(flatten(spec, variant).properties, discriminator.propertyName));
  const listed = readListedValues(property);
  const mapped = name === undefined ? [] : (mapping.get(name) ?? []).map(({ key }) => key);
  const keys = mapped.length > 0 ? mapped : name === undefined ? [] : [name];
  if (listed) {
    const allowed = listed.filter((value) => keys.includes(valueText(value)));
    return allowed.length > 0 ? allowed : listed.filter((value) => value !== null);
  }
  const isText = !/^(?:integer|number|boolean)$/.test(listTypes(property).join());
  return keys.map((key) => (!isText && /^(?:0|-?[1-9]\d*|true|false)$/.test(key) ? JSON.parse(key) : key));
}

/**
 * The variants of a discriminator that has no `oneOf` beside it: the schemas in its mapping, and those that extend
 * its own through `allOf`. `refs` are the refs that led to the discriminator, among them its own schema's.
 */
export function listSubtypes(spec: Spec, discriminator: Discriminator, refs: string[]): Schema[] {
  const holds = (part: unknown) => asObject(part).discriminator === discriminator;
  const owner = refs.find((ref) => [lookUp(spec, ref), ...asList(asObject(lookUp(spec, ref)).allOf)].some(holds));
  const mapped = listMapped(discriminator).flatMap(({ name }) => name ?? []);
  const extending = subtypes(spec.components?.schemas ?? {}).get(parseSchemaName(owner ?? "") ?? "") ?? [];
  // A schema that is not mapped, but that a mapped one extends, is only a step on the way, as Mammal is to Cat.
  const steps = new Set(
    mapped.flatMap((name) => objectsIn(asObject(own(spec.components?.schemas, name)).allOf).map(namedBy)),
  );
  return [...new Set([...mapped, ...extending.filter((name) => !steps.has(name))])]
    .filter((name) => own(spec.components?.schemas, name) !== undefined && name !== parseSchemaName(owner ?? ""))
    .map((name) => ({ $ref: schemaRef(name) }));
}

/** A schema that requires the discriminator's property to be one of a variant's keys. */
export const requireKeys = (property: string, keys: unknown[]): Schema => ({
  required: [property],
  properties: Object.fromEntries([[property, { enum: keys }]]),
});
