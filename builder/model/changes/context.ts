/** What the comparers of an operation's parts share. */

import type { Spec } from "../../../site/data/openapi.ts";
import type { Direction } from "./risk.ts";
import type { SchemaComparer } from "./schemas/compare-schemas.ts";

/** A request or a response, between two versions. */
export interface Context {
  specs: [Spec, Spec];
  direction: Direction;
  compare: SchemaComparer;
}
