/** The values that were made for a spec's schemas, since most places in a large spec repeat an earlier one. */
import type { SchemaOrBoolean, Spec } from "../../../../site/data/openapi.ts";
import { getOrMake, oncePer } from "../../../base/once.ts";
import type { Made } from "./place.ts";

/** A value, with how many values were made on the way to it. Those count towards a sample's limits at each use. */
export interface Remembered {
  made: Made;
  cost: number;
  /** The refs that were followed on the way. Inside one of those schemas, the value would be another. */
  refs: string[];
}

const getAll = oncePer<Spec, Map<SchemaOrBoolean, Map<string, Remembered>>>(() => new Map());

/** What was made for a schema from `findAlike`, by the circumstances in which it was made. */
export function listMadeBefore(spec: Spec, alike: SchemaOrBoolean): Map<string, Remembered> {
  return getOrMake(getAll(spec), alike, () => new Map());
}
