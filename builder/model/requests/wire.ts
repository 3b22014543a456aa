/** A request as a code sample sends it: only what is required, with placeholders for credentials. */

import { escapeServer, joinPairs, type Pair } from "../../../site/data/wire/escaping.ts";
import { PLACEHOLDERS, type Wire } from "../../../site/data/wire/request.ts";
import { freeName } from "../../base/json.ts";
import { listBodyHeaders } from "./body.ts";
import { type Credential, isLogin } from "./credentials.ts";
import { fillPath, type SampleRequest } from "./sample-request.ts";

/** The pairs that carry tokens. A lone one is `YOUR_TOKEN`; beside others, `appKey` is `YOUR_APP_KEY`. */
function listTokenPairs(credentials: Credential[]): { place: string; pair: Pair }[] {
  const used = new Set([PLACEHOLDERS.username, PLACEHOLDERS.password]);
  return credentials.flatMap((credential) => {
    if (credential.kind !== "token") return [];
    const words = credential.scheme.replace(/([a-z\d])([A-Z])/g, "$1 $2").match(/[a-z\d]+/gi);
    const wanted = `YOUR_${credentials.length > 1 && words ? words.join("_").toUpperCase() : "TOKEN"}`;
    const placeholder = freeName(wanted, (name) => used.has(name));
    used.add(placeholder);
    return [{ place: credential.place, pair: [credential.name, credential.prefix + placeholder] }];
  });
}

/** Headers with each name once, and all cookies in one `Cookie` header, as HTTP requires. */
export function mergeHeaders(headers: Pair[], cookies: Pair[]): Pair[] {
  const byName = new Map<string, Pair>();
  for (const [name, value] of cookies.length > 0
    ? [...headers, ["Cookie", joinPairs(cookies, "; ")] as Pair]
    : headers) {
    const key = name.toLowerCase();
    const earlier = byName.get(key);
    if (!earlier) byName.set(key, [name, value]);
    else if (key === "cookie") earlier[1] += `; ${value}`;
  }
  return [...byName.values()];
}

/** Spells a request out. */
export function toWire(request: SampleRequest): Wire {
  const { method, server, path, parameters, credentials, accept, body, notes } = request;
  const tokens = listTokenPairs(credentials);
  const pairsIn = (...places: string[]) => [
    ...parameters.flatMap(({ parameter, pairs }) => (parameter.required && places.includes(parameter.in) ? pairs : [])),
    ...tokens.flatMap(({ place, pair }) => (places.includes(place) ? [pair] : [])),
  ];
  const query = joinPairs(pairsIn("query", "querystring"), "&");
  const accepts: Pair[] = accept ? [["Accept", accept]] : [];
  return {
    method,
    url: escapeServer(server) + fillPath(path, request) + (query && `?${query}`),
    headers: mergeHeaders([...pairsIn("header"), ...accepts, ...listBodyHeaders(body)], pairsIn("cookie")),
    login: credentials.find(isLogin)?.kind,
    needsCertificate: credentials.some(({ kind }) => kind === "certificate"),
    body,
    notes,
  };
}
