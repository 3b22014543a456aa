/** What stands in for a credential. */
export const MASK = "REDACTED";

const hasLettersAndDigits = (token: string) => /\d/.test(token) && /[a-z]/i.test(token);

const KINDS: { name: string; pattern: RegExp; isReal?: (token: string) => boolean }[] = [
  {
    name: "a private key",
    pattern:
      /-----BEGIN [A-Z ]*PRIVATE KEY[A-Z ]*-----(?:[\w+/=\s:,-]|\\[nr/])*?(?:-----END [A-Z ]+-----|$|(?=[^\w+/=\s:,\\-]))/g,
  },
  { name: "a JWT", pattern: /eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*/g },
  { name: "a Sanctum token", pattern: /\b\d+(?:\||%7C)\w{40,}/gi },
  {
    name: "a bearer token",
    pattern: /(?<=\bBearer\s{1,3})[\w.~+/-]{16,}=*/gi,
    isReal: (token) => hasLettersAndDigits(token) || /[a-z][A-Z].*[a-z][A-Z].*[a-z][A-Z].*[a-z][A-Z]/.test(token),
  },
  {
    name: "basic credentials",
    pattern: /(?<=\bBasic )[A-Za-z\d+/]{12,}=*/g,
    isReal: (token) => /^[ -~]+:[ -~]+$/.test(Buffer.from(token, "base64").toString()),
  },
];

const SUSPECT = /eyJ|PRIVATE KEY|\d(?:\||%7C)|bearer\s|Basic /i;
const TOKEN_KEY =
  /^(?:(?:access|refresh|api|auth|id|bearer|plain_?text)[_-]?)?token$|^(?:x-)?(?:api[_-]?key|(?:client|api)[_-]?secret|authorization)$/i;

/** Text with its credentials masked, and what was found. `key` is the name that the text is the value of. */
export function maskCredentials(text: string, key: string): { text: string; found: string } | undefined {
  if (text.length < 16) return undefined;
  let masked = text;
  let found: string | undefined;
  for (const { name, pattern, isReal } of SUSPECT.test(text) ? KINDS : []) {
    masked = masked.replace(pattern, (token) => {
      if (isReal && !isReal(token)) return token;
      found ??= name;
      return MASK;
    });
  }
  if (found) return { text: masked, found };
  return TOKEN_KEY.test(key) && /^[\w.~+/=-]{32,}$/.test(text) && hasLettersAndDigits(text)
    ? { text: MASK, found: "a token" }
    : undefined;
}
