import type { Rule } from "../rule.ts";
import { fromSwagger } from "../swagger/convert.ts";

/** Converts Swagger 2.0: a whole file, or the forms of it that scanners leave in a 3.x file. */
export const swagger2: Rule = {
  id: "swagger-2",
  summary: "Swagger 2.0 forms converted",
  stage: "meaning",
  essential: true,
  visit: fromSwagger,
};
