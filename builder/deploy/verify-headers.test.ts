import { expect, test } from "vitest";
import { explainSharing, listMissingHeaders } from "./verify-headers.ts";

const PRIVATE = { "cache-control": "private, no-cache" };

test.each([
  [PRIVATE, undefined],
  [{ "cache-control": "No-Store" }, undefined],
  [{ "cache-control": "private, max-age=31536000, immutable" }, undefined],
  [{ "cache-control": "private, s-maxage=0" }, undefined],
  [{}, "no Cache-Control"],
  [{ "cache-control": "no-cache" }, "Cache-Control: no-cache"],
  [{ "cache-control": "public, max-age=0" }, "Cache-Control: public, max-age=0"],
  [{ "cache-control": "private, s-maxage=60" }, "Cache-Control: private, s-maxage=60"],
  [{ "cache-control": 'private="a, private, b"' }, 'Cache-Control: private="a, private, b"'],
  [{ ...PRIVATE, "cdn-cache-control": "max-age=60" }, "CDN-Cache-Control: max-age=60"],
  [{ ...PRIVATE, "cdn-cache-control": "no-store" }, undefined],
  [{ ...PRIVATE, "surrogate-control": 'max-age="60"' }, 'Surrogate-Control: max-age="60"'],
  [{ ...PRIVATE, "surrogate-control": 'content="ESI/1.0"' }, undefined],
])("a shared cache and %j", (given, want) => {
  expect(explainSharing(new Headers(given))).toBe(want && `may be kept by a shared cache (${want})`);
});

const PAGE = { "x-content-type-options": "nosniff", "referrer-policy": "no-referrer" };

test.each([
  [{}, true, false, ["Content-Security-Policy", "X-Content-Type-Options", "Referrer-Policy", "X-Frame-Options"]],
  [{}, false, true, ["X-Content-Type-Options", "X-Robots-Tag"]],
  [{ ...PAGE, "content-security-policy": "script-src 'self'; frame-ancestors 'self'" }, true, false, []],
  [
    { ...PAGE, "content-security-policy": "upgrade-insecure-requests", "x-frame-options": "DENY" },
    true,
    false,
    ["Content-Security-Policy"],
  ],
])("the headers that %j lacks", (given, isPage, isGated, want) => {
  expect(listMissingHeaders(new Headers(given), { isPage, isGated })).toEqual(want);
});
