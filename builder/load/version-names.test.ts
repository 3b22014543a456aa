import { expect, test } from "vitest";
import { nameVersions, newestFirst } from "./version-names.ts";

test.each([
  [{ "a.json": "1.0", "b.json": "2.0" }, ["1.0", "2.0"]],
  [{ "x/v1.json": "1.0", "x/v2.yaml": "1.0", "c.json": undefined }, ["v1", "v2", "c"]],
  [{ "v1/openapi.json": "1", "v2/openapi.json": "1" }, ["v1", "v2"]],
  [{ "a.json": "../../etc", "b.json": "latest", "c.json": "1.0 (beta)" }, ["etc", "v-latest", "1.0-beta"]],
])("%j", (versions, ids) => {
  expect(nameVersions(Object.entries(versions).map(([file, infoVersion]) => ({ file, infoVersion })))).toEqual(ids);
});

test("newest first", () => {
  expect(["1.9", "v2.0-beta", "old", "1.10", "2.0"].sort(newestFirst)).toEqual([
    "2.0",
    "v2.0-beta",
    "1.10",
    "1.9",
    "old",
  ]);
});
