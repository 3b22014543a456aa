import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { buildModel } from "../model/model.ts";
import { sampleRequest } from "../model/requests/sample-request.ts";
import { toWire } from "../model/requests/wire.ts";
import { detectOrigin } from "./origin.ts";
import { repair, review } from "./repair.ts";

const [string, file] = [
  { type: "string", example: "kb" },
  { type: "string", format: "binary" },
];
const ids = { type: "array", items: { type: "integer" }, example: [1, 2] };
const object = (properties, required?) => ({ type: "object", properties, required });
const query = (name, schema, rest = {}) => ({ name, in: "query", required: true, schema, ...rest });
const body = (type, schema) => ({ requestBody: { content: { [type]: { schema } } } });

function prepare(post, { php = true, path = "/a", head = { openapi: "3.0.3" } as object } = {}) {
  const spec = JSON.parse(JSON.stringify({ ...head, paths: { [path]: { post } } }));
  const options = { origin: detectOrigin(spec, { php }) };
  review(repair(spec, "", [], options), "", [], options);
  const [operation] = buildModel(spec).operations;
  const wire = toWire(sampleRequest(spec, operation, undefined));
  return { ...wire, operation, search: decodeURIComponent(new URL(wire.url).search.slice(1)) };
}

test.each([
  [[query("ids", ids), query("filter.name", string)], "ids[]=1&ids[]=2&filter[name]=kb"],
  [[query("filter", object({ name: string }))], "filter[name]=kb"],
  [[query("ids", { type: "array" }), query("ids[merge_input]", string)], "ids[]=kb"],
  [
    [
      query("rows", { type: "array" }),
      query("rows.*.sku", string),
      query("filter", { type: "array" }),
      query("filter.name", string),
    ],
    "rows[0][sku]=kb&filter[name]=kb",
  ],
  [[query("ids", ids, { explode: false })], "ids=1,2"],
])("query %#", (parameters, want) => {
  expect(prepare({ parameters }).search).toBe(want);
});

test("Swagger's default of commas gives way only for PHP, and a written collectionFormat never", () => {
  const send = (php, rest = {}) =>
    prepare(
      { parameters: [{ name: "ids", in: "query", required: true, ...ids, ...rest }] },
      { php, head: { swagger: "2.0" } },
    ).search;
  expect([send(true), send(false), send(true, { collectionFormat: "csv" })]).toEqual([
    "ids[]=1&ids[]=2",
    "ids=1,2",
    "ids=1,2",
  ]);
});

test.skipIf(spawnSync("php", ["-v"]).error)("PHP reads a form as it was meant", () => {
  const form = prepare(body("application/x-www-form-urlencoded", object({ ids, size: object({ unit: string }) }))).body;
  const { stdout } = spawnSync("php", ["-r", "parse_str($argv[1], $form); echo json_encode($form);", form.text]);
  expect(JSON.parse(String(stdout))).toEqual({ ids: ["1", "2"], size: { unit: "kb" } });
});

test("g4t's body with a file is multipart, with brackets", () => {
  const fields = {
    "photos[]": { type: "array" },
    "photos[merge_input]": file,
    "size[unit]": string,
    "rows[merge_input][sku]": string,
  };
  const { parts } = prepare(body("application/json", object(fields))).body;
  expect(parts.map(({ name }) => name).sort()).toEqual(["photos[]", "rows[0][sku]", "size[unit]"]);
});

test("a star at the root makes the body a list", () => {
  expect(
    prepare(body("application/json", object({ "*": { type: "object" }, "*.sku": string }, ["*.sku"]))).body.value,
  ).toEqual([{ sku: "kb" }]);
});

test("an undeclared :id is a parameter, and its page keeps its address", () => {
  const { path, route } = prepare({}, { php: false, path: "/pets/:id/photo" }).operation;
  expect([path, route]).toEqual(["/pets/{id}/photo", expect.stringContaining("/post-pets-id-photo")]);
});

test.each([
  [{ info: { title: "Laravel" } }, {}, true],
  [{ a: { description: "exists:users,id" } }, {}, true],
  [{ a: { description: "min:1, max:10" } }, {}, false],
  [{ a: { name: "ids[]" } }, {}, false],
  [{ a: { name: "ids[]" } }, { isPhpProject: true }, true],
  [{}, { isPhpProject: true }, false],
  [{ info: { title: "Laravel" } }, { php: false }, false],
])("%j with %j is PHP: %s", (spec, surroundings, want) => {
  expect(detectOrigin(spec, surroundings).isPhp).toBe(want);
});

test.each([
  ["mtrajano", { type: "string", description: "string(255)" }, { type: "string", maxLength: 255 }],
  ["g4t", { type: "string", maximum: "80" }, { type: "string", maxLength: 80 }],
  ["ronasit", { type: "array" }, { type: "object" }],
])("what %s leaves in a field is mended", (scanner, a, want) => {
  const media = { schema: { $ref: "#/components/schemas/A" }, example: { a: { id: 1 } } };
  const get = { responses: { 200: { description: "OK", content: { "application/json": media } } } };
  const spec = { openapi: "3.0.3", paths: { "/a": { get } }, components: { schemas: { A: object({ a }, ["a"]) } } };
  repair(spec, "", [], { origin: { isPhp: true, scanner, writesRules: false } });
  expect(spec.components.schemas.A.properties.a).toEqual(want);
});
