/** Recorded traffic is real, so it is masked more eagerly than a spec's own examples. */

import { isObject } from "../base/json.ts";
import { MASK, maskCredentials } from "../openapi/credentials.ts";
import { maskKnown } from "./mask-known.ts";
import { isAboutSecret, isSecretName, parseEmbedded, QUERY_PAIR } from "./recorded-secrets.ts";

const MAX_ITEMS = 3;

/** Masks a value of the given name. */
export type Mask = (value: unknown, name: string) => unknown;

/** As many ones as a number has digits, so that a PIN or a code stays in its schema's range. */
const maskNumber = (value: number) => Number("1".repeat(Math.min(15, String(Math.trunc(Math.abs(value))).length)));

/** Gives a function that masks a value by its name and by what it holds, and shortens long lists. */
export function maskRecorded(secrets: Set<string>, keyNames: string[]): Mask {
  const maskSecrets = maskKnown(secrets);
  const maskText = (text: string, name: string): string => {
    const embedded = parseEmbedded(text);
    if (embedded !== undefined) {
      const masked = JSON.stringify(mask(embedded, name));
      return masked === JSON.stringify(embedded) ? text : masked;
    }
    const known = maskSecrets(text).replace(QUERY_PAIR, (pair, mark, key) =>
      isSecretName(key, keyNames) ? `${mark}${key}=${MASK}` : pair,
    );
    return maskCredentials(known, name)?.text ?? known;
  };
  const mask = (value: unknown, name: string, withinSecret = false): unknown => {
    const isSecret = isSecretName(name, keyNames) || (withinSecret && !isAboutSecret(name));
    if (Array.isArray(value)) return value.slice(0, MAX_ITEMS).map((item) => mask(item, name, isSecret));
    if (isObject(value))
      return Object.fromEntries(
        Object.entries(value).map(([key, inner]) => [
          key.length >= 16 ? maskSecrets(key) : key,
          mask(inner, key, isSecret),
        ]),
      );
    if (typeof value === "string") return isSecret ? MASK : maskText(value, name);
    if (typeof value !== "number" || /tokens$/i.test(name)) return value;
    return isSecret || (value >= 100_000 && secrets.has(String(value))) ? maskNumber(value) : value;
  };
  return (value, name) => mask(value, name);
}
