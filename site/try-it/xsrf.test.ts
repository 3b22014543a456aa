import { expect, test } from "vitest";
import { chooseToken } from "./xsrf.ts";

const isSite = (domain: string) => !["co.uk", "github.io"].includes(domain);

test.each([
  ["docs.example.com", "docs.example.com", null, true],
  ["docs.example.com", "api.example.com", "example.com", true],
  ["docs.example.com", "example.com", "example.com", true],
  ["docs.example.com", "api.example.com", null, false],
  ["docs.eu.example.com", "api.example.com", "eu.example.com", false],
  ["docs.example.com", "notexample.com", "example.com", false],
  ["docs.example.com", "example.com.other.test", "example.com", false],
  ["docs.example.com", "api.example.com", undefined, true],
  ["docs.example.com", "api.other.com", undefined, false],
  ["ours.co.uk", "theirs.co.uk", undefined, false],
  ["ours.github.io", "theirs.github.io", undefined, false],
  ["127.0.0.1", "127.1.0.1", undefined, false],
])("from %s to %s, a cookie of the domain %s is sent: %s", (page, host, domain, isSent) => {
  expect(chooseToken([{ value: "a%2Bb%3D", domain }], host, page, isSite)).toBe(isSent ? "a+b=" : undefined);
});

test("the API's cookie is chosen over one of the docs' own host, and a stray percent sign is kept", () => {
  const cookies = [
    { value: "docs", domain: null },
    { value: "100%", domain: "example.com" },
  ];
  expect(chooseToken(cookies, "api.example.com", "docs.example.com", isSite)).toBe("100%");
});
