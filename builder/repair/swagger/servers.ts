import { asList, type JsonObject, stringsIn, take } from "../../base/json.ts";

const text = (value: unknown) => (typeof value === "string" ? value.trim() : "");

/** The servers that Swagger's `host`, `basePath` and `schemes` describe. */
export function toServers({ host, basePath, schemes }: JsonObject): JsonObject[] {
  const [, written, name = ""] = /^(?:(\w+):\/\/)?(.*[^/])?\/*$/s.exec(text(host)) ?? [];
  const path = text(basePath)
    .replace(/^\/*/, "/")
    .replace(/(?<!\/)\/+$/, "");
  if (name === "") return path === "" ? [] : [{ url: path }];
  const listed = stringsIn([schemes].flat()).sort((a, b) => Number(b === "https") - Number(a === "https"));
  const fallback = /^(?:localhost|127\.)/.test(name) ? "http" : "https";
  const used = written ? [written] : listed.length > 0 ? listed : [fallback];
  return used.map((scheme) => ({ url: `${scheme}://${name}${path}` }));
}

/** Replaces the root's `host`, `basePath` and `schemes` with `servers`, unless it has servers already. */
export function convertServers(root: JsonObject): void {
  const servers = toServers(take(root, ["host", "basePath", "schemes"]));
  if (servers.length > 0 && asList(root.servers).length === 0) root.servers = servers;
}
