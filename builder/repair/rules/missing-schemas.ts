import type { JsonObject } from "../../base/json.ts";
import type { Context, Rule } from "../rule.ts";

function fill(node: JsonObject, context: Context): void {
  if ((node.schema ?? node.content ?? node.$ref) !== undefined) return;
  node.schema = {};
  context.note(`The ${context.kind} has no type, so it may be anything.`);
}

/** Gives a parameter or header with no type the schema that allows anything. */
export const missingSchemas: Rule = {
  id: "missing-schemas",
  summary: "parameters with no type given an open schema",
  stage: "meaning",
  visit: { parameter: fill, header: fill },
};
