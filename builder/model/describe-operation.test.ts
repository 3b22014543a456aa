import { expect, test } from "vitest";
import { htmlToText } from "../content/description.ts";
import { operationHtml } from "../render/html/operation-html.ts";
import { operationMarkdown } from "../render/markdown/reference-markdown.ts";
import { describeOperation } from "./describe-operation.ts";
import { buildModel } from "./model.ts";

const text = { type: "string" };
const list = { type: "array", items: text };
const boat = { type: "object", xml: { name: "Boat" }, properties: { id: { example: 7, xml: { attribute: true } } } };
const answering = (response) => ({ responses: { 200: response } });
const json = (media) => ({ content: { "application/json": media } });

function state(operation) {
  const model = buildModel({
    openapi: "3.1.0",
    security: [{ key: [] }],
    paths: { "/a": { post: operation }, "/b/{id}": { get: { operationId: "getB", summary: "Get B" } } },
    components: {
      securitySchemes: { key: { type: "apiKey", in: "header", name: "K" }, token: { type: "http", scheme: "bearer" } },
      links: { Next: { operationId: "getB" } },
    },
  });
  const facts = describeOperation(model, model.operations[0]);
  const { markup } = operationHtml(facts, { url: "/v1/", schemaUrl: () => undefined });
  return { markup, markdown: operationMarkdown(facts, "/v1/") };
}

const toWords = (stated) =>
  stated
    .replace(/```\w*|[\\`]/g, "")
    .replace(/(?<=^|\s)(?:-|#+) |[(),.:]/g, " ")
    .replace(/\s+/g, " ")
    .trim();

test.each([
  [{ security: [{ key: [], token: [] }] }, "Security All of key API key in the K header token Bearer token"],
  [{ security: [{ token: [] }, { key: [] }] }, "Security: any one of token Bearer token key"],
  [{ security: [{ token: [] }, {}] }, "Security (optional): any one of token Bearer token No credentials"],
  [{ security: [] }, "Security No credentials"],
  [
    { servers: [{ url: "https://{at}", description: "Uploads", variables: { at: { default: "eu" } } }] },
    "Servers https://{at} Uploads Default “at”: eu",
  ],
  [{ parameters: [{ name: "q", in: "query", schema: list, explode: false }] }, "q array of string Explode: false"],
  [{ parameters: [{ name: "q", in: "query", schema: list, style: "pipeDelimited" }] }, "Style: pipeDelimited"],
  [{ parameters: [{ name: "q", in: "query", ...json({ schema: list }) }] }, "Sent as: application/json"],
  [
    { parameters: [{ name: "q", in: "query", examples: { a: { summary: "Few", value: 1 }, b: { value: 2 } } }] },
    "Example (Few): 1. Example (b): 2",
  ],
  [
    {
      requestBody: {
        content: {
          "multipart/form-data": { schema: { properties: { a: text } }, encoding: { a: { contentType: "image/png" } } },
        },
      },
    },
    "a string Sent as: image/png",
  ],
  [{ requestBody: json({ schema: boat, example: { id: 1 } }) }, 'Example { "id": 1 }'],
  [
    answering(
      json({
        schema: boat,
        examples: { a: { summary: "Small", description: "A dinghy", value: [1] }, b: { externalValue: "/b" } },
      }),
    ),
    "Example: Small A dinghy [ 1 ] Example: b It is at /b",
  ],
  [answering(json({ schema: { ...boat, example: { id: 2 } } })), 'Example { "id": 2 }'],
  [
    answering({ content: { "application/json": { schema: boat }, "application/xml": { schema: boat } } }),
    '<Boat id="7"',
  ],
  [
    answering({ links: { b: { operationId: "getB", description: "Then", parameters: { id: "$url" } } } }),
    "Then Parameter “id”: $url",
  ],
  [
    {
      callbacks: { done: { "{$url}": { post: { summary: "Finished", description: "Sent once", ...answering({}) } } } },
    },
    "Callback: done POST {$url} Finished Sent once Responses 200",
  ],
])("%j is stated as: %s", (operation, want) => {
  const { markup, markdown } = state(operation);
  expect(toWords(htmlToText(markup.replaceAll("<", " <")))).toContain(toWords(want));
  expect(toWords(markdown)).toContain(toWords(want));
});

test("a default style is not stated", () => {
  const parameters = [{ name: "q", in: "query", schema: list, style: "form", explode: true }];
  expect(state({ parameters }).markdown).not.toMatch(/Style|Explode/);
});

test.each([
  [{ operationId: "getB" }],
  [{ operationRef: "#/paths/~1b~1%7Bid%7D/get" }],
  [{ $ref: "#/components/links/Next" }],
])("the link %j leads to its operation's page", (link) => {
  const { markup, markdown } = state(answering({ links: { link } }));
  expect(markup).toContain('<a href="/v1/operations/get-b/">Get B</a>');
  expect(markdown).toContain("[Get B](/v1/operations/get-b/index.md)");
});

test("a link to an absent operation is text", () => {
  const { markup, markdown } = state(answering({ links: { link: { operationId: "gone" } } }));
  expect([markup.includes("<a "), markup.includes("gone")]).toEqual([false, true]);
  expect(markdown).toContain("- `link`, to `gone`");
});

test("a long example is cut, and says so", () => {
  for (const stated of Object.values(state(answering(json({ example: Array(5000).fill("<b>") }))))) {
    expect(stated).toMatch(/This example is cut after \d+% of its length/);
    expect(stated.length).toBeLessThan(8000);
  }
});
