import { expect, test } from "vitest";
import { json, operation, spec } from "../../../e2e/support/project.ts";
import { html } from "../../base/html.ts";
import { describeOperation } from "../../model/describe-operation.ts";
import { buildModel } from "../../model/model.ts";
import { operationColumnHtml } from "./sample-column.ts";

const answer = (name: string, length: number) => ({
  description: name,
  ...json({ type: "array", example: Array.from({ length }, (_, index) => `${name} ${index}`) }),
});

test("only an error's long example is cut early, and all of it is a link away", () => {
  const responses = { 200: answer("fine", 100), 404: answer("gone", 50), 500: answer("fault", 100) };
  const model = buildModel(spec({ paths: { "/a": { get: operation("a", { responses }) } } }));
  const assets = [];
  const parts = { request: undefined, bodiesShown: 0, isWebhook: false, addAsset: (_, text) => assets.push(text) };
  const { markup } = html`${operationColumnHtml(describeOperation(model, model.operations[0]), parts)}`;
  const shown = ["fine 99", "gone 49", "fault 9", "fault 99"].filter((text) => markup.includes(`"${text}"`));
  expect(shown).toEqual(["fine 99", "gone 49", "fault 9"]);
  expect(assets.map((text) => JSON.parse(text).at(-1))).toEqual(["fault 99"]);
});
