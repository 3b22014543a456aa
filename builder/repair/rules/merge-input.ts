import { asObject, replaceContents, stringsIn } from "../../base/json.ts";
import type { Rule } from "../rule.ts";

const rename = (name: string) =>
  name.replace(/^merge_input(?=\[)|^\[merge_input\]/, "*").replaceAll("[merge_input]", "[*]");

/** Reads g4t's `tags[merge_input]` as the rule name that it was made from, `tags.*`. */
export const mergeInput: Rule = {
  id: "merge-input",
  summary: "[merge_input] read as a list's items",
  stage: "meaning",
  visit: {
    schema(schema, context) {
      const entries = Object.entries(asObject(schema.properties));
      if (entries.every(([name]) => rename(name) === name)) return;
      replaceContents(
        asObject(schema.properties),
        entries.map(([name, property]) => [rename(name), property]),
      );
      if (schema.required) schema.required = stringsIn(schema.required).map(rename);
      context.note("A name with g4t's mark for any item was read as a list's items.", "properties");
    },
    parameter(parameter, context) {
      if (typeof parameter.name !== "string" || rename(parameter.name) === parameter.name) return;
      parameter.name = rename(parameter.name);
      context.note("A name with g4t's mark for any item was read as a list's items.", "name");
    },
  },
};
