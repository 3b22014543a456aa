import { expect, test } from "vitest";
import { clone } from "../../base/json.ts";
import { findAlike } from "./alike.ts";

test("schemas that are written alike have one stand-in, in each spec", () => {
  const [spec, first] = [{}, { type: "string" }];
  expect(findAlike(spec, first)).toBe(first);
  expect(findAlike(spec, { type: "string" })).toBe(first);
  expect(findAlike(spec, { type: "string", minLength: 1 })).not.toBe(first);
  expect(findAlike({}, { type: "string" })).not.toBe(first);
});

test("a schema that changes later leaves its stand-in as it was", () => {
  const [spec, changing] = [{}, { type: "string" }];
  findAlike(spec, changing, clone);
  changing.type = "number";
  expect(findAlike(spec, { type: "string" })).toEqual({ type: "string" });
  expect(findAlike(spec, changing, clone)).toEqual({ type: "number" });
});
