import { expect, test } from "vitest";
import { operation, spec } from "../../e2e/support/project.ts";
import { buildModel } from "./model.ts";

const groups = (tagsByPath, grouping) => {
  const paths = Object.fromEntries(
    Object.entries(tagsByPath).map(([path, tags]) => [path, { get: operation(undefined, { tags }) }]),
  );
  return [...buildModel(spec({ paths }), grouping && { grouping, rules: {} }).tags.values()].map(
    (tag) => `${tag.label}: ${tag.operations.length}`,
  );
};

test.each([
  [{ "/api/v1/users": [], "/api/v1/users/{id}": [], "/api/v1/order-items": [] }, ["Users: 2", "Order items: 1"]],
  [{ "/shop/users": ["api"], "/shop/orders": ["api"] }, ["Users: 1", "Orders: 1"]],
  [{ "/pets": ["Animals"], "/pets/{id}": ["Animals"] }, ["Animals: 2"]],
  [{ "/users": ["users"], "/users/{id}": [], "/": [] }, ["Users: 2", "General: 1"]],
  [{ "/a": ["One", "Two"] }, ["One: 1", "Two: 1"]],
])("%j", (given, wanted) => {
  expect(groups(given)).toEqual(wanted);
});

test("grouping by path can be turned off", () => {
  expect(groups({ "/a": ["api"], "/b": ["api"] }, "none")).toEqual(["api: 2"]);
});
