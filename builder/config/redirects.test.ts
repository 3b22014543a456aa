import { expect, test } from "vitest";
import type { Problem } from "../base/problem.ts";
import { resolveRedirects } from "./redirects.ts";

test.each([
  ["/v1/old/", "/v1/new/", { from: "v1/old/", to: "v1/new/", suffix: "", isAbsolute: false }],
  ["/old/index.html", "/", { from: "old/", to: "" }],
  ["/caf%C3%A9", "/thé/?a=b c#à", { from: "café", to: "thé/", suffix: "?a=b%20c#%C3%A0" }],
  ["/.well-known/a", "HTTPS://Example.com#top", { to: "https://example.com/", suffix: "#top", isAbsolute: true }],
])("%s leads to %s", (from, to, want) => {
  expect(resolveRedirects({ [from]: to }, undefined, [])).toMatchObject([want]);
});

test.each([
  [{ "v1/old/": "/a/" }, 'The old address "v1/old/" is not a path that starts with /.'],
  [{ "https://example.com/a": "/a/" }, "is not a path"],
  [{ "/a%0Ab": "/a/" }, "has a control character"],
  [{ "/a/../../b": "/a/" }, 'has a "." or ".." folder'],
  [{ "/a/%2e%2e%2fb": "/a/" }, 'has a "." or ".." folder'],
  [{ "/a?b=1": "/a/" }, "has a query or a fragment"],
  [{ [`/${"é".repeat(128)}`]: "/a/" }, "more than 255 bytes"],
  [{ "/.htaccess": "/a/" }, "keeps for itself"],
  [{ "/_specsite/a.js": "/a/" }, "keeps for itself"],
  [{ "/a": "javascript:alert(1)" }, 'The target of the redirect from "/a" is neither a path'],
  [{ "/a": "https://" }, "is neither a path"],
  [{ "/a": "//example.com/" }, "two slashes in a row"],
  [{ "/a": "/\\example.com/" }, "has a backslash"],
  [{ "/a": "/b#c\nd" }, "has a control character"],
  [{ "/a": "https://ana:secret@example.com/" }, "has a login"],
  [{ "/a": "/b/", "/a/": "/c/" }, 'is the same as "/a", which leads elsewhere'],
])("%j is refused", (given, want) => {
  expect(() => resolveRedirects(given, undefined, [])).toThrow(want);
});

test.each(["/old/*", "/old/:slug"])("the pattern %s is left out with a warning", (from) => {
  const problems: Problem[] = [];
  expect(resolveRedirects({ [from]: "/new/" }, undefined, problems)).toEqual([]);
  expect(problems).toMatchObject([{ severity: "warning", message: expect.stringContaining("is a pattern") }]);
});
