import { asObject, isObject, type JsonObject, take } from "../../base/json.ts";
import { readMinorVersion } from "../../openapi/spec-version.ts";
import type { Context, Rule } from "../rule.ts";

function fromList(schema: JsonObject, list: unknown[], context: Context): void {
  const { additionalItems } = take(schema, ["additionalItems"]);
  if (list.length <= 1) schema.items = list[0] ?? {};
  else if (readMinorVersion(context.root) === 0) schema.items = { anyOf: list };
  else {
    schema.prefixItems = list;
    if (additionalItems === undefined) delete schema.items;
    else schema.items = additionalItems;
  }
  context.note('"items" is a list, and was made a schema.', "items");
}

/** Gives every array one `items` schema. */
export const arrayItems: Rule = {
  id: "array-items",
  summary: "array items put right",
  stage: "shape",
  visit: {
    schema(schema, context) {
      if (Array.isArray(schema.items)) fromList(schema, schema.items, context);
      if (schema.type !== "array") return;
      const properties = asObject(schema.properties);
      const isVague = schema.items === undefined || (isObject(schema.items) && Object.keys(schema.items).length === 0);
      if (isVague && Object.keys(properties).length > 0) {
        const described = take(schema, ["properties", "required"]);
        schema.items = Object.keys(properties).join() === "items" ? properties.items : { type: "object", ...described };
        context.note('The array describes its items under "properties"; they were moved to "items".', "properties");
        context.again();
      } else if (
        schema.items === undefined &&
        !["prefixItems", "unevaluatedItems", "$ref", "allOf", "oneOf", "anyOf"].some((key) => key in schema)
      ) {
        schema.items = {};
        context.note('The array has no "items", so its items may be anything.');
      }
    },
  },
};
