import { expect, test } from "vitest";
import { compilePathGlob, expandBraces } from "./globs.ts";

test.each([
  ["/{admin,debug}/**", "/debug/a/b", true],
  ["/{admin,debug}/**", "/users", false],
  ["{/admin/**, /health}", "/health", true],
  ["/users/{id}", "/users/{id}", true],
  ["/users/{id}", "/users/id", false],
  ["/{users/{id},teams}/keys", "/users/{id}/keys", true],
  ["/v{1,{2,3}}/*", "/v3/a", true],
  ["/a{,/**}", "/a", true],
  ["/a{b,c", "/a{b,c", true],
  ["/**", "/", true],
])("%s on %s is %s", (pattern, path, want) => {
  expect(expandBraces(pattern).some((glob) => compilePathGlob(glob)(path))).toBe(want);
});
