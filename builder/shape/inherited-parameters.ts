import { clone, type JsonObject, objectsIn } from "../base/json.ts";
import { listItemOperations } from "../openapi/operations.ts";
import { deref } from "../openapi/pointer.ts";
import { walk } from "../openapi/walk.ts";
import { INHERITED_MARK, type IsHidden } from "./hidden-test.ts";

/**
 * Hides a parameter from an operation if either the path's declaration or the operation's override is hidden.
 * A path's parameter that one operation hides moves down into the other operations.
 */
export function spreadParameterMarks(spec: JsonObject, isHidden: IsHidden): void {
  const identify = (parameter: JsonObject) => {
    const { in: place, name } = deref(spec, parameter);
    return `${place} ${place === "header" ? String(name).toLowerCase() : name}`;
  };
  walk(spec, "root", (item, kind) => {
    if (kind !== "pathItem") return kind !== "schema";
    const operations = listItemOperations(item).map(({ operation }) => operation);
    for (const shared of objectsIn(item.parameters)) {
      const overrides = operations.map(({ parameters }) =>
        objectsIn(parameters).find((parameter) => identify(parameter) === identify(shared)),
      );
      if (isHidden(shared, "parameter")) for (const override of objectsIn(overrides)) override[INHERITED_MARK] = true;
      else if (overrides.some((override) => isHidden(override, "parameter"))) {
        for (const operation of operations.filter((_, index) => overrides[index] === undefined))
          operation.parameters = [clone(shared), ...objectsIn(operation.parameters)];
        item.parameters = objectsIn(item.parameters).filter((parameter) => parameter !== shared);
      }
    }
    return true;
  });
}
