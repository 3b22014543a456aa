import { expect, test } from "vitest";
import type { Wire } from "../data/wire/request.ts";
import { applyChoice } from "./carried-request.ts";

const toBody = (text: string) => ({ kind: "text", type: "text/plain", text }) as const;
const wire: Wire = {
  method: "POST",
  url: "https://eu.example/v1/pets?a=1",
  headers: [],
  login: undefined,
  needsCertificate: false,
  body: toBody("cat"),
  notes: [],
};
const request = {
  wire,
  servers: [
    { url: "https://eu.example/v1", template: "https://{region}.example/v1" },
    { url: "https://test.example" },
    { url: "https://api.example.com/api", template: "/api" },
  ],
  examples: [{ name: "dog", body: toBody("dog") }, { name: "cat" }],
};

test.each([
  [undefined, 0, "https://eu.example/v1"],
  ["https://test.example/", 1, "https://test.example"],
  ["https://us.example/v1", 0, "https://us.example/v1"],
  ["https://ann:s3cret@us.example/v1", 0, "https://us.example/v1"],
  ["https://a b.example/v1", 0, "https://a%20b.example/v1"],
  ["/api", 2, "https://docs.example/api"],
  ["https://docs.example/api", 2, "https://docs.example/api"],
  ["https://another-api.test", 0, "https://eu.example/v1"],
])("the server %s is number %i, at %s", (server, index, want) => {
  const applied = applyChoice(request, { server }, "https://docs.example");
  expect([applied.server, applied.wire.url]).toEqual([index, `${want}/pets?a=1`]);
});

test.each([
  [undefined, 1, "cat"],
  ["dog", 0, "dog"],
  ["unknown", 1, "cat"],
])("the example %s is number %i, and sends %s", (example, index, want) => {
  const applied = applyChoice(request, { example }, "");
  expect([applied.example, applied.wire.body]).toEqual([index, toBody(want)]);
});
