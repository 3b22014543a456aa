import fc from "fast-check";
import { expect, test } from "vitest";
import { assignSlugs, slugify, slugSource } from "./slugs.ts";

const located = (method, path, operation = {}) => ({ method, path, operation, webhook: false });

test.each([
  ["get", "/a", "listProducts", "list-products"],
  ["get", "/a", "repos/get-readme", "repos-get-readme"],
  ["get", "/a", "getHTTPStatus", "get-http-status"],
  ["get", "/api/v1/users/{id}", undefined, "get-api-v1-users-by-id"],
  ["get", "/users/{id}/posts", "5d41402abc4b2a76b9719d911017c592", "get-users-by-id-posts"],
  ["post", "/categories", "_api_user_GET|HEAD", "post-categories"],
  ["post", "/auth/login", "generated::x8FjqLpZ", "post-auth-login"],
  ["get", "/", undefined, "get-root"],
])("%s %s with id %s", (method, path, operationId, slug) => {
  expect(slugify(slugSource(located(method, path, { operationId })))).toBe(slug);
});

test("names in any script, or alike but for case, get distinct addresses", () => {
  const slugs = [...assignSlugs(["주문 API", "상품 API", "pet/list", "pet", "Pet", "con"], (name) => name).values()];
  expect(slugs).toEqual([
    "주문-api",
    "상품-api",
    "pet-list",
    "pet",
    expect.stringMatching(/^pet-[0-9a-f]{6}$/),
    "con-page",
  ]);
});

test("slugs are distinct, safe folder names that do not depend on order", () => {
  const name = fc.oneof(
    fc.string({ unit: "binary", maxLength: 200 }),
    fc.string({ unit: fc.constantFrom(..."aAß_./ s") }),
  );
  fc.assert(
    fc.property(fc.uniqueArray(name), (names) => {
      const slugs = assignSlugs(names, (item) => item);
      expect(assignSlugs(names.toReversed(), (item) => item)).toEqual(slugs);
      expect(new Set([...slugs.values()].map((slug) => slug.toUpperCase())).size).toBe(names.length);
      for (const slug of slugs.values()) {
        expect(slug).toMatch(/^[\p{L}\p{M}\p{N}-]+$/u);
        expect(Buffer.byteLength(slug)).toBeLessThan(200);
      }
    }),
    { seed: 1 },
  );
});
