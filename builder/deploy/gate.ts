/**
 * The basic-auth gate for Cloudflare, Netlify, Vercel and `specsite preview`. It uses only Web APIs and imports
 * nothing, because its compiled text is copied into each host's function.
 */

/** `user:sha256:salt:digest`, then optionally `:YYYY-MM-DD`, the last day (UTC) on which it works. */
export const ENTRY =
  /^([\w.@+-]{1,64}):sha256:([0-9a-f]{32}):([0-9a-f]{64})(?::(\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])))?$/;

/** What a 401 from the gate says, which is how `specsite verify` knows it. */
export const CHALLENGE = 'Basic realm="specsite", charset="UTF-8"';

/** The longest Authorization header that is looked at. */
export const MAX_HEADER = 2048;

/** The bodies of the gate's own answers. */
export const MESSAGES = {
  401: "Sign in to read these docs.\n",
  503: "These docs are closed, because the SPECSITE_USERS secret is missing or malformed.\n",
};

function refuse(status: 401 | 503): Response {
  const headers = new Headers({
    "content-type": "text/plain; charset=utf-8",
    "cache-control": "no-store",
    "x-robots-tag": "noindex",
    "x-content-type-options": "nosniff",
  });
  if (status === 401) headers.set("www-authenticate", CHALLENGE);
  return new Response(MESSAGES[status], { status, headers });
}

/** The user and password in a header, one character for each byte. */
function credentialsIn(header: string): [user: string, password: string] | undefined {
  const encoded = header.length > MAX_HEADER ? undefined : /^basic +([a-z\d+/]+={0,2}) *$/i.exec(header)?.[1];
  try {
    const pair = atob(encoded ?? "");
    const colon = pair.indexOf(":");
    return colon < 0 ? undefined : [pair.slice(0, colon), pair.slice(colon + 1)];
  } catch {
    return undefined;
  }
}

async function hashBytes(bytes: string): Promise<string> {
  const digest = await crypto.subtle.digest(
    "SHA-256",
    Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)),
  );
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Takes as long wherever the texts differ. The runtimes have no `timingSafeEqual` in common. */
function areSame(a: string, b: string): boolean {
  let difference = a.length ^ b.length;
  for (let index = 0; index < b.length; index++) difference |= a.charCodeAt(index) ^ b.charCodeAt(index);
  return difference === 0;
}

/** The answer that turns a request away, or nothing if it may pass. */
export async function refusal(authorization: string | null, secret: unknown): Promise<Response | undefined> {
  const entries = (typeof secret === "string" ? secret : "")
    .trim()
    .split(/\s+/)
    .map((entry) => ENTRY.exec(entry));
  if (entries.includes(null)) return refuse(503);
  const given = credentialsIn(authorization ?? "");
  if (!given) return refuse(401);
  const today = new Date().toISOString().slice(0, 10);
  let isKnown = false;
  // Every entry is hashed, so the time taken does not tell which users exist.
  for (const entry of entries) {
    const [, user = "", salt = "", digest = "", lastDay = today] = entry ?? [];
    const matches = areSame(`${given[0]}:${await hashBytes(salt + given[1])}`, `${user}:${digest}`);
    if (matches && today <= lastDay) isKnown = true;
  }
  return isKnown ? undefined : refuse(401);
}

/**
 * Lets a request through to `next` only with a valid login, and keeps the answer out of shared caches and indexes.
 * The answer also gets `headers`, since a host may not apply its own header rules to what a function returns.
 */
export async function guard(
  request: Request,
  secret: unknown,
  next: () => Promise<Response>,
  headers: Record<string, string> = {},
): Promise<Response> {
  const refused = await refusal(request.headers.get("authorization"), secret);
  if (refused) return refused;
  const answer = await next();
  const response = new Response(answer.body, answer);
  for (const [name, value] of Object.entries(headers)) response.headers.set(name, value);
  const isImmutable = (answer.ok || answer.status === 304) && new URL(request.url).pathname.includes("/_specsite/");
  response.headers.set("cache-control", isImmutable ? "private, max-age=31536000, immutable" : "private, no-cache");
  response.headers.set("x-robots-tag", "noindex");
  return response;
}
