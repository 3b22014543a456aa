import { asObject, isObject, type JsonObject, put, stringsIn } from "../../base/json.ts";
import type { Context, Rule } from "../rule.ts";

const COMPOSED = ["allOf", "oneOf", "anyOf", "$ref", "patternProperties", "unevaluatedProperties"];
const PART = /^(?:allOf|oneOf|anyOf|dependentSchemas|not|if|then|else)$/;

/** Swashbuckle may require `Id` of a closed object whose field is `id`. As written, no value could be valid. */
function matchCase(schema: JsonObject, missing: string[], context: Context): void {
  const fields = Object.keys(asObject(schema.properties));
  for (const name of missing) {
    const meant = fields.find((field) => field.toLowerCase() === name.toLowerCase());
    if (meant === undefined) continue;
    schema.required = [...new Set(stringsIn(schema.required).map((each) => (each === name ? meant : each)))];
    context.note(`The required field "${name}" was read as "${meant}".`, "required");
  }
}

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
      if (missing.length === 0) return;
      if (schema.additionalProperties === false && !schema.patternProperties) matchCase(schema, missing, context);
      if ((schema.additionalProperties ?? true) !== true) return;
      // The field may well be described by another part of the whole.
      if (COMPOSED.some((key) => key in schema) || context.path.slice(-2).some((key) => PART.test(String(key)))) return;
      for (const name of missing) {
        put(properties, name, {});
        context.note(`"${name}" is required but not described; it is listed with no type.`, "required");
      }
    },
  },
};
