/** What the parts of the sampler share. */

import type { SchemaOrBoolean, Spec } from "../../../../site/data/openapi.ts";
import type { Meaning } from "../../../openapi/schema/meaning.ts";
import type { Travel } from "../../../openapi/schema/validate.ts";
import { readAlike } from "../../read-once.ts";
import type { Naming } from "./naming.ts";

/** A value, and whether its schema allows it. An invalid one is the best that could be made. */
export interface Made {
  value: unknown;
  valid: boolean;
  /** Whether the value is null only because no other valid one could be made. */
  isStandIn?: boolean;
}

/** One place in a sample that is being made. */
export interface SamplePlace {
  spec: Spec;
  travel: Travel;
  meaning: Meaning;
  naming: Naming;
  /** 0 for the usual value, 1 for the next one that differs, and so on: for the items of a `uniqueItems` list. */
  serial: number;
  /** The discriminators' properties. They are sent even if marked read-only, since the server picks the variant by them. */
  selectors: string[];
  /** Whether there is still room for what is optional. */
  hasRoom(): boolean;
  /** Whether the schema at this place allows a value. */
  accepts(value: unknown): boolean;
  /** Makes a field, which has a name, or an item. */
  makeChild(schema: SchemaOrBoolean | undefined, serial?: number, name?: string): Made;
}

/** Whether a field is left out of a request, or of a response. */
export const staysBehind = (spec: Spec, field: SchemaOrBoolean | undefined, travel: Travel): boolean =>
  readAlike(spec, field ?? true).meaning.keywords[travel === "request" ? "readOnly" : "writeOnly"] === true;
