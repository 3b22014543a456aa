import { asList, clone, type JsonObject, objectsIn, replaceContents } from "../../base/json.ts";
import { code } from "../../base/markdown.ts";
import { listItemOperations, templateNames } from "../../openapi/operations.ts";
import { deref, type Path } from "../../openapi/pointer.ts";
import { type Context, type Rule, sayInPlace } from "../rule.ts";

const inPath = (holder: JsonObject, { root }: Context) =>
  objectsIn(holder.parameters).filter((parameter) => deref(root, parameter).in === "path");
const readName = (parameter: JsonObject, { root }: Context) => String(deref(root, parameter).name);
const loosely = (name: string) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** Renames a path parameter that the path lacks to one that is undeclared: `id` in `/users/{user}`. Else sets it aside. */
function settleStrangers(holder: JsonObject, names: string[], free: string[], context: Context, at: Path): void {
  const strangers = inPath(holder, context).filter((parameter) => !names.includes(readName(parameter, context)));
  for (const parameter of strangers) {
    const name = readName(parameter, context);
    const meant =
      free.find((candidate) => loosely(candidate) === loosely(name)) ??
      (strangers.length === 1 && free.length === 1 ? free[0] : undefined);
    const whole = clone(deref(context.root, parameter));
    if (meant !== undefined) {
      free.splice(free.indexOf(meant), 1);
      replaceContents(parameter, Object.entries({ ...whole, name: meant }));
      context.note(`The path parameter "${name}" is "{${meant}}" in the path, and was renamed.`, ...at);
      continue;
    }
    holder.parameters = asList(holder.parameters).filter((other) => other !== parameter);
    holder["x-unplaced-parameters"] = [...asList(holder["x-unplaced-parameters"]), whole];
    sayInPlace(
      holder,
      `The spec lists a path parameter ${code(name)}, which the path does not have.${whole.description ? ` It says: ${whole.description}` : ""}`,
    );
    context.warn(`The path parameter "${name}" is not in the path.`, undefined, ...at, "parameters");
  }
}

/** Makes a path's template and its parameters agree. */
export const pathParameters: Rule = {
  id: "path-parameters",
  summary: "path parameters matched to their path",
  stage: "meaning",
  visit: {
    pathItem(item, context) {
      if (context.path.length !== 2 || context.path[0] !== "paths") return;
      const names = [...new Set(templateNames(String(context.path[1])))];
      const operations = listItemOperations(item);
      const undeclared = (...holders: JsonObject[]) =>
        names.filter(
          (name) =>
            !holders.some((holder) =>
              inPath(holder, context).some((parameter) => readName(parameter, context) === name),
            ),
        );

      settleStrangers(item, names, undeclared(item, ...operations.map(({ operation }) => operation)), context, []);
      for (const { operation, at } of operations) {
        settleStrangers(operation, names, undeclared(item, operation), context, at);
        for (const name of undeclared(item, operation)) {
          operation.parameters = [
            ...asList(operation.parameters),
            { name, in: "path", required: true, schema: { type: "string" } },
          ];
          context.note(`The path has "{${name}}" but no such parameter; it was added.`, ...at);
        }
      }
    },
    parameter(parameter, context) {
      if (parameter.in !== "path" || parameter.required === true) return;
      parameter.required = true;
      context.note(`The path parameter "${parameter.name}" was marked required, as OpenAPI demands.`);
    },
  },
};
