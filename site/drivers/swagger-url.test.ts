import { expect, test } from "vitest";
import { writeTarget } from "./swagger-url.ts";

test.each([
  ["/a/{id}", { id: "7" }, { b: "4,5" }, "/a/7?b=4,5"],
  ["/a?op=go", {}, { b: "1", op: "other" }, "/a?op=go&b=1"],
  ["/a?to={place}&acl", { place: "x%20y" }, {}, "/a?to=x%20y&acl="],
  ["/a?to={to}", {}, { b: "1", to: "x" }, "/a?to=x&b=1"],
  ["/a/{id?}", { "id?": "7" }, {}, "/a/7"],
  ["/a#Target", {}, {}, "/a"],
])("the path %s with %j and %j is called as %s", (template, path, query, want) => {
  expect(writeTarget(template, Object.entries(path), Object.entries(query))).toBe(want);
});
