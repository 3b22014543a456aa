/** The credentials that an operation needs, and where each goes. */
import type { SecurityScheme, Spec } from "../../../site/data/openapi.ts";
import { encode, safeHeader } from "../../../site/data/wire/escaping.ts";
import type { Located } from "../../openapi/operations.ts";
import { schemeNamed } from "../operation-facts.ts";
import { wantsBelievable } from "./sample-rules.ts";

/** A secret that is sent as it is, after `prefix`: an API key, or `Bearer ` and a token. `name` is escaped. */
export interface Token {
  kind: "token";
  scheme: string;
  place: string;
  name: string;
  prefix: string;
}

/** A user name and a password, which each client turns into an `Authorization` header in its own way. */
export interface Login {
  kind: "basic" | "digest";
  scheme: string;
}

/** `scheme` is the security scheme's name in the spec. */
export type Credential = Token | Login | { kind: "certificate"; scheme: string };

/** Whether a credential is a user name and a password. */
export const isLogin = (credential: Credential): credential is Login =>
  credential.kind === "basic" || credential.kind === "digest";

/** The ways that a description gives the word before a key: `required prefix "Token"`, or `Bearer <token>`. */
const PREFIXES = [
  /\bprefix(?:ed)?(?: with| by| of| is)?:? ["'`]([A-Z][\w-]{1,20}) ?["'`]/,
  /["'`]([A-Z][\w-]{1,20}) ?["'`] prefix/,
  /\b(Bearer|Token|JWT|Api-?Key) (?:[<{[]|&lt;|YOUR_)/,
];

/** What goes before an API key in the `Authorization` header. OpenAPI has no field for it, so only the description says. */
function findPrefix(spec: Spec, { name = "", in: place, description = "" }: SecurityScheme): string {
  if (!wantsBelievable(spec) || place !== "header" || name.toLowerCase() !== "authorization") return "";
  if (/\b(?:without|no|not|don't|omit)\b[^.]{0,40}(?:prefix|bearer)/i.test(description)) return "";
  const [word] = PREFIXES.flatMap((pattern) => pattern.exec(description)?.[1] ?? []);
  return word ? `${word} ` : "";
}

function toCredential(spec: Spec, scheme: string, definition: SecurityScheme): Credential {
  const { type, name = "", in: place = "header" } = definition;
  if (type === "mutualTLS") return { kind: "certificate", scheme };
  if (type === "apiKey")
    return {
      kind: "token",
      scheme,
      place,
      name: place === "header" ? safeHeader([name, ""])[0] : encode(name),
      prefix: findPrefix(spec, definition),
    };
  const [written] = safeHeader([(type === "http" && definition.scheme) || "bearer", ""]);
  const word = written.toLowerCase();
  if (word === "basic" || word === "digest") return { kind: word, scheme };
  const prefix = word === "bearer" ? "Bearer" : written.charAt(0).toUpperCase() + written.slice(1);
  return { kind: "token", scheme, place: "header", name: "Authorization", prefix: `${prefix} ` };
}

/** A scheme's definition. For one that the spec uses and never defines, what its name gives away, as `sanctum` does. */
function findDefinition(spec: Spec, name: string): SecurityScheme | undefined {
  const defined = schemeNamed(spec, name);
  if (defined) return defined;
  if (/basic/i.test(name)) return { type: "http", scheme: "basic" };
  return /bearer|jwt|sanctum|passport|oauth|oidc|openid|token/i.test(name) ? { type: "http" } : undefined;
}

/** A key that is equal for two things that a request has room for only one of. */
export const toSlot = (place: string, name: string): string =>
  `${place} ${place === "header" ? name.toLowerCase() : name}`;

/** The header, query parameter or cookie that a credential takes up. */
export const findSlot = (credential: Credential): string =>
  credential.kind === "token"
    ? toSlot(credential.place, credential.name)
    : isLogin(credential)
      ? toSlot("header", "Authorization")
      : credential.kind;

/**
 * The credentials of an operation's first security requirement. Of two schemes that share a header, only the first can
 * be sent. That is enough if both take a bearer token. Otherwise `notes` says what is missing, as it does for a scheme
 * of which nothing is known. A requirement with such a scheme is the last choice.
 */
export function listCredentials(spec: Spec, { operation }: Located): { credentials: Credential[]; notes: string[] } {
  const requirements = (operation.security ?? spec.security ?? []).map(Object.keys).filter((names) => names.length > 0);
  const requirement =
    requirements.find((names) => names.every((name) => findDefinition(spec, name))) ?? requirements[0];
  const bySlot = new Map<string, Credential>();
  const notes: string[] = [];
  const spell = (each: Credential) => (each.kind === "token" ? each.prefix : each.kind);
  // A note becomes a comment in code, which a line break or PHP's `?>` would end.
  const quote = (scheme: string) => scheme.replace(/[^\p{L}\p{N}_. -]/gu, "_");
  for (const name of requirement ?? []) {
    const definition = findDefinition(spec, name);
    if (!definition) {
      notes.push(`The spec asks for the credential ${quote(name)}, but does not say how to send it.`);
      continue;
    }
    const credential = toCredential(spec, name, definition);
    const earlier = bySlot.get(findSlot(credential));
    if (!earlier) bySlot.set(findSlot(credential), credential);
    else if (spell(earlier) !== spell(credential))
      notes.push(`The spec also asks for ${quote(name)}, in the header that ${quote(earlier.scheme)} uses.`);
  }
  return { credentials: [...bySlot.values()], notes };
}
