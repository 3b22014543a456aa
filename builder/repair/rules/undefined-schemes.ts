import { asObject, type JsonObject, objectsIn, replaceContents } from "../../base/json.ts";
import type { Context, Rule } from "../rule.ts";

function check(holder: JsonObject, context: Context): void {
  const defined = Object.keys(asObject(asObject(context.root.components).securitySchemes));
  for (const requirement of objectsIn(holder.security)) {
    for (const name of Object.keys(requirement).filter((key) => !defined.includes(key))) {
      const meant = defined.find((key) => key.toLowerCase() === name.toLowerCase());
      if (meant === undefined) {
        context.warn(
          `The security scheme "${name}" is never defined.`,
          "Define it with the config key securitySchemes.",
          "security",
        );
        continue;
      }
      replaceContents(
        requirement,
        Object.entries(requirement).map(([key, scopes]) => [key === name ? meant : key, scopes]),
      );
      context.note(`The security scheme "${name}" was read as "${meant}".`, "security");
    }
  }
}

/** Warns about a security scheme that is used and never defined. The operation's page says so too. */
export const undefinedSchemes: Rule = {
  id: "undefined-schemes",
  summary: "security schemes that are not defined",
  stage: "publish",
  visit: { root: check, operation: check },
};
