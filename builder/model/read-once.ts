/** Reads a schema for the pages, remembering the readings that are slow. A model's spec does not change. */

import type { SchemaOrBoolean, Spec } from "../../site/data/openapi.ts";
import { isObject } from "../base/json.ts";
import { type Meaning, readSchema } from "../openapi/schema/meaning.ts";
import { type Inside, readInside } from "./field-parts.ts";

interface Reading {
  meaning: Meaning;
  inside: Inside;
}

const readings = new WeakMap<Spec, Map<unknown, Reading>>();

/**
 * A schema's meaning and what is inside it. Do not change either. Reading a discriminator, or one of its variants,
 * looks at all the variants, so a family of 400 would otherwise cost 160,000 steps on each page that shows it.
 */
export function readOnce(spec: Spec, schema: SchemaOrBoolean): Reading {
  const known = readings.get(spec) ?? new Map<unknown, Reading>();
  readings.set(spec, known);
  const isRef = isObject(schema) && schema.$ref !== undefined && Object.keys(schema).length === 1;
  const key = isRef ? schema.$ref : schema;
  const found = known.get(key);
  if (found) return found;
  const meaning = readSchema(spec, schema);
  const reading = { meaning, inside: readInside(meaning) };
  if (meaning.refs.length + meaning.choices.length > 0) known.set(key, reading);
  return reading;
}
