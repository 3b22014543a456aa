import { asObject, clone, groupBy, type JsonObject, objectsIn } from "../../base/json.ts";
import { pickMarks } from "../../openapi/marks.ts";
import { deref } from "../../openapi/pointer.ts";
import type { Context, Rule } from "../rule.ts";

const join = (earlier: JsonObject, later: JsonObject): JsonObject => ({
  ...earlier,
  ...Object.fromEntries(Object.entries(later).filter(([, value]) => value !== "")),
  ...pickMarks(earlier),
  ...(earlier.schema && later.schema
    ? { schema: { ...asObject(earlier.schema), ...asObject(later.schema), ...pickMarks(asObject(earlier.schema)) } }
    : {}),
});

function mend(holder: JsonObject, context: Context): void {
  const written = objectsIn(holder.parameters);
  if (written.length < 2) return;
  const identity = (parameter: JsonObject) => {
    const { in: place, name } = deref(context.root, parameter);
    return `${place} ${name}`;
  };
  const groups = [...groupBy(written, identity).values()];
  if (groups.length === written.length) return;
  holder.parameters = groups.map((group) => {
    if (group.length === 1) return group[0];
    // A scanner lists what it found in the route first, and the author's annotation after it.
    const merged = group.map((parameter) => clone(deref(context.root, parameter))).reduce(join);
    context.note(`The parameter "${merged.name}" is listed ${group.length} times; they were joined.`, "parameters");
    return merged;
  });
}

/** Joins parameters that have the same name and place. */
export const repeatedParameters: Rule = {
  id: "repeated-parameters",
  summary: "repeated parameters joined",
  stage: "meaning",
  visit: { pathItem: mend, operation: mend },
};
