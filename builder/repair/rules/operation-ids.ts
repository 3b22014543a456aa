import { freeName, groupBy, type JsonObject } from "../../base/json.ts";
import { walk } from "../../openapi/walk.ts";
import type { Rule } from "../rule.ts";

/** Makes repeated operation ids distinct. Every operation with the id gets a new one, so route order plays no part. */
export const operationIds: Rule = {
  id: "operation-ids",
  summary: "repeated operation ids made distinct",
  stage: "meaning",
  visit: {
    root(root, context) {
      const named: { operation: JsonObject; path: (string | number)[] }[] = [];
      walk(root, "root", (operation, kind, path) => {
        if (kind === "operation" && typeof operation.operationId === "string" && path[1] !== "pathItems")
          named.push({ operation, path: [...path] });
        return kind !== "schema" && kind !== "response" && kind !== "requestBody";
      });
      const byId = groupBy(named, ({ operation }) => String(operation.operationId));
      const taken = new Set(byId.keys());
      for (const [id, group] of byId) {
        for (const { operation, path } of group.length > 1 ? group : []) {
          const words = `${path.at(-1)} ${path.at(-2)}`.replace(/\{/g, "by ").match(/[\p{L}\p{N}]+/gu) ?? [];
          operation.operationId = freeName([id, ...words].join("_"), (name) => taken.has(name));
          taken.add(String(operation.operationId));
          context.note(
            `${group.length} operations have the id "${id}"; this one is now "${operation.operationId}".`,
            ...path,
            "operationId",
          );
        }
      }
    },
  },
};
