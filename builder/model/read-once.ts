/** Reads a schema for the pages, remembering the readings that are slow. A model's spec does not change. */

import type { SchemaOrBoolean, Spec } from "../../site/data/openapi.ts";
import { isObject } from "../base/json.ts";
import { getOrMake, oncePer } from "../base/once.ts";
import { findAlike } from "../openapi/schema/alike.ts";
import { type Meaning, readSchema } from "../openapi/schema/meaning.ts";
import { type Inside, readInside } from "./field-parts.ts";

interface Reading {
  meaning: Meaning;
  inside: Inside;
}

const getReadings = oncePer<Spec, Map<unknown, Reading>>(() => new Map());

/**
 * A schema's meaning and what is inside it. Do not change either. Reading a discriminator, or one of its variants,
 * looks at all the variants, so a family of 400 would otherwise cost 160,000 steps on each page that shows it.
 */
export function readOnce(spec: Spec, schema: SchemaOrBoolean): Reading {
  const known = getReadings(spec);
  const isRef = isObject(schema) && schema.$ref !== undefined && Object.keys(schema).length === 1;
  const key = isRef ? schema.$ref : schema;
  const found = known.get(key);
  if (found) return found;
  const meaning = readSchema(spec, schema);
  const reading = { meaning, inside: readInside(meaning) };
  if (meaning.refs.length + meaning.choices.length > 0) known.set(key, reading);
  return reading;
}

const getSharedReadings = oncePer<Spec, Map<SchemaOrBoolean, Reading>>(() => new Map());

/** One reading for all schemas that are written alike. Its parts may therefore be another schema's objects. */
export function readAlike(spec: Spec, schema: SchemaOrBoolean): Reading {
  const alike = findAlike(spec, schema);
  return getOrMake(getSharedReadings(spec), alike, () => readOnce(spec, alike));
}
