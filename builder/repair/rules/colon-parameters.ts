import { asList, asObject, isObject, objectsIn, replaceContents } from "../../base/json.ts";
import { listItemOperations, WRITTEN_PATH_KEY } from "../../openapi/operations.ts";
import type { Rule } from "../rule.ts";
import { mergePathItems } from "./path-templates.ts";

const COLON = /(?<=\/):([A-Za-z_]\w*)(\?(?=\/|$))?(?=[/.]|$)/g;

/**
 * Makes `/pets/:id` a template when no parameter declares `id`. It runs after config, whose filters match the path as
 * it is written, and each operation keeps that path, which its address is made from.
 */
export const colonParameters: Rule = {
  id: "colon-parameters",
  summary: "undeclared :name segments made parameters",
  stage: "publish",
  visit: {
    root(root, context) {
      const paths = asObject(root.paths);
      const mended = new Map<string, unknown>();
      const pending = Object.entries(paths);
      for (const [written, item] of pending) {
        const path = written.replace(COLON, "{$1}");
        const twin = mended.get(path) ?? paths[path];
        const operations = isObject(item) && path !== written ? listItemOperations(item) : [];
        if (operations.length === 0 || (twin && !mergePathItems(asObject(twin), asObject(item)))) {
          mended.set(written, item);
          continue;
        }
        const added = [...new Map([...written.matchAll(COLON)].map(([, name, optional]) => [name, optional]))];
        for (const { operation } of operations) {
          const parameters = added
            .filter(
              ([name]) => !objectsIn(operation.parameters).some((each) => each.in === "path" && each.name === name),
            )
            .map(([name, optional]) => ({
              ...{ name, in: "path", required: true, schema: { type: "string" } },
              ...(optional && { description: "Optional: the path also works without this segment." }),
            }));
          operation.parameters = [...parameters, ...asList(operation.parameters)];
          operation[WRITTEN_PATH_KEY] = written;
        }
        mended.set(path, twin ?? item);
        context.note(`The path "${written}" is now "${path}".`, "paths", path);
      }
      replaceContents(paths, [...mended]);
    },
  },
};
