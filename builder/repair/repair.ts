import type { Spec } from "../../site/data/openapi.ts";
import type { Problem } from "../problem.ts";
import type { JsonObject } from "../spec/json.ts";
import { applyRules } from "./apply-rules.ts";
import { deepRefs } from "./rules/deep-refs.ts";
import { swagger2 } from "./rules/swagger-2.ts";

/** Turns any scanner's output into OpenAPI 3, in place. */
export function repair(spec: JsonObject, file: string, problems: Problem[]): Spec {
  for (const finding of applyRules(spec, [deepRefs, swagger2])) problems.push({ ...finding, file });
  return spec as Spec;
}
