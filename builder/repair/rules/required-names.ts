import { isObject, put, stringsIn } from "../../base/json.ts";
import type { Rule } from "../rule.ts";

const COMPOSED = ["allOf", "oneOf", "anyOf", "$ref", "patternProperties", "unevaluatedProperties"];
const PART = /^(?:allOf|oneOf|anyOf|dependentSchemas|not|if|then|else)$/;

/** Lists a field that `required` names and `properties` lacks, which the drivers would otherwise not show. */
export const requiredNames: Rule = {
  id: "required-names",
  summary: "required fields with no schema listed",
  stage: "meaning",
  visit: {
    schema(schema, context) {
      const { properties } = schema;
      if (!isObject(properties)) return;
      const missing = stringsIn(schema.required).filter((name) => !Object.hasOwn(properties, name));
      if (missing.length === 0 || (schema.additionalProperties ?? true) !== true) return;
      // The field may well be described by another part of the whole.
      if (COMPOSED.some((key) => key in schema) || context.path.slice(-2).some((key) => PART.test(String(key)))) return;
      for (const name of missing) {
        put(properties, name, {});
        context.note(`"${name}" is required but not described; it is listed with no type.`, "required");
      }
    },
  },
};
