/** Tells the servers that the user set from those that the scanner wrote. */

import type { Spec } from "../../site/data/openapi.ts";
import { asObject, isObject, type JsonObject, objectsIn } from "../base/json.ts";
import type { Shaping } from "../config/shaping-schema.ts";
import { listOperations } from "../openapi/operations.ts";

const listServerUrls = (spec: JsonObject): string[] =>
  [spec, ...listOperations(spec as Spec).flatMap(({ item, operation }) => [item, operation])]
    .flatMap((holder) => objectsIn(asObject(holder).servers))
    .map(({ url }) => String(url));

/** The URLs that an Overlay action writes. Its target is the servers, one of them, its `url`, or what holds them. */
function listWrittenUrls({ target, update }: JsonObject): string[] {
  const written = String(target).includes("servers") ? update : asObject(update).servers;
  return [written].flat().flatMap((server) => {
    const url = isObject(server) ? server.url : server;
    return typeof url === "string" ? url : [];
  });
}

/** Remembers the scanner's servers, before config changes them. */
export function watchServers(scanned: JsonObject) {
  const scanners = new Set(listServerUrls(scanned));
  return {
    /** An overlay that writes the scanner's own URL again makes it the user's. */
    readOverlay(overlay: JsonObject): void {
      for (const url of objectsIn(overlay.actions).flatMap(listWrittenUrls)) scanners.delete(url);
    },
    /** The URLs in the shaped spec that came from `--server`, config, an overlay or a transform. */
    listUsers: (shaped: JsonObject, configured: Shaping["servers"] = []): Set<string> =>
      new Set([
        ...listServerUrls(shaped).filter((url) => !scanners.has(url)),
        ...configured.map((server) => (typeof server === "string" ? server : server.url)),
      ]),
  };
}
