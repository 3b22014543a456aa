/** Credentials in a Postman collection: the variables that hold them, and how a request sends them. */

import type { Pair } from "../../../site/data/wire/escaping.ts";
import { freeName } from "../../base/json.ts";
import { type Credential, isLogin, type Token } from "../../model/requests/credentials.ts";

/** The names of a scheme's variables. `secret` holds its token, key or password. */
type SchemeVariables = { secret: string; username: string };

export interface CredentialVariables {
  byScheme: Map<string, SchemeVariables>;
  /** Each variable with its first value. */
  declared: Pair[];
}

const SHARED: SchemeVariables = { secret: "token", username: "username" };
const use = (variable: string) => `{{${variable}}}`;

/**
 * The variables for the credentials of all requests. A lone scheme uses `token` and `username`. Several schemes each
 * get their own. One that a request sends first starts out as `{{token}}`, so that setting `token` is often enough.
 */
export function declareVariables(requests: Credential[][]): CredentialVariables {
  const lists = requests.map((credentials) => credentials.filter(({ kind }) => kind !== "certificate"));
  const all = [...new Map(lists.flat().map((credential) => [credential.scheme, credential])).values()];
  const leading = new Set(lists.map(([first]) => first?.scheme));
  const declared = new Map(all.some(isLogin) ? [[SHARED.username, ""]] : []).set(SHARED.secret, "");
  const declare = (wanted: string, value: string) => {
    const isTaken = (name: string) => declared.has(name) || name === "base_url" || name === SHARED.username;
    const name = freeName(wanted.replace(/[^\p{L}\p{N}_.-]/gu, "_") || "key", isTaken);
    declared.set(name, value);
    return name;
  };
  const byScheme = new Map<string, SchemeVariables>();
  for (const credential of all.length > 1 ? all : []) {
    const { scheme } = credential;
    const username = isLogin(credential) ? declare(`${scheme}_username`, use(SHARED.username)) : SHARED.username;
    const secret = declare(
      isLogin(credential) ? `${scheme}_password` : scheme,
      leading.has(scheme) ? use(SHARED.secret) : "",
    );
    byScheme.set(scheme, { username, secret });
  }
  return { byScheme, declared: [...declared] };
}

const toAuth = (type: string, values: Record<string, string>) => ({
  type,
  [type]: Object.entries(values).map(([key, value]) => ({ key, value, type: "string" })),
});

/** A request's `auth`, which holds one credential, and the pairs that carry the others in a place. */
export function placeCredentials(
  credentials: Credential[],
  { byScheme }: CredentialVariables,
): { auth: object; pairsIn(place: string): Pair[] } {
  const findVariables = ({ scheme }: Credential) => byScheme.get(scheme) ?? SHARED;
  const toPair = (token: Token): Pair => [token.name, token.prefix + use(findVariables(token).secret)];
  const tokens = credentials.filter((credential) => credential.kind === "token");
  // Postman's API key would replace the whole Cookie header, and would encode an escaped name a second time.
  const fitsAuth = ({ place, name }: Token) => place !== "cookie" && !/^cookie$|%/i.test(name);
  const main = credentials.find(isLogin) ?? tokens.find(fitsAuth);
  const pairsIn = (place: string) => tokens.filter((token) => token !== main && token.place === place).map(toPair);

  if (!main) return { auth: { type: "noauth" }, pairsIn };
  const { username, secret } = findVariables(main);
  if (isLogin(main)) return { auth: toAuth(main.kind, { username: use(username), password: use(secret) }), pairsIn };
  if (main.prefix === "Bearer ") return { auth: toAuth("bearer", { token: use(secret) }), pairsIn };
  const [key, value] = toPair(main);
  return { auth: toAuth("apikey", { key, value, in: main.place }), pairsIn };
}
