/** The one meaning of a schema: what it allows, in one form however it was written. */

import type { Schema, SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { valueText } from "../../base/big-integer.ts";
import { asObject, isObject, objectsIn, stringsIn } from "../../base/json.ts";
import { indexMapping, listSubtypes, listVariantKeys, requireKeys } from "./discriminator.ts";
import type { ValueLabel } from "./enum-labels.ts";
import { writeValueLabels } from "./enum-labels.ts";
import { flatten, isOnlyNull, isOnlyWords, listTypes, namedBy } from "./flatten.ts";
import { CONFLICTS, intersect } from "./intersect.ts";
import { classify, coversType, readListedValues, readStatedTypes } from "./values.ts";

/** One alternative of a choice. */
export interface Option {
  schema: SchemaOrBoolean;
  /** The values of the discriminator's property that select it. Empty without a discriminator. */
  keys: unknown[];
}

/** A `oneOf`, an `anyOf`, or the subtypes that a discriminator stands for, which count as a `oneOf`. */
export interface Choice {
  kind: "oneOf" | "anyOf";
  /** The name of the property that tells the options apart. */
  discriminator: string | undefined;
  /** Without the option `null`, which makes the value nullable instead. */
  options: Option[];
}

export interface Meaning {
  /** The merged keywords, without `$ref`, `allOf`, `oneOf` and `anyOf`. It may be the spec's own object. */
  keywords: Schema;
  /** Rules that hold as well, and that `keywords` has no room for: a second `pattern`, `not`, `if` or `contains`. */
  also: Schema[];
  /** Stated or implied, without `null`. Empty when any type will do, or when only `null` will. */
  types: string[];
  /** Whether the schema says that null is allowed, in any spelling. One that states no type allows it in silence. */
  nullable: boolean;
  /** What `enum` or `const` lists, without `null`. Absent when any value will do, and empty when only `null` will. */
  values: unknown[] | undefined;
  /** Every group of alternatives. A value must satisfy each group. */
  choices: Choice[];
  /** The keywords on which `allOf` parts contradict each other. `keywords` then has the later part's. */
  conflicts: string[];
  /** The refs that were followed, outermost first. */
  refs: string[];
}

/** A group as the spec has it. */
interface Group extends Pick<Schema, "discriminator"> {
  kind: Choice["kind"];
  options: SchemaOrBoolean[];
  /** Set when the options are a discriminator's subtypes. Even a single one stays an option, since Pet is not Cat. */
  areSubtypes?: true;
}

/** Takes the choice groups out of a flattened schema and its leftovers. */
function splitGroups(flat: Schema): { rest: Schema; groups: Group[] } {
  const groups = [flat, ...objectsIn(flat.allOf)].flatMap((part: Schema) =>
    (["oneOf", "anyOf"] as const).flatMap((kind) =>
      part[kind]?.length
        ? [
            {
              kind,
              options: part[kind],
              discriminator: kind === "anyOf" && part.oneOf ? undefined : part.discriminator,
            },
          ]
        : [],
    ),
  );
  const { oneOf: _oneOf, anyOf: _anyOf, discriminator: _discriminator, allOf, ...rest } = flat;
  const others = objectsIn(allOf).filter(({ oneOf, anyOf }) => !(oneOf ?? anyOf));
  return { rest: others.length > 0 ? { ...rest, allOf: others } : rest, groups };
}

/** The enum that a choice of constants amounts to, as in `oneOf: [{ const: 1, title: Low }, …]`, if it is one. */
function asEnum(options: SchemaOrBoolean[]): Schema | undefined {
  const labels = new Map<string, ValueLabel>();
  const values: unknown[] = [];
  const types = new Set<string>();
  for (const option of options) {
    const listed = isObject(option) ? readListedValues(option) : undefined;
    if (!isObject(option) || listed?.length !== 1) return undefined;
    const { const: _const, enum: _enum, type = classify(listed[0]), ...words } = option;
    if (!isOnlyWords(words) || labels.has(valueText(listed[0])) || !coversType([type].flat(), classify(listed[0])))
      return undefined;
    values.push(listed[0]);
    for (const name of [type].flat()) types.add(name);
    labels.set(valueText(listed[0]), { name: words.title, description: words.description });
  }
  const schema: Schema = { type: [...types], enum: values };
  writeValueLabels(schema, labels);
  return schema;
}

/** Whether a flattened schema's own keywords say yes to null, say no, or say nothing. */
function statesNull(schema: Schema): boolean | undefined {
  if (schema.nullable === true) return true;
  return readStatedTypes(schema)?.includes("null") ?? readListedValues(schema)?.includes(null);
}

const dropLeftovers = ({ allOf: _allOf, ...merged }: Schema): Schema => merged;

function toMeaning(flat: Schema, choices: Choice[], nullable: boolean, refs: Set<string>): Meaning {
  const types = listTypes(flat);
  const isNullType = flat.type !== undefined && types.length === 0;
  return {
    keywords: flat.allOf ? dropLeftovers(flat) : flat,
    also: objectsIn(flat.allOf),
    types,
    nullable,
    values: isNullType
      ? []
      : readListedValues(flat)?.filter(
          (value) => value !== null && (flat.type === undefined || coversType(types, classify(value))),
        ),
    choices,
    conflicts: stringsIn(flat[CONFLICTS]),
    refs: [...refs],
  };
}

/** What a schema allows. A choice with one real option, such as `anyOf: [X, null]`, is that option. */
export function readSchema(spec: Spec, written: SchemaOrBoolean | undefined): Meaning {
  const refs = new Set<string>();
  const flat = flatten(spec, written, refs);
  if (!(flat.oneOf ?? flat.anyOf ?? flat.discriminator)) return toMeaning(flat, [], statesNull(flat) === true, refs);

  const choices: Choice[] = [];
  /** What each part says about null. It is allowed when some part says so, and none says otherwise. */
  const votes = [statesNull(flat)];
  let merged: Schema = {};
  const pending: Group[] = [];
  /** Merges a schema in, and queues its choices. What is merged already keeps its words, such as its description. */
  const absorb = (part: Schema) => {
    const { rest, groups } = splitGroups(part);
    merged = intersect(rest, merged);
    const { discriminator } = part;
    if (discriminator && !part.oneOf && !part.anyOf)
      pending.push({
        kind: "oneOf",
        discriminator,
        areSubtypes: true,
        options: listSubtypes(spec, discriminator, [...refs]),
      });
    pending.push(...groups);
  };
  absorb(flat);

  for (const { kind, discriminator, areSubtypes, options: all } of pending) {
    const mapping = discriminator && indexMapping(discriminator);
    const findKeys = (option: SchemaOrBoolean) =>
      discriminator ? listVariantKeys(spec, discriminator, option, mapping) : [];
    const fixKeys = (option: SchemaOrBoolean) => {
      const keys = findKeys(option);
      if (discriminator && keys.length > 0) merged = intersect(merged, requireKeys(discriminator.propertyName, keys));
    };
    // Cat extends Pet, and Pet is one of Cat and Dog. Reached through Cat, that choice is made already.
    const entered = [...refs].flatMap((ref) => all.filter((option) => asObject(option).$ref === ref))[0];
    if (entered !== undefined) fixKeys(entered);
    else if (all.length > 0) {
      const options = all.filter((option) => !isOnlyNull(flatten(spec, option)));
      const [only] = options;
      const optionVotes = all.map((option) => statesNull(flatten(spec, option)));
      votes.push(optionVotes.includes(true) || (optionVotes.includes(undefined) ? undefined : false));
      const listed = only === undefined ? { type: "null" } : asEnum(options);
      if (listed) merged = intersect(listed, merged);
      else if (only !== undefined && options.length === 1 && !areSubtypes) {
        absorb(flatten(spec, only, refs));
        fixKeys(only);
      } else
        choices.push({
          kind,
          discriminator: discriminator?.propertyName,
          options: options.map((schema) => ({ schema, keys: findKeys(schema) })),
        });
    }
  }
  return toMeaning(merged, choices, flat.nullable === true || (votes.includes(true) && !votes.includes(false)), refs);
}

/** An option's name for a reader: its discriminator's keys, else its schema's name, else its title. */
export const nameOption = ({ schema, keys }: Option): string | undefined =>
  keys.map(valueText).join(", ") || (namedBy(schema) ?? (isObject(schema) ? schema.title : undefined));

/** An option's schema, with the discriminator's property held to that option's keys. */
export const withKeys = ({ discriminator }: Choice, { schema, keys }: Option): SchemaOrBoolean =>
  discriminator === undefined || keys.length === 0 ? schema : { allOf: [schema, requireKeys(discriminator, keys)] };

/** What a schema allows once one option of one of its choices is taken. Its other choices stay open. */
export function takeOption(spec: Spec, meaning: Meaning, choice: Choice, option: Option): Meaning {
  const taken = readSchema(spec, { allOf: [meaning.keywords, ...meaning.also, withKeys(choice, option)] });
  const others = meaning.choices.filter((other) => other !== choice);
  return { ...taken, choices: [...others, ...taken.choices], refs: [...new Set([...meaning.refs, ...taken.refs])] };
}

/** Whether a schema allows no value at all, as `false` and `not: {}` do. */
export const allowsNothing = ({ keywords, also }: Meaning): boolean =>
  [keywords, ...also].some(({ not }) => not !== undefined && isOnlyWords(not));

/** Whether a value is a file's bytes, in any version's spelling. A JSON text in a string, or base64, is not. */
export function isFile({
  keywords: { format, contentMediaType, contentEncoding, contentSchema },
  types,
}: Meaning): boolean {
  if (types.some((type) => type !== "string")) return false;
  if (format === "binary" || format === "file" || contentEncoding === "binary") return true;
  return (
    contentMediaType !== undefined &&
    contentEncoding === undefined &&
    contentSchema === undefined &&
    format === undefined &&
    contentMediaType !== "application/json"
  );
}
