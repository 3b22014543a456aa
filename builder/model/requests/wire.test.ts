import { expect, test } from "vitest";
import { listOperations } from "../../openapi/operations.ts";
import { sampleRequest } from "./sample-request.ts";
import { toWire } from "./wire.ts";

const securitySchemes = {
  bearer: { type: "http", scheme: "Bearer" },
  "ba?>\nsic": { type: "http", scheme: "basic" },
  "app-key": { type: "apiKey", in: "header", name: "X-Key" },
  appKey: { type: "apiKey", in: "query", name: "a key" },
  tls: { type: "mutualTLS" },
};

function wireFor(post, path = "/a") {
  const spec = { openapi: "3.1.0", paths: { [path]: { post } }, components: { securitySchemes } };
  return toWire(sampleRequest(spec, listOperations(spec)[0], "https://a.example"));
}
const required = (name, place, example, rest = {}) => ({ name, in: place, required: true, example, ...rest });
const answering = (code, ...types) => ({ [code]: { content: Object.fromEntries(types.map((type) => [type, {}])) } });

test.each([
  [
    { security: [{ "gate\nkeeper": [] }] },
    { headers: [], notes: ["The spec asks for the credential gate_keeper, but does not say how to send it."] },
  ],
  [{ security: [{ gatekeeper: [] }, { "app-key": [] }] }, { headers: [["X-Key", "YOUR_TOKEN"]], notes: [] }],
  [{ security: [{ sanctum: [] }] }, { headers: [["Authorization", "Bearer YOUR_TOKEN"]], notes: [] }],
  [{ security: [{ basicAuth: [] }] }, { headers: [], login: "basic" }],
  [
    { security: [{}, { "app-key": [], appKey: [] }] },
    { headers: [["X-Key", "YOUR_APP_KEY"]], url: "https://a.example/a?a%20key=YOUR_APP_KEY_2" },
  ],
  [
    { security: [{ bearer: [], "ba?>\nsic": [] }] },
    { login: undefined, notes: ["The spec also asks for ba___sic, in the header that bearer uses."] },
  ],
  [
    { security: [{ bearer: [] }], parameters: [required("authorization", "header", "old")] },
    { headers: [["Authorization", "Bearer YOUR_TOKEN"]] },
  ],
  [{ security: [{ tls: [] }] }, { headers: [], needsCertificate: true }],
  [
    { parameters: [required("Cookie", "header", "a=1"), required("b", "cookie", 2)] },
    { headers: [["Cookie", "a=1; b=2"]] },
  ],
  [
    { parameters: [required("f", "query", { ids: [1, 2], or: [{ a: 3 }] }, { style: "deepObject" })] },
    { url: encodeURI("https://a.example/a?f[ids][]=1&f[ids][]=2&f[or][0][a]=3") },
  ],
  [
    { parameters: [required("q", "query", "a/%2F%&#+", { allowReserved: true })] },
    { url: "https://a.example/a?q=a/%2F%25%26%23%2B" },
  ],
  [{ responses: answering(200, "text/csv", "text/xml") }, { headers: [["Accept", "text/csv"]] }],
  [{ responses: { 204: {}, ...answering(422, "application/json") } }, { headers: [["Accept", "application/json"]] }],
  [{ responses: { ...answering(200, "image/png"), ...answering(422, "application/json") } }, { headers: [] }],
])("%j is sent as %j", (operation, want) => {
  expect(wireFor(operation)).toMatchObject(want);
});

test.each([
  ["/a?op=go", [required("b", "query", 1), required("op", "query", "other")], "/a?op=go&b=1"],
  ["/a?to={place}&acl", [required("place", "path", "x y")], "/a?to=x%20y&acl="],
  ["/a/{id?}", [required("id?", "path", 7)], "/a/7"],
  ["/a#Target", [], "/a"],
])("the path %s with %j is called as %s", (path, parameters, want) => {
  expect(wireFor({ parameters }, path).url).toBe(`https://a.example${want}`);
});

const binary = { type: "string", format: "binary" };
const form = (properties, rest = {}) => ({ schema: { type: "object", properties }, ...rest });
const parts = (...all) => ({ parts: all.map(([name, text, type]) => ({ name, text, type })) });
const MULTIPART = "multipart/form-data";

test.each([
  ["application/json", {}, { kind: "json", value: {} }],
  ["*/*", { schema: binary }, { kind: "file", type: "application/octet-stream" }],
  ["application/*+json", { example: 1 }, { type: "application/json", value: 1 }],
  ["image/*", { schema: { type: "string" } }, { kind: "file", type: "image/png" }],
  ["image/png", { schema: { type: "string", contentEncoding: "base64" }, example: "YQ==" }, { text: "YQ==" }],
  ["application/x-ndjson", { example: [{ a: 1 }, 2] }, { text: '{"a":1}\n2\n' }],
  ["text/csv", form({ a: {} }), { kind: "file" }],
  ["application/x-www-form-urlencoded", { example: "a=1&b=2" }, { text: "a=1&b=2" }],
  [MULTIPART, form({ a: { type: "string" }, b: binary }, { example: { a: "x" } }), parts(["a", "x"], ["b"])],
  [MULTIPART, form({ a: {} }), parts(["a"])],
  [MULTIPART, form({ a: { type: "string", contentMediaType: "image/gif" } }), parts(["a", undefined, "image/gif"])],
  [MULTIPART, form({ a: { type: "string", format: "byte", example: "YQ==" } }), parts(["a", "YQ=="])],
  [MULTIPART, form({ a: { oneOf: [binary, { type: "integer" }] } }), parts(["a"])],
  [
    MULTIPART,
    { schema: { oneOf: [{ required: ["a"], properties: { a: binary } }, { required: ["b"] }] } },
    parts(["a"]),
  ],
  [MULTIPART, { example: { "a[]": [{ b: 1 }], c: null } }, parts(["a[0][b]", "1"])],
  [
    MULTIPART,
    { example: { a: { b: 1 } }, encoding: { a: { contentType: "application/xml, text/xml" } } },
    parts(["a", "<a><b>1</b></a>", "application/xml"]),
  ],
])("a body in %s of %j is %j", (type, media, want) => {
  expect(wireFor({ requestBody: { content: { [type]: media } } }).body).toMatchObject(want);
});
