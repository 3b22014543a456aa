import type { SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { type Meaning, readSchema, takeOption, withKeys } from "../../openapi/schema/meaning.ts";
import { findViolation } from "../../openapi/schema/validate.ts";

/** Options can lead back to their own choice, so no more choices than this are made for one value. */
const MAX_CHOICES = 8;

/** What a schema says about one value: of each choice, the option that the value fits is taken, or else the first. */
export function readSchemaFor(spec: Spec, schema: SchemaOrBoolean | undefined, value: unknown): Meaning {
  let meaning = readSchema(spec, schema);
  for (let made = 0; made < MAX_CHOICES; made++) {
    const [choice] = meaning.choices;
    const option =
      choice?.options.find((each) => !findViolation(spec, withKeys(choice, each), value)) ?? choice?.options[0];
    if (!choice || !option) break;
    meaning = takeOption(spec, meaning, choice, option);
  }
  return meaning;
}
