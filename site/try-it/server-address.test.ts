import { expect, test } from "vitest";
import { matchAddress, writeAddress } from "./server-address.ts";

const variables = { region: { default: "eu" }, apiKey: { default: "KEY" } };

test.each([
  ["https://{region}.example.com", {}, "https://eu.example.com"],
  ["https://{region}.example.com", { region: "us" }, "https://us.example.com"],
  ["https://example.com/{apiKey}", { apiKey: "s3cret" }, "https://example.com/KEY"],
  ["https://{region}/v1", { region: "me:s3cret@example.com" }, "https://example.com/v1"],
])("%s with %j is shown as %s", (url, typed: Record<string, string>, want) => {
  expect(writeAddress({ url, variables }, (name) => typed[name])).toBe(want);
});

test.each([
  ["https://example.com/", "https://example.com", {}],
  ["/api", "https://docs.example.com/api", {}],
  ["/", "https://docs.example.com", {}],
  ["//example.com/api", "https://example.com/api", {}],
  ["https://example.com", "https://example.com/v2", undefined],
  ["https://{region}.example.com/{v}", "https://us.example.com/v2", { region: "us", v: "v2" }],
  ["https://{region}.example.com", "https://example.org", undefined],
  ["https://example.com/{apiKey}", "https://example.com/KEY", {}],
])("%s becomes %s with %j", (url, address, want) => {
  expect(matchAddress({ url }, address)).toEqual(want && Object.entries(want));
});
