import { listKeys } from "../../openapi/keys.ts";
import { readMinorVersion } from "../../openapi/spec-version.ts";
import { type Rule, setAside } from "../rule.ts";

/** Keeps each key that OpenAPI does not know as an extension, so the download is valid and nothing is lost. */
export const strayKeys: Rule = {
  id: "stray-keys",
  summary: "unknown keys kept as extensions",
  stage: "meaning",
  visit: {
    any(node, context) {
      const { kind } = context;
      if (kind === "callback") return;
      const known = listKeys(kind);
      const isValued = kind === "parameter" || kind === "header";
      for (const key in node) {
        const info = known.get(key);
        if (
          info
            ? info.since <= readMinorVersion(context.root) && !(isValued && key === "items")
            : key === "$ref" || key.startsWith("x-")
        )
          continue;
        if (node.$ref !== undefined && (key === "summary" || key === "description") && kind !== "schema") continue;
        context.note(`"${key}" is not a key of a ${kind} here. It is kept as "${setAside(node, key)}".`, key);
      }
    },
  },
};
