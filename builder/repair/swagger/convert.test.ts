import { expect, test } from "vitest";
import { ref } from "../../../e2e/support/project.ts";
import { repair } from "../repair.ts";

const convert = (post, rest = {}) =>
  repair(
    {
      swagger: "2.0",
      info: { title: "A", version: "1" },
      host: "a.example",
      paths: { "/a": { post: { responses: { 200: { description: "OK" } }, ...post } } },
      ...rest,
    },
    "a.json",
    [],
  );
const convertOperation = (...args) => convert(...args).paths["/a"].post;

test.each([
  [{ basePath: "/v1/", schemes: ["http", "https"] }, ["https://a.example/v1", "http://a.example/v1"]],
  [{ host: "http://a.example/", basePath: "api" }, ["http://a.example/api"]],
  [{ host: "", basePath: "/api" }, ["/api"]],
])("servers from %j", (root, urls) => {
  expect(convert({}, root).servers.map(({ url }) => url)).toEqual(urls);
});

test("a shared body parameter becomes the request body, and names keep their script", () => {
  const converted = convert(
    { parameters: [{ $ref: "#/parameters/body" }], consumes: ["application/xml"] },
    {
      parameters: {
        body: {
          in: "body",
          name: "body",
          required: true,
          description: "An order",
          schema: { $ref: "#/definitions/订单" },
        },
      },
      definitions: { 订单: { type: "object", "x-nullable": true, example: { $ref: "#/definitions/kept" } } },
    },
  );
  expect(converted.paths["/a"].post.requestBody).toEqual({
    description: "An order",
    required: true,
    content: { "application/xml": { schema: ref("订单") } },
  });
  expect(converted.components.schemas).toEqual({
    订单: { type: "object", nullable: true, example: { $ref: "#/definitions/kept" } },
  });
});

test("form fields become one object, multipart when one is a file", () => {
  const parameters = [
    { in: "formData", name: "photo", type: "file", required: true },
    { in: "formData", name: "note", type: "string", description: "Why" },
  ];
  expect(convertOperation({ parameters }).requestBody.content).toEqual({
    "multipart/form-data": {
      schema: {
        type: "object",
        required: ["photo"],
        properties: { photo: { type: "string", format: "binary" }, note: { type: "string", description: "Why" } },
      },
    },
  });
});

test("a list parameter keeps its separator", () => {
  const list = (name, collectionFormat) => ({
    in: "query",
    name,
    type: "array",
    items: { type: "string" },
    collectionFormat,
  });
  expect(
    convertOperation({ parameters: [list("a"), list("b", "multi"), list("c", "pipes")] }).parameters,
  ).toMatchObject([
    { style: "form", explode: false, schema: { type: "array" } },
    { style: "form", explode: true },
    { style: "pipeDelimited", explode: false },
  ]);
});

test("a shared response takes the media types of the operation that uses it", () => {
  const responses = {
    Gone: { description: "Gone", schema: { type: "string" }, headers: { Age: { type: "integer" } } },
  };
  expect(
    convertOperation({ produces: ["text/csv"], responses: { 410: { $ref: "#/responses/Gone" } } }, { responses })
      .responses[410],
  ).toEqual({
    description: "Gone",
    headers: { Age: { schema: { type: "integer" } } },
    content: { "text/csv": { schema: { type: "string" } } },
  });
});

test("security schemes", () => {
  const securityDefinitions = { a: { type: "basic" }, b: { type: "oauth2", flow: "application", tokenUrl: "/token" } };
  expect(convert({}, { securityDefinitions }).components.securitySchemes).toEqual({
    a: { type: "http", scheme: "basic" },
    b: { type: "oauth2", flows: { clientCredentials: { tokenUrl: "/token", scopes: {} } } },
  });
});
