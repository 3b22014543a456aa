import type { Badge } from "./badges.ts";
import type { Part } from "./field-parts.ts";
import type { Fact, Flag, LabelledValue } from "./value-facts.ts";

/** One row of a schema, with the rows below it. Pages share their rows, so a field is never changed once it is made. */
export interface Field extends Pick<Part, "role" | "name" | "code"> {
  /** `string`, `array of`, `one of`. When there is a `schema`, its name follows this. Empty in a rule that names none. */
  type: string;
  /** The named schema that the value, or each of its items, is. */
  schema?: string | undefined;
  flags: Flag[];
  badges?: Badge[] | undefined;
  facts: Fact[];
  /** The allowed values, when the spec names or describes them. Otherwise they are a fact. */
  values?: LabelledValue[] | undefined;
  description?: string | undefined;
  children: Field[];
  /** How many children are left to the named schema's own page. */
  more?: number | undefined;
  /** Set when the children are only those of the named schema, and so are on its own page too. */
  isRepeat?: true | undefined;
}
