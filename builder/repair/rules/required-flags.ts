import { asList, asObject, isObject } from "../../base/json.ts";
import type { Rule } from "../rule.ts";
import { toFlag } from "./value-types.ts";

/** Moves `required: true` from a property into its object's `required` list, where OpenAPI looks for it. */
export const requiredFlags: Rule = {
  id: "required-flags",
  summary: "required flags moved to their object",
  stage: "shape",
  essential: true,
  visit: {
    schema(schema, context) {
      if (schema.required !== undefined && toFlag(schema.required) !== undefined) {
        delete schema.required;
        context.note('A schema that is no property cannot be "required"; the flag was removed.', "required");
      }
      const { properties } = schema;
      if (!isObject(properties)) return;
      for (const name in properties) {
        const property = properties[name];
        const flag = isObject(property) && property.required !== undefined ? toFlag(property.required) : undefined;
        if (flag === undefined) continue;
        delete asObject(property).required;
        if (flag) schema.required = [...new Set([...asList(schema.required), name])];
        context.note(`The "required" flag of "${name}" was moved to its object.`, "properties", name, "required");
      }
    },
  },
};
