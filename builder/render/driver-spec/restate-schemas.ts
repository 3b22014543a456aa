/** Rewrites the schemas that a driver would misread. The rest stay as written, so slices stay small and refs stay links. */
import type { Schema, Spec } from "../../../site/data/openapi.ts";
import { valueText } from "../../base/big-integer.ts";
import { asObject, isObject, type JsonObject, own, put, replaceContents } from "../../base/json.ts";
import { schemaRef } from "../../openapi/pointer.ts";
import { targetRef } from "../../openapi/refs.ts";
import { isOnlyNull, isOnlyWords } from "../../openapi/schema/flatten.ts";
import { type Meaning, type Option, readSchema } from "../../openapi/schema/meaning.ts";
import { walk } from "../../openapi/walk.ts";
import { listParts, optionsClash, partsClash } from "./clashes.ts";
import { writeMeaning } from "./write-meaning.ts";

/** Merging two recursive schemas never ends, so rewrites inside a rewrite stop at this depth, or at this number. */
const NESTED = { depth: 6, rewrites: 400 };

/** Redoc's list of variants shows only refs, and none of the fields beside the discriminator unless they inherit them. */
function suitsDiscriminatorList(source: Spec, schema: Schema, { keywords, choices, refs }: Meaning): boolean {
  const [choice] = choices;
  if (!choice || choices.length > 1 || !schema.discriminator) return false;
  return choice.options.every(({ schema: option, keys }) => {
    if (!isObject(option) || option.$ref === undefined || keys.length === 0) return false;
    const parts = listParts(source, [option]);
    const inherits = parts.some(({ $ref }) => $ref !== undefined && $ref === refs[0]);
    const key = choice.discriminator ?? "";
    const declaresKey =
      parts.some(({ properties }) => own(properties, key)) && parts.some(({ required }) => required?.includes(key));
    return declaresKey && (inherits || (!keywords.properties && !keywords.required));
  });
}

/** Spells out each variant's keys. Redoc would name a variant after its schema, and cannot follow a bare name. */
function completeMapping(discriminator: JsonObject, options: Option[]): void {
  const mapping: JsonObject = {};
  for (const [key, target] of Object.entries(asObject(discriminator.mapping)))
    put(mapping, key, targetRef(String(target)));
  for (const { schema, keys } of options) for (const key of keys) put(mapping, valueText(key), asObject(schema).$ref);
  discriminator.mapping = mapping;
}

/** Whether a schema only gives words to another, as `{ $ref, description }` does. */
function isWrapper({ $ref, allOf = [], ...rest }: Schema): boolean {
  const parts = allOf.filter((part) => !isOnlyWords(part));
  return isOnlyWords(rest) && parts.length + Number($ref !== undefined) === 1;
}

/** Whether a schema that has or inherits a discriminator can stay as it is. If so, its mapping is completed. */
function keepDiscriminator(source: Spec, schema: Schema, meaning: Meaning): boolean {
  const { discriminator } = schema;
  const [choice] = meaning.choices;
  // A component that is only another name for a choice stays a link to it.
  if (!discriminator) return choice !== undefined && isWrapper(schema);
  if (!choice || !suitsDiscriminatorList(source, schema, meaning)) return false;
  completeMapping(discriminator, choice.options);
  return true;
}

/** The meaning of a schema that a driver would misread. `name` is set for a component, which may be a subtype. */
function findMisread(source: Spec, schema: Schema, name: string | undefined): Meaning | undefined {
  const { oneOf, anyOf, discriminator } = schema;
  const options = oneOf ?? anyOf;
  const isMerged = schema.allOf !== undefined || (schema.$ref !== undefined && Object.keys(schema).length > 1);
  if (!isMerged && !options && !discriminator) return undefined;
  const read = () => readSchema(source, name === undefined ? schema : { $ref: schemaRef(name) });
  const parts = isMerged ? listParts(source, [schema]) : [schema];

  if (parts.some((part) => part.discriminator) && (name !== undefined || !isWrapper(schema))) {
    const meaning = read();
    return keepDiscriminator(source, schema, meaning) && !partsClash(source, parts) ? undefined : meaning;
  }
  if (isWrapper(schema) && !partsClash(source, parts.slice(0, 2))) return undefined;
  if ((oneOf && anyOf) || partsClash(source, parts)) return read();
  if (!options) {
    // Redoc lifts a choice out of an allOf, and then names each option after the first part that has a title.
    return !isWrapper(schema) && parts.some((part) => part.oneOf ?? part.anyOf) ? read() : undefined;
  }
  const { oneOf: _oneOf, anyOf: _anyOf, discriminator: _discriminator, ...shared } = schema;
  if (optionsClash(source, shared, options)) return read();
  if (options.some((option) => asObject(option).$ref !== undefined)) return undefined;
  // `anyOf: [X, null]` is a nullable X, and a choice of constants is an enum. Try-it has the right input for those.
  const meaning = read();
  return meaning.choices.length === 0 && meaning.refs.length <= Number(name !== undefined) ? meaning : undefined;
}

/** Gives the option `null` the spelling that the drivers know. They show `{ nullable: true }` as any value. */
function spellNullOptions({ oneOf, anyOf }: Schema): void {
  for (const option of oneOf ?? anyOf ?? [])
    if (isObject(option) && option.type === undefined && isOnlyNull(option))
      replaceContents(option, [["type", "null"]]);
}

/** Rewrites the misread schemas of `copy`, in place. Refs are read in `source`, the spec that it is a copy of. */
export function restateSchemas(copy: Spec, source: Spec): void {
  let rewrites = 0;
  const restate = (schema: Schema, name: string | undefined, depth: number): boolean => {
    const meaning = findMisread(source, schema, name);
    if (meaning) replaceContents(schema, Object.entries(writeMeaning(source, meaning)));
    spellNullOptions(schema);
    if (!meaning) return true;
    rewrites = depth === 0 ? 0 : rewrites + 1;
    walk(schema, "schema", (node, kind) => {
      if (depth >= NESTED.depth || rewrites >= NESTED.rewrites) return false;
      return node === schema || kind !== "schema" || restate(node, undefined, depth + 1);
    });
    return false;
  };
  walk(copy, "root", (node, kind, path) => {
    const isComponent = path.length === 3 && path[0] === "components";
    return kind !== "schema" || restate(node, isComponent ? String(path[2]) : undefined, 0);
  });
}
