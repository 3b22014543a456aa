/** Masks credentials in text, by their shape or by the name that they are the value of. */

import { remember } from "../base/once.ts";
import { splitWords } from "../base/words.ts";
import { CREDENTIAL_KINDS, isUsableToken, mayHoldKind, TOKEN } from "./credential-kinds.ts";

/** What stands in for a credential. */
export const MASK = "REDACTED";

/** No credential that is recognised is shorter, with the text that gives it away. */
export const MIN_LENGTH = 12;

const CREDENTIAL_NAME =
  /(?:token|secret|authorization|jwt|\bauth|(?:api|access|secret|private|subscription|signing|auth|app) ?key|sess(?:ion)? ?id)$/;
/** Tokens that mark a place in a list or name a request. */
const HARMLESS_TOKEN = /(?:page|paging|pagination|next|prev|previous|continuation|cursor|sync|idempotency) ?token$/;
/** Names that mean a credential only in a URL's query. */
const QUERY_NAME = /(?:[?&;]|%3F|%26)(?:key|sig|(?:x-amz-|x-goog-)?signature)$/i;

const toPhrase = (name: string) => splitWords(name).join(" ").toLowerCase();

/** Whether a name is that of a token that grants nothing, such as `nextPageToken`. */
export const isHarmlessToken = (name: string): boolean => HARMLESS_TOKEN.test(toPhrase(name));

const isCredentialName = remember(
  (name: string) => (CREDENTIAL_NAME.test(toPhrase(name)) || name.endsWith("_session")) && !isHarmlessToken(name),
);

/** The end of a name, and its value, in a query, a header, a cookie, JSON, XML or code: `token=…`, `"api_key": "…"`. */
const NAMED_VALUE = new RegExp(
  String.raw`(token|secret|key|authorization|auth|jwt|sig|signature|session|sess(?:ion)?_?id)((?:\\?["'\]]){0,2} {0,3}(?:=>|[:=>]|%3D)\s{0,3}(?:\\?["'\`])?)(${TOKEN})`,
  "gi",
);
const WHOLE_TOKEN = new RegExp(`^${TOKEN}$`);
/** What every credential's text has: one of these marks, or a run of 16 characters with no space. Most prose has neither. */
const SUSPECT = /[^\s]{16}|-----|[@=]|Basic /;

function maskNamedValues(text: string): string {
  return text.replace(NAMED_VALUE, (pair, ending: string, between: string, token: string, at: number) => {
    if (!isUsableToken(token)) return pair;
    const name = text.slice(Math.max(0, at - 20), at) + ending;
    // "Go to the next. Token: …" names no "next token", so only the last word counts.
    const isSecret = isCredentialName(name.slice(name.lastIndexOf(" ") + 1)) || /api key$/i.test(name);
    return isSecret || QUERY_NAME.test(name) ? ending + between + MASK : pair;
  });
}

/** Text with its credentials masked, and what was found first. */
interface Masked {
  text: string;
  found: string;
}

/** Masks what a text gives away by itself. A spec's examples repeat the same addresses thousands of times. */
const maskShapes = remember((text: string): Masked | false => {
  let masked = text;
  let found: string | undefined;
  for (const { name, pattern, isReal } of mayHoldKind(text) ? CREDENTIAL_KINDS : []) {
    masked = masked.replace(pattern, (match, first: string, second: string | number) => {
      const [kept, token] = typeof second === "string" ? [first, second] : ["", first];
      if (!isReal(token)) return match;
      found ??= name;
      return kept + MASK;
    });
  }
  masked = maskNamedValues(masked);
  return masked !== text && { text: masked, found: found ?? "a token" };
});

/** Masks the credentials in a text, if it has any. `key` is the name that the text is the value of. */
export function maskCredentials(text: string, key: string): Masked | undefined {
  if (text.length < MIN_LENGTH || !SUSPECT.test(text)) return undefined;
  const masked = maskShapes(text);
  if (masked) return masked;
  return isCredentialName(key) && WHOLE_TOKEN.test(text) && isUsableToken(text)
    ? { text: MASK, found: "a token" }
    : undefined;
}
