/** Finds the secrets in recorded traffic, so that each can be masked wherever else it appears. */

import { asObject, isObject, type JsonObject, objectsIn } from "../base/json.ts";
import { splitWords } from "../base/words.ts";
import { isHarmlessToken, MASK, maskCredentials } from "../openapi/credentials.ts";
import { isStandInPassword, looksRandom } from "../openapi/placeholders.ts";

const SECRET_WORDS =
  /\b(?:pass(?:word|wd|phrase|code)?|pwd|secret|token|jwt|auth|authorization|cookie|session|sessionid|phpsessid|jsessionid|sid|credential|signature|otp|pin|cvv|cvc|ssn|iban|csrf|xsrf|csrftoken|accesstoken|authtoken|apikey|(?:api|private|access|secret) key|card number|recovery code)s?\b/;
/** The last word of a name that tells about a secret and holds none: `token_type`, `password_changed_at`. */
const ABOUT_A_SECRET =
  /\b(?:type|count|limit|length|ttl|at|in|expiry|expires|expiration|lifetime|timeout|duration|method|provider|status|scopes?|usage|used|remaining|enabled|required|algorithm)$/;
/** A language model's tokens are amounts. */
const AMOUNT = /\b(?:max|min|total|num|prompt|completion|input|output|cached|reasoning)\b.{0,40} tokens\b|^tokens per/;
const PREFERENCE = /lang|locale|theme|time_?zone|^tz$|currency|country/i;

/** Whether a cookie may be a credential. A setting, such as `sidebar=open`, must not mask that word everywhere. */
const mayBeCredential = (name: string, value: string) =>
  SECRET_WORDS.test(toPhrase(name)) || (!PREFERENCE.test(name) && value.length >= 8 && !/^[a-z]{1,15}$/.test(value));

const toPhrase = (name: string) => splitWords(name).join(" ").toLowerCase();

/** Whether a name is that of a fact about a secret, such as its type or when it expires. */
export function isAboutSecret(name: string): boolean {
  const phrase = toPhrase(name);
  return ABOUT_A_SECRET.test(phrase) || AMOUNT.test(phrase);
}

/** Whether a field, header or parameter holds a secret. `keyNames` are the API's own names for credentials. */
export const isSecretName = (name: string, keyNames: string[]): boolean =>
  keyNames.includes(name.toLowerCase()) ||
  (SECRET_WORDS.test(toPhrase(name)) && !isAboutSecret(name) && !isHarmlessToken(name));

/** The data in a string that holds JSON, as a webhook's `payload` field may. */
export function parseEmbedded(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** A pair of a URL's query or fragment, with the mark before it. */
export const QUERY_PAIR = /([?&#])([\w.%[\]-]{1,100})=([^&#?\s"'<>]+)/g;

function splitHeader(name: string, value: string): string[] {
  if (/^(?:set-)?cookie$/i.test(name)) {
    const cookies = /^set/i.test(name) ? value.split("\n").map((line) => line.split(";")[0] ?? "") : value.split(";");
    return cookies
      .map((cookie) => [cookie.split("=")[0] ?? "", cookie.slice(cookie.indexOf("=") + 1).trim()] as const)
      .flatMap(([key, inner]) => (mayBeCredential(key, inner) ? inner : []));
  }
  const [, scheme = "", token = value] = /^([A-Za-z-]+) (\S+)$/.exec(value) ?? [];
  const login = /^basic$/i.test(scheme) ? Buffer.from(token, "base64").toString() : "";
  const [user = "", ...password] = login.split(":");
  return [token, token.replace(/^[\w.-]+=(?=[^=])/, ""), password.join(":"), looksRandom(user) ? user : ""];
}

/** Collects secrets from the parts of a recording. */
export function collectSecrets(keyNames: string[]) {
  const secrets = new Set<string>();
  const add = (secret: string) => {
    // A test account's password may be "password", which must not mask that word in every message.
    if (
      !/^(?:true|false|null|none|undefined|deleted)$/i.test(secret) &&
      (!isStandInPassword(secret) || /\d/.test(secret))
    )
      secrets.add(secret);
  };

  function addValue(value: unknown, name: string, withinSecret = false): void {
    const isSecret = isSecretName(name, keyNames);
    if (Array.isArray(value)) for (const item of value) addValue(item, name, withinSecret);
    else if (isObject(value))
      for (const [key, inner] of Object.entries(value)) addValue(inner, key, withinSecret || isSecret);
    else if (typeof value === "number" && isSecret && !/tokens$/i.test(name)) add(String(value));
    else if (typeof value === "string") {
      // A session object also holds its user's name, which is no secret elsewhere.
      if (isSecret || (withinSecret && looksRandom(value) && !isAboutSecret(name))) add(value);
      if (isSecret) add(value.replace(/^Bearer /i, ""));
      for (const [, , key = "", inner = ""] of value.matchAll(QUERY_PAIR))
        if (isSecretName(key, keyNames) || maskCredentials(`?${key}=${inner}`, "")?.text === `?${key}=${MASK}`)
          add(inner);
      const password = /:\/\/[^\s:/]{0,100}:([^\s/?#]{1,200})@/.exec(value)?.[1];
      if (password) add(password);
      if (maskCredentials(value, name)?.text === MASK) add(value);
      addValue(parseEmbedded(value), "");
    }
  }

  function addEntry({ request, response }: JsonObject): void {
    for (const { headers, cookies, queryString, url, redirectURL } of [asObject(request), asObject(response)]) {
      addValue([url, redirectURL], "");
      for (const { name, value } of objectsIn(queryString)) addValue(value, String(name));
      for (const { name, value } of objectsIn(cookies))
        if (mayBeCredential(String(name), String(value))) add(String(value));
      for (const { name, value } of objectsIn(headers)) {
        if (isSecretName(String(name), keyNames)) splitHeader(String(name), String(value)).forEach(add);
        else addValue(value, "");
      }
    }
  }

  return { secrets, addValue, addEntry };
}
