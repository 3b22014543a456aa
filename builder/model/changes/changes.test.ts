import { describe, expect, test } from "vitest";
import { json, operation, project, ref, spec } from "../../../e2e/support/project.ts";
import { repair } from "../../repair/repair.ts";
import { buildModel } from "../model.ts";
import { changesBetween } from "./changes.ts";

const [string, integer] = [{ type: "string" }, { type: "integer" }];
const object = (properties, required) => ({ type: "object", properties, required });
const toModel = (document) => buildModel(repair(JSON.parse(JSON.stringify(document)), "", []));
const between = (a, b) =>
  changesBetween(toModel(a), toModel(b)).flatMap(({ kind, changes }) =>
    changes.length > 0 ? changes.map(({ message, breaking }) => `${breaking ? "!" : "-"} ${message}`) : kind,
  );
const api = (post, rest, path = "/a") => spec({ paths: { [path]: { post: operation("a", post) } }, ...rest });
const sending = (schema, rest) => api({ requestBody: json(schema) }, rest);
const answering = (schema, rest) => api({ responses: { 200: { description: "OK", ...json(schema) } } }, rest);

test.each([
  [object({}), object({ a: string }, ["a"]), "! `a` was added, and is required", "- `a` was added"],
  [object({ a: string }, ["a"]), object({ a: string }), "- `a` is now optional", "! `a` may now be absent"],
  [object({ a: string }), object({}), "! `a` was removed", "! `a` was removed"],
  [
    object({ a: integer }),
    object({ a: { type: "number" } }),
    "- `a` changed from integer to number",
    "! `a` changed from integer to number",
  ],
  [
    object({ a: string }),
    object({ a: { ...string, nullable: true } }),
    "- `a` may now be null",
    "! `a` may now be null",
  ],
  [
    object({ a: { enum: ["x", "y"] } }),
    object({ a: { enum: ["x"] } }),
    "! `a` can no longer be `y`",
    "- `a` can no longer be `y`",
  ],
  [
    object({ a: { maxLength: 9 } }),
    object({ a: { maxLength: 5 } }),
    "! `a` now has a maximum length of 5, not 9",
    "- `a` now has a maximum length of 5, not 9",
  ],
  [
    object({ a: string }),
    object({ a: { oneOf: [string, integer] } }),
    "- `a` may now also be `integer`",
    "! `a` may now also be `integer`",
  ],
  [
    object({ a: { type: "array", items: object({ b: string }) } }),
    object({ a: { type: "array", items: object({ b: integer }) } }),
    "! `a[].b` changed from string to integer",
    "! `a[].b` changed from string to integer",
  ],
])("a schema change is judged by its direction: %#", (before, after, sent, received) => {
  expect(between(sending(before), sending(after))).toEqual([`${sent.replace(" ", " In the request body, ")}.`]);
  expect(between(answering(before), answering(after))).toEqual([`${received.replace(" ", " In the 200 response, ")}.`]);
});

const query = (name, rest) => ({ parameters: [{ name, in: "query", schema: string, ...rest }] });
const secured = (name, scheme, scopes = []) =>
  api({ security: [{ [name]: scopes }] }, { components: { securitySchemes: { [name]: scheme } } });
const bearer = { type: "http", scheme: "bearer" };

test.each([
  [api(query("q")), api(query("q", { required: true })), ["! The query parameter `q` is now required."]],
  [api({}), api({ deprecated: true }), ["- It is now deprecated."]],
  [api({}), api({}, {}, "/b"), ["! It moved from `POST /a`."]],
  [api({}), api({ operationId: "b" }, {}, "/b"), ["removed", "added"]],
  [
    api({}),
    api({ responses: { 201: { description: "" } } }),
    ["! The 200 response was removed.", "- The 201 response was added."],
  ],
  [api({}), secured("key", bearer), ["! It now needs `key`, where it needed no credentials."]],
  [
    secured("key", bearer, ["a", "b"]),
    secured("key", bearer, ["a"]),
    ["- It now needs `key` with `a`, where it needed `key` with `a`, `b`."],
  ],
])("operations: %#", (before, after, wanted) => {
  expect(between(before, after)).toEqual(wanted);
});

describe("these are no change", () => {
  const node = (name) => ({ components: { schemas: { [name]: object({ id: integer, next: ref(name) }) } } });
  const inPath = (name) => ({ parameters: [{ name, in: "path", required: true, schema: string }] });
  const swagger = {
    swagger: "2.0",
    host: "api.pets.example",
    basePath: "/api",
    securityDefinitions: { jwt: { type: "apiKey", in: "header", name: "Authorization" } },
    paths: {
      "/a": {
        post: operation("a", {
          security: [{ jwt: [] }],
          parameters: [
            {
              in: "body",
              name: "b",
              schema: object({ a: { ...string, "x-nullable": true }, n: { minimum: 0, exclusiveMinimum: true } }),
            },
          ],
        }),
      },
    },
  };
  const modern = api(
    {
      security: [{ token: [] }],
      requestBody: json(object({ n: { exclusiveMinimum: 0 }, a: { anyOf: [string, { type: "null" }] } })),
    },
    { openapi: "3.1.0", components: { securitySchemes: { token: bearer } } },
    "/api/a",
  );
  test.each([
    [
      "reordered keys, values and options",
      sending({ oneOf: [object({ a: { enum: [1, 2] }, b: string }), string] }),
      sending({ oneOf: [string, object({ b: string, a: { enum: [2, 1] } })] }),
    ],
    [
      "new examples and words",
      sending({ ...string, example: "a", description: "A" }),
      sending({ ...string, example: "b", description: "B" }),
    ],
    [
      "a renamed schema that contains itself",
      answering(ref("Node"), node("Node")),
      answering(ref("Link"), node("Link")),
    ],
    [
      "a schema split into an allOf",
      sending(object({ a: string, b: string })),
      sending({ allOf: [object({ a: string }), object({ b: string })] }),
    ],
    [
      "a new version prefix, parameter name and id",
      api(inPath("id"), {}, "/v1/a/{id}"),
      api({ ...inPath("key"), operationId: "b" }, {}, "/v2/a/{key}"),
    ],
    ["a move from Swagger 2.0 to 3.1", swagger, modern],
  ])("%s", (_, before, after) => {
    expect(between(before, after)).toEqual([]);
  });
});

test("diff prints text, Markdown and JSON, and gates on breaking changes", async () => {
  const site = project({ "a.json": api({}), "b.json": api(query("q")) });
  expect(await site.run(["diff", "a.json", "b.json", "--fail-on", "breaking"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("- The query parameter `q` was added."),
  });
  expect(await site.run(["diff", "b.json", "a.json", "--fail-on", "breaking", "--format", "markdown"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("## Breaking changes\n\n- `POST /a`"),
  });
  expect(JSON.parse((await site.run(["diff", "b.json", "a.json", "--format", "json"])).stdout)).toMatchObject({
    breaking: true,
    operations: [{ method: "POST", path: "/a", kind: "changed" }],
  });
});
