import { type JsonObject, objectsIn } from "../../base/json.ts";
import type { Context, Rule } from "../rule.ts";

const HINT = "Set the real one with the config key servers.";
const LOCAL = /^(?:\w+:)?\/\/(?:localhost|127\.[\d.]+|0\.0\.0\.0|\[::1\]|[^/:]+\.(?:localhost|test|local))(?:[:/]|$)/i;
const TEMPLATE = /^.*(?:\{\{.{0,200}\}\}|\{!!.{0,200}!!\}|\$\{.{0,200}\}|<\?.{0,200}\?>|%[A-Z_]{3,}%)/s;

function check(holder: JsonObject, context: Context): void {
  objectsIn(holder.servers).forEach((server, index, all) => {
    const url = String(server.url);
    if (TEMPLATE.test(url)) {
      server.url = url.replace(TEMPLATE, "").replace(/^[^/]*/, "") || "/";
      context.warn(`The server "${url}" is a template that was never filled in.`, HINT, "servers", index);
    } else if (/\{/.test(url) && !server.variables) {
      context.warn(`The server "${url}" is a template with no variables.`, HINT, "servers", index);
    } else if (LOCAL.test(url) && index === 0) {
      // Readers get the first server, so a local one is warned about only there. Later in the list it is for developers.
      context.warn(
        `The ${all.length > 1 ? "first " : ""}server is ${url}, which readers cannot reach.`,
        HINT,
        "servers",
        index,
      );
    }
  });
}

/** Warns about a server that readers cannot use. */
export const servers: Rule = {
  id: "servers",
  summary: "servers that readers cannot use",
  stage: "publish",
  visit: {
    root(root, context) {
      if (objectsIn(root.servers).length === 0)
        context.warn("The spec names no server, so try-it would call the docs site itself.", HINT);
      check(root, context);
    },
    pathItem: check,
    operation: check,
  },
};
