/** Says why a request got no answer. A browser hides the reason from the page, so it is worked out from the addresses. */

/** A request that failed before any answer could be read. */
export interface FailedRequest {
  url: string;
  method: string;
  headers: Record<string, unknown>;
  credentials?: string | undefined;
}

/** The likely cause. `cors` has the response headers that the API must send, and whether it is asked with OPTIONS first. */
export type Failure =
  { cause: "address" | "mixed" | "offline" | "sameOrigin" } | { cause: "cors"; needs: string[]; hasPreflight: boolean };

const SIMPLE_METHOD = /^(?:GET|HEAD|POST)$/;
const SIMPLE_TYPE = /^(?:application\/x-www-form-urlencoded|multipart\/form-data|text\/plain)\s*(?:;|$)/i;
/** Headers that need no permission, and those that a browser drops. */
const FREE_HEADER = /^(?:accept|accept-language|content-language|cookie|host|origin|referer|content-length)$/i;
const LOOPBACK = /^(?:127\.[\d.]+|\[::1\]|localhost)$|\.localhost$/;

/** Whether an error's message is Chromium's, Firefox's or Safari's for a request that the network or CORS stopped. */
export const isNetworkError = (message: string): boolean => /Failed to fetch|NetworkError|Load failed/.test(message);

function listCorsNeeds({ method, headers, credentials }: FailedRequest, origin: string): Failure {
  const verb = method.toUpperCase();
  const names = Object.entries(headers)
    .filter(
      ([name, value]) => !(/^content-type$/i.test(name) ? SIMPLE_TYPE.test(String(value)) : FREE_HEADER.test(name)),
    )
    .map(([name]) => name);
  const needs = [`Access-Control-Allow-Origin: ${origin}`];
  if (credentials === "include") needs.push("Access-Control-Allow-Credentials: true");
  if (!SIMPLE_METHOD.test(verb)) needs.push(`Access-Control-Allow-Methods: ${verb}`);
  if (names.length > 0) needs.push(`Access-Control-Allow-Headers: ${names.join(", ")}`);
  return { cause: "cors", needs, hasPreflight: names.length > 0 || !SIMPLE_METHOD.test(verb) };
}

/** The likely cause of a failure, for a request from the page at `pageUrl`. Nothing is sent to find it. */
export function diagnoseFailure(request: FailedRequest, pageUrl: string, isOnline: boolean): Failure {
  const page = new URL(pageUrl);
  const target = URL.canParse(request.url, page) ? new URL(request.url, page) : undefined;
  if (!target || !/^https?:$/.test(target.protocol)) return { cause: "address" };
  // A browser trusts the reader's own machine without TLS, and reaches it without a network.
  const isLocal = LOOPBACK.test(target.hostname);
  if (page.protocol === "https:" && target.protocol === "http:" && !isLocal) return { cause: "mixed" };
  if (!isOnline && !isLocal) return { cause: "offline" };
  return target.origin === page.origin ? { cause: "sameOrigin" } : listCorsNeeds(request, page.origin);
}
