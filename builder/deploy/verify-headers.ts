/** Judges the headers of an answer from a deployed site. */

/** CDNs obey these in place of `Cache-Control`. */
const CDN_HEADERS = [
  "CDN-Cache-Control",
  "Cloudflare-CDN-Cache-Control",
  "Netlify-CDN-Cache-Control",
  "Vercel-CDN-Cache-Control",
  "Surrogate-Control",
];

/** `private="Set-Cookie"` stays one directive, unlike `private`: it hides only that header from a cache. */
const readDirectives = (value: string | null) =>
  (value ?? "")
    .toLowerCase()
    .replace(/"[^"]*"/g, (quoted) => quoted.slice(1, -1).replaceAll(",", " "))
    .split(",")
    .map((directive) => directive.trim());

const forbidsSharing = (directives: string[]) => directives.includes("private") || directives.includes("no-store");

/** The header that tells a shared cache to keep an answer, with its value, if there is one. */
export function findSharingHeader(headers: Headers): string | undefined {
  const name = ["Cache-Control", ...CDN_HEADERS].find((name) => {
    const directives = readDirectives(headers.get(name));
    const says = (pattern: RegExp) => directives.some((directive) => pattern.test(directive));
    // Some CDNs obey `public` and `s-maxage` even beside `private`.
    return says(/^(?:public$|s-maxage=0*[1-9])/) || (says(/^max-age=0*[1-9]/) && !forbidsSharing(directives));
  });
  return name && `${name}: ${headers.get(name)}`;
}

/** Why a shared cache, such as a CDN or an office's proxy, may keep an answer. Nothing if it may not. */
export function explainSharing(headers: Headers): string | undefined {
  const own = headers.get("cache-control");
  const silence = own === null ? "no Cache-Control" : `Cache-Control: ${own}`;
  const reason = findSharingHeader(headers) ?? (forbidsSharing(readDirectives(own)) ? undefined : silence);
  return reason && `may be kept by a shared cache (${reason})`;
}

/** The security headers that the build asks a host for, and that an answer lacks. Most matter only on a page. */
export function listMissingHeaders(headers: Headers, { isPage, isGated }: { isPage: boolean; isGated: boolean }) {
  const says = (name: string, pattern: RegExp) => pattern.test(headers.get(name) ?? "");
  const missing = {
    "Content-Security-Policy": isPage && !says("content-security-policy", /\b(?:script|default)-src\s/i),
    "X-Content-Type-Options": !says("x-content-type-options", /^nosniff\b/i),
    "Referrer-Policy": isPage && !says("referrer-policy", /\S/),
    // A site with `frameAncestors` says who may frame it in its policy alone.
    "X-Frame-Options":
      isPage &&
      !says("x-frame-options", /^(?:deny|sameorigin)\b/i) &&
      !says("content-security-policy", /\bframe-ancestors\s/i),
    "X-Robots-Tag": isGated && !says("x-robots-tag", /\b(?:noindex|none)\b/i),
  };
  return Object.entries(missing).flatMap(([name, isMissing]) => (isMissing ? [name] : []));
}
