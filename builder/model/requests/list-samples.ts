import type { Samples } from "../../../site/data/driver-hints.ts";
import type { SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { asObject, freeName, put } from "../../base/json.ts";
import { type Choice, nameOption, readSchema, withKeys } from "../../openapi/schema/meaning.ts";
import { findViolation, type Travel } from "../../openapi/schema/validate.ts";
import { sampleSchema } from "./sample-value.ts";
import { findOwner, type Naming, UNNAMED } from "./values/naming.ts";

/** A body that is a choice gets a sample for each of its first options, up to this many. */
const MAX_SAMPLES = 12;

const toGroup = (choice: Choice) => ({ [choice.kind]: choice.options.map((option) => withKeys(choice, option)) });

function sampleOptions(spec: Spec, schema: SchemaOrBoolean, travel: Travel, naming: Naming): Samples {
  const { keywords, also, choices, refs } = readSchema(spec, schema);
  const [choice, ...others] = (keywords.example ?? keywords.examples) === undefined ? choices : [];
  const samples: Samples = {};
  const optionNaming = { name: "", owner: findOwner(asObject(schema).$ref ? UNNAMED : naming, refs) };
  for (const [index, option] of choice?.options.slice(0, MAX_SAMPLES).entries() ?? []) {
    const taken = { allOf: [keywords, ...also, ...others.map(toGroup), withKeys(choice as Choice, option)] };
    const value = sampleSchema(spec, taken, travel, optionNaming);
    if (value === undefined || findViolation(spec, schema, value, travel)) continue;
    const name = freeName(nameOption(option) ?? `Option ${index + 1}`, (other) => Object.hasOwn(samples, other));
    put(samples, name, value);
  }
  return Object.keys(samples).length > 0 ? samples : { "": sampleSchema(spec, schema, travel, naming) };
}

/** The samples of named schemas, which many bodies share, by direction and ref. */
const shared = new WeakMap<Spec, Map<string, Samples>>();

/** A sample for each option of a schema's first choice, or else just one. */
export function listSamples(spec: Spec, schema: SchemaOrBoolean, travel: Travel, naming = UNNAMED): Samples {
  const { $ref, ...beside } = asObject(schema);
  if (!$ref || Object.keys(beside).length > 0 || naming.name) return sampleOptions(spec, schema, travel, naming);
  const known = shared.get(spec) ?? new Map<string, Samples>();
  const key = `${travel} ${$ref}`;
  const samples = known.get(key) ?? sampleOptions(spec, schema, travel, UNNAMED);
  shared.set(spec, known.set(key, samples));
  return { ...samples };
}
