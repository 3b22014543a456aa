import { isNumeric } from "../../base/big-integer.ts";
import type { Rule } from "../rule.ts";
import { toFlag, toNumber } from "./value-types.ts";

const CONVERT = new Map<unknown, (value: string) => unknown>([
  ["integer", (value) => (value.includes(".") ? undefined : toNumber(value))],
  ["number", toNumber],
  ["boolean", (value) => (value === "" ? undefined : toFlag(value))],
]);

/** Converts an enum's values, a default or an example that is a string in a schema of numbers or booleans. */
export const enumValues: Rule = {
  id: "enum-values",
  summary: "enum values, defaults and examples converted to their schema's type",
  stage: "meaning",
  visit: {
    schema(schema, context) {
      const types = Array.isArray(schema.type) ? schema.type.filter((type) => type !== "null") : undefined;
      const convert = CONVERT.get(types ? types.join() : schema.type);
      if (!convert) return;
      const fit = (value: unknown) =>
        typeof value === "string" && !isNumeric(value) ? (convert(value) ?? value) : value;
      for (const key of ["enum", "default", "example"]) {
        const value = schema[key];
        const values = key === "enum" && Array.isArray(value) ? value : [value];
        if (values.every((item) => fit(item) === item)) continue;
        schema[key] = values === value ? values.map(fit) : fit(value);
        context.note(`"${key}" was converted from text to the schema's type.`, key);
      }
    },
  },
};
