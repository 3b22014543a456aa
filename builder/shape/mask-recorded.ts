/** Recorded traffic is real, so it is masked more eagerly than a spec's own examples. */

import { asObject, isObject, type JsonObject, objectsIn } from "../base/json.ts";
import { splitWords } from "../base/words.ts";
import { MASK, maskCredentials } from "../openapi/credentials.ts";

const SECRET_WORDS =
  /\b(?:pass(?:word|wd|phrase|code)?|pwd|secret|token|jwt|auth|authorization|cookie|session|sid|credential|signature|otp|pin|cvv|cvc|ssn|iban|csrf|xsrf|apikey|(?:api|private|access|secret) key|card number|recovery code)s?\b/;
const MAX_ITEMS = 3;

const isSecretName = (name: string, keyNames: string[]) => {
  const words = splitWords(name).join(" ").toLowerCase();
  return keyNames.includes(name.toLowerCase()) || (SECRET_WORDS.test(words) && words !== "token type");
};

/** The credentials that an entry's headers, cookies and query carry. A body may repeat one under any name. */
export function secretsIn({ request, response }: JsonObject, keyNames: string[]): string[] {
  return [asObject(request), asObject(response)]
    .flatMap(({ headers, cookies, queryString }) => [
      ...objectsIn(cookies),
      ...[...objectsIn(headers), ...objectsIn(queryString)].filter(({ name }) => isSecretName(String(name), keyNames)),
    ])
    .flatMap(({ value }) =>
      String(value)
        .replace(/^(?:Bearer|Basic|Token) |; *(?:expires|domain|path)=[^;]*/gi, "")
        .split(/; */),
    )
    .map((part) => part.replace(/^[\w.-]+=(?=[^=])/, ""))
    .filter((secret) => secret.length >= 8);
}

/** Gives a function that masks a value by its name and by what it holds, and shortens long lists. */
export function maskRecorded(secrets: string[], keyNames: string[]) {
  const maskText = (text: string, name: string) => {
    const inQuery = text.replace(/([?&])([\w.-]+)=[^&#\s"]+/g, (pair, mark, key) =>
      isSecretName(key, keyNames) ? `${mark}${key}=${MASK}` : pair,
    );
    const known = secrets.reduce((rest, secret) => rest.replaceAll(secret, MASK), inQuery);
    return maskCredentials(known, name)?.text ?? known;
  };
  const mask = (value: unknown, name: string, withinSecret = false): unknown => {
    const isSecret = withinSecret || isSecretName(name, keyNames);
    if (Array.isArray(value)) return value.slice(0, MAX_ITEMS).map((item) => mask(item, name, isSecret));
    if (isObject(value))
      return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, mask(inner, key, isSecret)]));
    if (typeof value === "string") return isSecret ? MASK : maskText(value, name);
    return isSecret && typeof value === "number" ? 0 : value;
  };
  return (value: unknown, name: string) => mask(value, name);
}
