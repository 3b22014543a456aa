/**
 * Finds the schemas of a spec that are written alike, so that work done for one serves them all. Scanners write the
 * same object out under every response: of the 116,000 fields on GitHub's pages, only 5,400 differ.
 */

import type { SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { oncePer } from "../../base/once.ts";

interface Index {
  byText: Map<string, SchemaOrBoolean>;
  /** Spares the writing of a schema as text when it is asked about again. */
  byObject: Map<object, SchemaOrBoolean>;
}

const getIndex = oncePer<Spec, Index>(() => ({ byText: new Map(), byObject: new Map() }));

/**
 * One object that stands for all schemas with the same JSON, for use as a cache's key. It is the first that was asked
 * about, so it must never change. For a schema that may change later, give `keep`, which makes the copy to hold on to.
 */
export function findAlike(
  spec: Spec,
  schema: SchemaOrBoolean,
  keep?: (schema: SchemaOrBoolean) => SchemaOrBoolean,
): SchemaOrBoolean {
  if (typeof schema !== "object" || schema === null) return schema;
  const index = getIndex(spec);
  const known = index.byObject.get(schema);
  if (known) return known;
  const text = JSON.stringify(schema);
  let alike = index.byText.get(text);
  if (!alike) {
    alike = keep ? keep(schema) : schema;
    index.byText.set(text, alike);
  }
  if (!keep) index.byObject.set(schema, alike);
  return alike;
}
