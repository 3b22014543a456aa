import { asObject, isObject, type JsonObject } from "../../base/json.ts";
import { lookUp } from "../../openapi/pointer.ts";
import type { Context, Rule } from "../rule.ts";

const NOTE = "The example's value was a $ref to another example. The example itself is now that ref.";

/** The ref that a value consists of, if it names an example that has a value of its own. */
function readExampleRef(value: unknown, { root }: Context): string | undefined {
  const { $ref } = asObject(value);
  if (typeof $ref !== "string" || !/^#\/components\/examples\/[^/]+$/.test($ref)) return undefined;
  const target = asObject(lookUp(root, $ref));
  const hasValue = target.value !== undefined && asObject(target.value).$ref === undefined;
  return hasValue && Object.keys(asObject(value)).length === 1 ? $ref : undefined;
}

function mendHolder(holder: JsonObject, context: Context): void {
  const $ref = holder.examples === undefined && readExampleRef(holder.example, context);
  if ($ref) {
    delete holder.example;
    holder.examples = { default: { $ref } };
    context.note(NOTE, "example");
  }
  for (const [name, example] of Object.entries(asObject(holder.examples))) {
    const $ref = isObject(example) && readExampleRef(example.value, context);
    if (!$ref) continue;
    delete example.value;
    example.$ref = $ref;
    context.note(NOTE, "examples", name);
  }
}

/**
 * OpenAPI reads `value: { $ref }` as a body with a field named `$ref`, but its author meant the example that it names.
 * The ref is moved and the value is not copied, so an example that is marked as hidden stays hidden.
 */
export const exampleRefs: Rule = {
  id: "example-refs",
  summary: "refs inside an example's value followed",
  stage: "examples",
  visit: { mediaType: mendHolder, parameter: mendHolder, header: mendHolder },
};
