/** Laravel Sanctum refuses a request that has a session's cookies unless a header repeats its `XSRF-TOKEN` cookie. */

const COOKIE = "XSRF-TOKEN";

/** A cookie that the page can read. `domain` is null for one of this host alone, and absent if the browser does not say. */
export interface Cookie {
  value?: string | undefined;
  domain?: string | null | undefined;
}

/** The longest domain that two hosts are both in: `example.com` for `docs.example.com` and `api.example.com`. */
function findSharedDomain(host: string, other: string): string | undefined {
  const labels = host.split(".");
  return labels.map((_, index) => labels.slice(index).join(".")).find((domain) => `.${other}`.endsWith(`.${domain}`));
}

/** The decoded token of the first cookie that belongs to `host`. `isSite` tells `example.com` from `co.uk`. */
export function chooseToken(
  cookies: Cookie[],
  host: string,
  pageHost: string,
  isSite: (domain: string) => boolean,
): string | undefined {
  const value = cookies.find(({ domain }) => {
    if (host === pageHost) return true;
    if (domain !== undefined) return domain !== null && `.${host}`.endsWith(`.${domain}`);
    const shared = /^[\d.]+$/.test(pageHost) ? undefined : findSharedDomain(pageHost, host);
    return shared?.includes(".") && isSite(shared);
  })?.value;
  try {
    return value && decodeURIComponent(value);
  } catch {
    return value;
  }
}

const readValues = (name: string) =>
  document.cookie.split("; ").flatMap((pair) => (pair.startsWith(`${name}=`) ? [pair.slice(name.length + 1)] : []));

/** Whether a domain has one owner. A browser refuses a cookie for a public suffix, such as `co.uk` or `github.io`. */
function acceptsCookie(domain: string): boolean {
  const write = (seconds: number) => {
    // biome-ignore lint/suspicious/noDocumentCookie: this is for browsers that lack the Cookie Store API
    document.cookie = `specsite-site=${domain}; domain=${domain}; path=/; max-age=${seconds}; samesite=strict`;
  };
  write(5);
  const isAccepted = readValues("specsite-site").includes(domain);
  write(0);
  return isAccepted;
}

async function readCookies(): Promise<Cookie[]> {
  const stored = await globalThis.cookieStore?.getAll(COOKIE).catch(() => undefined);
  return stored ?? readValues(COOKIE).map((value) => ({ value }));
}

/** Adds `X-XSRF-TOKEN` to a request, in place, if it carries cookies and goes to a server that the cookie belongs to. */
export async function addXsrfHeader(request: { url: string; headers: Record<string, string>; credentials: string }) {
  if (request.credentials === "omit" || !URL.canParse(request.url, location.href)) return;
  const target = new URL(request.url, location.href);
  if (request.credentials === "same-origin" && target.origin !== location.origin) return;
  const token = chooseToken(await readCookies(), target.hostname, location.hostname, acceptsCookie);
  if (!token) return;
  // A spec that lists the header as a parameter starts it from a sample value, which no server would take.
  for (const name of Object.keys(request.headers)) if (/^x-xsrf-token$/i.test(name)) delete request.headers[name];
  request.headers["X-XSRF-TOKEN"] = token;
}
