import type { JsonObject } from "../../base/json.ts";
import type { Path } from "../../openapi/pointer.ts";
import type { Context, Rule } from "../rule.ts";

/** Where a table or a class is named, and what is left of each place. */
const LEAKS: [RegExp, string][] = [
  [/\b(exists|unique):(?!true\b|false\b)\\?[A-Za-z_](?:[\w\\,"]|\.(?=\w))*(?<!,)/g, "$1"],
  [/\b(enum|enum_value|enum_key):\\?[A-Z]\w*(?:\\+\w+)+/g, "$1"],
  [/\bRule::(exists|unique|enum)\([^()]{0,200}\)/g, "$1"],
  [/\\?\b(?:App|Illuminate\\Validation)\\Rules(?:\\\w+)+/g, "custom rule"],
  // Scribe's sentence for `exists`, and Laravel's answer of 404 in recorded traffic.
  [/(an existing record) in the [\w.\\]+ table/g, "$1"],
  [/(No query results for model) \[[\w\\]+\]/g, "$1"],
];

function scrub(node: object, at: Path, context: Context): void {
  for (const [key, value] of Object.entries(node)) {
    if (typeof value === "object" && value !== null) scrub(value, [...at, key], context);
    if (typeof value !== "string" || !/exist|unique|enum|Rules|No query/.test(value)) continue;
    // A value that a client sends or matches, such as `exists:name` in a filter, stays as it is.
    const isText = /^(?:description|summary|title)$/.test(key) || [...at, key].some((step) => /^x-/.test(String(step)));
    const clean = LEAKS.slice(isText ? 0 : -1).reduce((text, [leak, rest]) => text.replace(leak, rest), value);
    if (clean === value) continue;
    (node as JsonObject)[key] = clean;
    context.note("The name of a table or class was taken out.", ...at, key);
  }
}

/** Takes table and class names out of the validation rules that `laravel-rules` could not lift out of their text. */
export const tableNames: Rule = {
  id: "table-names",
  summary: "table and class names taken out",
  stage: "publish",
  visit: {
    root(root, context) {
      if (context.origin.isPhp) scrub(root, [], context);
    },
  },
};
