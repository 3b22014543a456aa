/** One version's schema in a comparison. Equal schemas share one `Side`, so each pair is compared once and loops end. */

import type { Schema, SchemaOrBoolean, Spec } from "../../../../site/data/openapi.ts";
import { isObject } from "../../../base/json.ts";
import { allowsNothing, type Meaning, readSchema } from "../../../openapi/schema/meaning.ts";
import { findViolation } from "../../../openapi/schema/validate.ts";
import { canonical, coversType } from "../../../openapi/schema/values.ts";

export interface Side {
  spec: Spec;
  meaning: Meaning;
  /** Absent for one option of a choice, whose `null` and discriminator are compared with the whole. */
  written: SchemaOrBoolean | undefined;
  /** The schema as written, and each option that was taken. */
  parts: SchemaOrBoolean[];
  /** The choices that were made on the way here, as text, so that a choice which holds itself is made once. */
  made: string[];
  /** Reads another schema of the same spec. */
  read(schema: SchemaOrBoolean | undefined): Side;
}

const ALL_TYPES = ["array", "boolean", "number", "object", "string"];

/** Gives a function that reads the schemas of a spec. */
export function sideReader(spec: Spec): Side["read"] {
  const byObject = new Map<unknown, Side>();
  const byText = new Map<string, Side>();
  /** Merging wraps fields in ever more `allOf`s as a schema recurs, so those are known by their distinct parts. */
  const listParts = (schema: SchemaOrBoolean): SchemaOrBoolean[] =>
    isObject(schema) && schema.allOf && Object.keys(schema).length === 1
      ? [...new Set(schema.allOf.flatMap(listParts))]
      : [schema];

  function read(written: SchemaOrBoolean = true): Side {
    const known = byObject.get(written);
    if (known) return known;
    const isShared = isObject(written) && (written.$ref ?? written.allOf) !== undefined;
    const text = isShared ? [...new Set(listParts(written).map((part) => JSON.stringify(part)))].join() : "";
    const side = byText.get(text) ?? {
      spec,
      meaning: readSchema(spec, written),
      written,
      parts: [written],
      made: [],
      read,
    };
    if (isShared) byText.set(text, side);
    byObject.set(written, side);
    return side;
  }
  return read;
}

/** A side as one schema. */
export const toSchema = ({ written, meaning: { keywords, also, choices } }: Side): SchemaOrBoolean =>
  written ?? {
    allOf: [
      keywords,
      ...also,
      ...choices.map(({ kind, options }): Schema => ({ [kind]: options.map(({ schema }) => schema) })),
    ],
  };

/** Whether a side allows a value. */
export const allows = (side: Side, value: unknown): boolean => !findViolation(side.spec, toSchema(side), value);

/** The types that a side really allows, without `null`. `properties` alone rules no type out. */
export function listAllowedTypes({ meaning }: Side): string[] {
  if (allowsNothing(meaning) || meaning.values?.length === 0) return [];
  if (meaning.keywords.type === undefined) return ALL_TYPES;
  return meaning.types.filter((type) => type !== "integer" || !meaning.types.includes("number")).sort();
}

/** Whether one list of types has room for all of another. */
export const coversTypes = (wide: string[], narrow = ALL_TYPES): boolean =>
  narrow.every((type) => coversType(wide, type));

/** The types that two sides both allow. */
export function listCommonTypes(a: Side, b: Side): string[] {
  const [left, right] = [listAllowedTypes(a), listAllowedTypes(b)];
  return [...new Set([...left, ...right])].filter((type) => coversType(left, type) && coversType(right, type));
}

function listCandidates(side: Side, depth: number): unknown[] | undefined {
  const { values, choices, types } = side.meaning;
  if (values ?? allowsNothing(side.meaning)) return values ?? [];
  if (types.join() === "boolean") return [true, false];
  const listed: unknown[][] = [];
  for (const { schema } of depth < 2 ? (choices[0]?.options ?? []) : []) {
    const found = listCandidates(side.read(schema), depth + 1);
    if (!found) return undefined;
    listed.push(found);
  }
  return listed.length > 0 ? listed.flat() : undefined;
}

/** Every value but `null` that a side may allow, if they can be listed: an enum, a boolean, or a choice of those. */
export function listValues(side: Side): unknown[] | undefined {
  const candidates = listCandidates(side, 0);
  return candidates && [...new Map(candidates.map((value) => [canonical(value), value])).values()];
}

/** A keyword's values: that of the merged schema, and any second one that `allOf` brought. */
export const listRules = ({ meaning }: Side, key: string): Schema[] =>
  [meaning.keywords, ...meaning.also].filter((rule) => rule[key] !== undefined);
