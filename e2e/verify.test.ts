import { expect, onTestFinished, test } from "vitest";
import { serve } from "./support/file-host.ts";
import { project } from "./support/project.ts";

const SECURE = {
  "content-security-policy": "default-src 'self'; frame-ancestors 'self'",
  "x-content-type-options": "nosniff",
  "referrer-policy": "no-referrer",
  "x-robots-tag": "noindex",
};
const PRIVATE = { "cache-control": "private" };
const GOOD = { ...SECURE, ...PRIVATE };

// `refused` holds the headers of a 401. A site without it has no gate.
test.each([
  ["a correct site", GOOD, PRIVATE, ["--strict"], 0, /^(?:ok .*\n)+The site is behind the gate.\n$/],
  ["missing headers", PRIVATE, PRIVATE, [], 0, /warn a page, signed in: \S+ lacks Content-Security-Policy/],
  ["missing headers, strictly", PRIVATE, PRIVATE, ["--strict"], 1, /4 checks failed/],
  ["a page that a CDN keeps", { ...GOOD, "cdn-cache-control": "max-age=9" }, PRIVATE, [], 1, /FAIL a page.*CDN-Cache/],
  ["a 401 that a cache keeps", GOOD, { "cache-control": "s-maxage=9" }, [], 1, /FAIL a page: .*s-maxage/],
  ["a 401 that says nothing", GOOD, {}, [], 0, /warn a page: .*no Cache-Control/],
  ["an open site", PRIVATE, undefined, [], 1, /is OPEN.*lacks Content-Security-Policy.*add --open/s],
  ["a site meant to be open", SECURE, undefined, ["--open", "--strict"], 0, /open to everyone/],
  ["an open site with no headers", {}, undefined, ["--open"], 0, /warn a script: \S+ lacks/],
  ["a gate on a site meant to be open", GOOD, PRIVATE, ["--open"], 1, /answers 401, not 200/],
])("verify and %s", async (_, served, refused, flags, status, words) => {
  const { origin, close } = await serve(({ url, headers }, response) => {
    if (refused && headers.authorization !== `Basic ${btoa("ana:right")}`)
      response.writeHead(401, { "www-authenticate": 'Basic realm="specsite"', ...refused });
    else response.writeHead(url.includes("missing") ? 404 : 200, { "content-type": "text/html", ...served });
    response.end();
  });
  onTestFinished(close);
  const env = { SPECSITE_USER: "ana", SPECSITE_PASSWORD: "right" };
  expect(await project().run(["verify", origin, ...flags], { env })).toMatchObject({
    status,
    stdout: expect.stringMatching(words),
  });
});
