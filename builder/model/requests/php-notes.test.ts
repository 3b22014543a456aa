import { expect, test } from "vitest";
import { json, operation, project, spec } from "../../../e2e/support/project.ts";
import { buildModel } from "../model.ts";
import { sampleRequest } from "./sample-request.ts";

const METHOD = "If this multipart body arrives empty, send it with POST and add the field _method=PUT.";
const BOOLEAN = "If true or false is refused, send 1 or 0.";

const fields = (type) => ({ type: "object", required: ["a"], properties: { a: { type } } });
const body = (media, type) => ({ requestBody: { content: { [media]: { schema: fields(type) } } } });
const query = (schema, required = true) => ({ parameters: [{ name: "a", in: "query", required, schema }] });
const upload = body("multipart/form-data", "string");
const api = (method, rest) => spec({ paths: { "/a": { [method]: operation("a", rest) } } });

function listNotes(method, rest, reading = {}) {
  const model = buildModel(api(method, rest), { grouping: "all", rules: {}, isPhp: true, ...reading });
  return sampleRequest(model.spec, model.operations[0], undefined).notes;
}

test.each([
  ["a multipart PUT", "put", upload, [METHOD]],
  ["a multipart POST", "post", upload, []],
  ["a form in a PUT", "put", body("application/x-www-form-urlencoded", "string"), []],
  ["a boolean in a form", "post", body("application/x-www-form-urlencoded", "boolean"), [BOOLEAN]],
  ["a boolean in a multipart PUT", "put", body("multipart/form-data", "boolean"), [METHOD, BOOLEAN]],
  ["a boolean in JSON", "put", { requestBody: json(fields("boolean")) }, []],
  ["a boolean in a query", "get", query({ type: "boolean" }), [BOOLEAN]],
  ["a boolean that the sample leaves out", "get", query({ type: "boolean" }, false), []],
  ["the word true in a query", "get", query({ type: "string", enum: ["true"] }), []],
])("%s", (_, method, rest, want) => {
  expect(listNotes(method, rest)).toEqual(want);
});

test.each([[{ isPhp: false }], [{ rules: { "php-notes": false } }]])("with %j there are none", (reading) => {
  expect(listNotes("put", upload, reading)).toEqual([]);
});

test("a PHP site has the comment in its sample and in Postman", async () => {
  const site = project({
    "api.json": api("put", upload),
    "specsite.config.json": { php: true, versions: [{ id: "v1", spec: "api.json" }] },
  });
  expect((await site.run(["build"])).status).toBe(0);
  expect(site.read("dist/v1/operations/a/index.md")).toContain(`# ${METHOD}\ncurl`);
  expect(site.read("dist/v1/postman.json")).toContain(METHOD);
});
