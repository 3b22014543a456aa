import { asList, asObject, take } from "../../base/json.ts";
import { deref } from "../../openapi/pointer.ts";
import { readMinorVersion } from "../../openapi/spec-version.ts";
import type { Rule } from "../rule.ts";

/** Keeps what is written beside a schema's `$ref`, which OpenAPI 3.0 would ignore. */
export const refSiblings: Rule = {
  id: "ref-siblings",
  summary: "keys beside a ref kept",
  stage: "meaning",
  visit: {
    schema(schema, context) {
      if (typeof schema.$ref !== "string" || Object.keys(schema).length === 1) return;
      const isOld = readMinorVersion(context.root) === 0;
      const { type } = asObject(deref(context.root, { $ref: schema.$ref }));
      if (
        typeof schema.type === "string" &&
        typeof type === "string" &&
        (isOld || (schema.type === "object" && type !== "object"))
      ) {
        delete schema.type;
        context.note("The type beside the ref was removed, since its target has one.", "type");
      }
      if (!isOld || Object.keys(schema).every((key) => key === "$ref" || key.startsWith("x-"))) return;
      schema.allOf = [take(schema, ["$ref"]), ...asList(schema.allOf)];
      context.note("The ref was put in an allOf, so that the keys beside it count.");
    },
  },
};
