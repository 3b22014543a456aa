import type { Config } from "../config/resolve.ts";
import type { Source } from "../load/source.ts";
import { clone, type JsonObject } from "../spec/json.ts";

/** Applies what config says about a version's contents. */
export async function shape(spec: JsonObject, { version }: Source, config: Config): Promise<JsonObject> {
  const servers = version.servers ?? config.servers;
  if (servers) spec.servers = servers.map((server) => (typeof server === "string" ? { url: server } : clone(server)));
  return spec;
}
