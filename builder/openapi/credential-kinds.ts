/**
 * The credentials that their shape gives away. To stay linear, a pattern either has a bound or takes a whole run of
 * characters and cannot fail after it. `isReal` then judges what it took.
 */

import { isPlaceholder, isStandInPassword, looksRandom } from "./placeholders.ts";

interface CredentialKind {
  name: string;
  /** Its last group is the credential. A group before it is text that stays, such as `Bearer `. */
  pattern: RegExp;
  isReal(token: string): boolean;
}

/** The start of a word, also after an escape such as `%3D` or `\n`. */
const START = String.raw`(?:(?<![A-Za-z\d%])|(?<=%[\dA-F]{2}|\\[nrt]))`;
const PEM_HEADER = "-----BEGIN [A-Z ]{0,20}PRIVATE KEY[A-Z ]{0,10}-----";
const PEM_GAP = String.raw`(?:[\s>]|\\[nr]){0,40}`;
const PEM_FIELDS = String.raw`(?:${PEM_GAP}(?:Proc-Type|DEK-Info|Version|Comment): [^\n\\]{0,80}(?=[\n\\])){0,3}`;

/** Prefixes that issuers give their secret keys. Publishable keys, such as Stripe's `pk_live_`, are no secret. */
const KEY_PREFIXES: Record<string, string> = {
  "a Stripe key": String.raw`(?:[sr]k_(?:live|test|prod)|whsec)_[A-Za-z\d]{16,}`,
  "a GitHub token": String.raw`gh[pousr]_[A-Za-z\d]{30,}|github_pat_\w{40,}`,
  "a GitLab token": String.raw`gl(?:pat|ptt|rt|dt)-[\w-]{20,}`,
  "a Slack token": String.raw`(?:xox[abeprs]|xapp)-\d[A-Za-z\d-]{16,}`,
  "an AWS key": String.raw`A[KS]IA[A-Z\d]{16}\b`,
  "a Google key": String.raw`AIza[\w-]{35,}|GOCSPX-[\w-]{24,}|ya29\.[\w-]{30,}`,
  "a SendGrid key": String.raw`SG\.[\w-]{20,24}\.[\w-]{40,}`,
  "an npm token": String.raw`npm_[A-Za-z\d]{36,}`,
  "a PyPI token": String.raw`pypi-AgE[\w-]{40,}`,
  "a Shopify token": String.raw`shp(?:at|ca|pa|ss)_[a-fA-F\d]{32,}`,
  "a DigitalOcean token": String.raw`do[opr]_v1_[a-f\d]{64,}`,
  "a Hugging Face token": String.raw`hf_[A-Za-z\d]{34,}`,
};

const compile = (source: string) => new RegExp(source, "g");
const isNoPlaceholder = (token: string) => !isPlaceholder(token);

function holdsKey(pem: string): boolean {
  const body = pem.replace(/-----[A-Z ]+-----|\\[nr]/g, "\n").trim();
  const isWhole = pem.endsWith("-----") && /^[A-Za-z\d+/=\r\n]+$/.test(body) && !isPlaceholder(body);
  return isWhole || (body.match(/[A-Za-z\d+/]{16,}/g) ?? []).some(looksRandom);
}

function isSignedJwt(token: string): boolean {
  const [header = "", payload = "", signature] = token.split(/\.+/);
  return header.length > 10 && payload.length >= 8 && signature !== undefined && !isPlaceholder(signature);
}

/** Whether a token is generated and whole. The start of one, as in `eyJhbGciOiJIUzI1NiJ9...`, opens nothing. */
export function isUsableToken(token: string): boolean {
  const isCut = token.includes("...") && (token.startsWith("eyJ") || token.length < 32);
  return !isCut && looksRandom(token);
}

/** The characters of a token. It may end in an ellipsis, but not in a sentence's full stop. */
export const TOKEN = String.raw`[\w~+/-](?:[\w~+/-]|%(?:2[BF]|3D|7C)|\.(?=[\w-])|\|(?=\w)|\\/)*(?:\.{3}|={0,2})`;

/** Each kind, the most specific first. */
export const CREDENTIAL_KINDS: CredentialKind[] = [
  {
    name: "a private key",
    pattern: compile(String.raw`(${PEM_HEADER}(?:(?!-----)[\w+/=\s:,.>\\-]){0,20000}-----END [A-Z ]{1,40}-----)`),
    isReal: holdsKey,
  },
  {
    name: "a private key",
    pattern: compile(String.raw`(${PEM_HEADER}${PEM_FIELDS}(?:${PEM_GAP}(?:[A-Za-z\d+/=]|\\/){16,})+)`),
    isReal: holdsKey,
  },
  { name: "a JWT", pattern: /(eyJ[\w-]+(?:\.{1,2}[\w-]+){0,4})/g, isReal: isSignedJwt },
  {
    name: "a Sanctum token",
    pattern: compile(String.raw`${START}(\d{1,20}(?:\||%7[Cc])\w{40,})`),
    isReal: isNoPlaceholder,
  },
  ...Object.entries(KEY_PREFIXES).map(([name, source]) => ({
    name,
    pattern: compile(`${START}(${source})`),
    isReal: isNoPlaceholder,
  })),
  { name: "a secret key", pattern: compile(String.raw`${START}(sk-[\w-]{32,})`), isReal: looksRandom },
  {
    name: "a webhook's secret",
    pattern: /(hooks\.slack\.com\/services\/\w{1,20}\/\w{1,20}\/|discord\.com\/api\/webhooks\/\d{1,30}\/)([\w-]+)/g,
    isReal: looksRandom,
  },
  {
    name: "a password in a URL",
    pattern: /(:\\?\/\\?\/[^\s:/"'`<>]{0,100}:)([^\s/?#"`<>]{1,200})(?=@[\w[{])/g,
    isReal: (password) => !isStandInPassword(password),
  },
  { name: "a token in a URL", pattern: /(:\/\/)([\w-]{20,200})(?=:?@|:x-oauth-basic@)/g, isReal: looksRandom },
  {
    name: "a password in a URL",
    pattern: /([?&](?:amp;)?(?:password|passwd|pwd)=)([^\s&#"'`<>()\\]+)/gi,
    isReal: (password) => !isStandInPassword(password),
  },
  {
    name: "a bearer token",
    pattern: new RegExp(String.raw`(\bBearer(?:\s{1,3}|%20))(${TOKEN})`, "gi"),
    isReal: isUsableToken,
  },
  {
    name: "a token",
    // In a sentence, "token" also comes before ids and addresses, so the scheme must start the text or a header's value.
    pattern: new RegExp(String.raw`((?:^|["'\`]|authorization: {0,3})(?:Token|Api-?Key|OAuth|SSWS) )(${TOKEN})`, "gi"),
    isReal: isUsableToken,
  },
  {
    name: "basic credentials",
    pattern: /(\bBasic )([A-Za-z\d+/]{12,}=*)/g,
    isReal(token) {
      const text = Buffer.from(token, "base64").toString();
      const colon = text.indexOf(":");
      if (colon < 1 || !/^[ -~]+$/.test(text)) return false;
      const [user, password] = [text.slice(0, colon), text.slice(colon + 1)];
      return looksRandom(user) || (password !== "" && !isStandInPassword(password));
    },
  },
];

/** The patterns that have the given flags, as one. It leaves out `START`, which is slow to test at every character. */
function joinPatterns(flags: string): RegExp {
  const patterns = CREDENTIAL_KINDS.map(({ pattern }) => pattern).filter((pattern) => pattern.flags === flags);
  return new RegExp(patterns.map(({ source }) => source.replace(START, "")).join("|"), flags.replace("g", ""));
}

const ANY_KIND = [...new Set(CREDENTIAL_KINDS.map(({ pattern }) => pattern.flags))].map(joinPatterns);

/** A quick test that passes every text that some kind's pattern matches, and few others. */
export const mayHoldKind = (text: string): boolean => ANY_KIND.some((pattern) => pattern.test(text));
