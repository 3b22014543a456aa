import { decodeLeniently } from "../../base/urls.ts";
import type { Deployment } from "../deployment.ts";

/** A moved address, in the parts that nginx and Apache need. */
export interface ServerMove {
  /** The old path, decoded as both servers match it, with no slash at the end. */
  path: string;
  /** The new address, for a request with no query. */
  to: string;
  /** The new address with the request's query, which the server's `variable` holds, placed before any fragment. */
  withQuery(variable: string): string;
}

/** Both servers refuse a config line of a few thousand bytes. */
const MAX_LENGTH = 1000;

/** The moves that a server's config can hold literally. The others are left to their redirect pages. */
export function listServerMoves({ base, moved }: Deployment): ServerMove[] {
  const moves = new Map<string, ServerMove>();
  for (const { from, to } of moved) {
    const path = decodeLeniently(from).replace(/\/$/, "");
    const isLiteral = !/["\\%\p{Cc}]|\/\//u.test(path) && !/%2f/i.test(from) && !/["\\$]|[^!-~]/.test(to);
    const isBelowBase = path.startsWith(decodeURIComponent(base));
    if (!isLiteral || !isBelowBase || moves.has(path) || Math.max(from.length, to.length) > MAX_LENGTH) continue;
    const [, address = "", fragment = ""] = /^([^#]*)(.*)$/.exec(to) ?? [];
    const separator = address.includes("?") ? "&" : "?";
    moves.set(path, { path, to, withQuery: (variable) => address + separator + variable + fragment });
  }
  return [...moves.values()];
}
