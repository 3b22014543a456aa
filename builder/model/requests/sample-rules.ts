/** Whether the rule `believable-samples` is on. It is kept by spec, since the spec is all that a sampler is handed. */
import type { Spec } from "../../../../site/data/openapi.ts";
import type { Reading } from "../../reading.ts";

const turnedOff = new WeakSet<Spec>();

/** Makes a spec's samples follow a model's rules. */
export function setSampleRule(spec: Spec, { rules }: Reading): void {
  if (rules["believable-samples"] === false) turnedOff.add(spec);
  else turnedOff.delete(spec);
}

/** Whether a spec's samples fit their names. If not, they are `"string"` and 0. */
export const wantsBelievable = (spec: Spec): boolean => !turnedOff.has(spec);
