/** Tells which schemas are plain enough for the drivers' own samplers. */
import type { Spec } from "../../../site/data/openapi.ts";
import { lookUp } from "../../openapi/pointer.ts";
import { walk } from "../../openapi/walk.ts";
import { listParts, partsClash } from "./clashes.ts";

/** The keywords that a driver's sampler ignores or gets wrong. */
const MISSAMPLED = new Set([
  ...["discriminator", "not", "if", "pattern", "multipleOf", "exclusiveMinimum", "exclusiveMaximum"],
  ...["uniqueItems", "contains", "prefixItems", "minProperties", "maxProperties", "propertyNames"],
  ...["dependentRequired", "dependentSchemas"],
]);

/** Whether a schema has none of those keywords and no `allOf` parts that clash, and the refs that it holds. */
function scan(spec: Spec, schema: unknown): { isPlain: boolean; refs: string[] } {
  const found = { isPlain: true, refs: [] as string[] };
  walk(schema, "schema", (node) => {
    for (const key in node) if (MISSAMPLED.has(key)) found.isPlain = false;
    if (node.allOf && partsClash(spec, listParts(spec, [node]))) found.isPlain = false;
    if (typeof node.$ref === "string") found.refs.push(node.$ref);
    return found.isPlain;
  });
  return found;
}

/** A test of whether a schema, and every schema that it leads to, is plain. */
export function createPlainTest(spec: Spec): (schema: unknown) => boolean {
  const scanned = new Map<string, ReturnType<typeof scan>>();
  return (schema) => {
    const reached = new Set([scan(spec, schema)]);
    for (const { isPlain, refs } of reached) {
      if (!isPlain) return false;
      for (const ref of refs) {
        const found = scanned.get(ref) ?? scan(spec, lookUp(spec, ref));
        scanned.set(ref, found);
        reached.add(found);
      }
    }
    return true;
  };
}
