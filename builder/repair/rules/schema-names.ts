import { asObject, freeName, isObject } from "../../base/json.ts";
import { renameSchemas } from "../../openapi/rename-schemas.ts";
import type { Rule } from "../rule.ts";

const VALID = /^[\p{L}\p{M}\p{N}._-]+$/u;

const tidy = (name: string) =>
  name
    .replace(/[\\/]+/g, ".")
    .replace(/[^\p{L}\p{M}\p{N}._-]+/gu, "_")
    .replace(/^[._]+|[._]+$/g, "") || "Schema";

/** Renames schemas whose names have braces, slashes or spaces, which OpenAPI forbids and refs trip over. */
export const schemaNames: Rule = {
  id: "schema-names",
  summary: "schema names made valid",
  stage: "meaning",
  visit: {
    root(root, context) {
      const schemas = asObject(asObject(root.components).schemas);
      const taken = new Set(Object.keys(schemas));
      const renames = new Map<string, string>();
      for (const name of Object.keys(schemas).filter((written) => !VALID.test(written))) {
        const valid = freeName(tidy(name), (candidate) => taken.has(candidate));
        taken.add(valid);
        renames.set(name, valid);
        const schema = schemas[name];
        if (isObject(schema) && !schema.$ref) schema.title ??= name;
        context.note(`The schema "${name}" is now "${valid}".`, "components", "schemas", name);
      }
      if (renames.size > 0) renameSchemas(root, renames);
    },
  },
};
