import { type JsonObject, objectsIn } from "../../base/json.ts";
import type { Context, Rule } from "../rule.ts";

const LOCAL = /^(?:\w+:)?\/\/(?:localhost|127\.[\d.]+|0\.0\.0\.0|\[::1\]|[^/:]+\.(?:localhost|test|local))(?:[:/]|$)/i;
const TEMPLATE = /^.*(?:\{\{.{0,200}\}\}|\{!!.{0,200}!!\}|\$\{.{0,200}\}|<\?.{0,200}\?>|%[A-Z_]{3,}%)/s;

/** An address to show in place of a scanner's. It keeps the path, such as `/api`, since every request needs that. */
export function exampleServer(url: unknown): string {
  const path = /^(?:(?:\w+:)?\/\/[^/]*)?((?:\/[\w.-]+)*)\/?$/.exec(String(url))?.[1] ?? "";
  return `https://api.example.com${path}`;
}

const suggestServer = (url?: string) =>
  `Set the real one with --server ${exampleServer(url)}, or with the config key servers.`;

function check(holder: JsonObject, context: Context): void {
  objectsIn(holder.servers).forEach((server, index, all) => {
    const url = String(server.url);
    const isUsers = context.userServers.has(url);
    const report = (message: string) => {
      // `--server` and the config key replace only the servers at the root.
      const hint = context.kind === "root" ? suggestServer(String(server.url)) : "Change or remove it with an overlay.";
      if (isUsers) context.note(message, "servers", index);
      else context.warn(message, hint, "servers", index);
    };
    if (TEMPLATE.test(url)) {
      server.url = url.replace(TEMPLATE, "").replace(/^[^/]*/, "") || "/";
      report(`The server "${url}" is a template that was never filled in.`);
    } else if (/\{/.test(url) && !server.variables) {
      report(`The server "${url}" is a template with no variables.`);
    } else if (LOCAL.test(url) && index === 0 && !isUsers) {
      // Readers get the first server, so a local one is warned about only there. Later in the list it is for developers.
      report(`The ${all.length > 1 ? "first " : ""}server is ${url}, which readers cannot reach.`);
    }
  });
}

/** Warns about a server that readers cannot use, unless the user set it. */
export const servers: Rule = {
  id: "servers",
  summary: "servers that readers cannot use",
  stage: "publish",
  visit: {
    root(root, context) {
      if (objectsIn(root.servers).length === 0)
        context.warn("The spec names no server, so try-it would call the docs site itself.", suggestServer());
      check(root, context);
    },
    pathItem: check,
    operation: check,
  },
};
