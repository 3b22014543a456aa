/** The rules that shape samples. They are kept by spec, since the spec is all that a sampler is handed. */
import type { Spec } from "../../../site/data/openapi.ts";
import type { Reading } from "../reading.ts";

const readings = new WeakMap<Spec, Reading>();

/** Makes a spec's samples follow a model's rules. */
export function setSampleRules(spec: Spec, reading: Reading): void {
  readings.set(spec, reading);
}

/** Whether a spec's samples fit their names. If not, they are `"string"` and 0. */
export const wantsBelievable = (spec: Spec): boolean => readings.get(spec)?.rules["believable-samples"] !== false;

/** Whether a spec's samples say where PHP reads a request otherwise than OpenAPI does. */
export function wantsPhpNotes(spec: Spec): boolean {
  const reading = readings.get(spec);
  return reading?.isPhp === true && reading.rules["php-notes"] !== false;
}
