/** Specs made large in one way at a time. */
import { readFileSync } from "node:fs";
import { asObject, type JsonObject } from "../builder/base/json.ts";
import { GITHUB } from "./measure.ts";

/** GitHub's spec ten times over, each copy with paths, ids, tags and components of its own. */
export function repeatGitHub(): JsonObject {
  const text = JSON.stringify(JSON.parse(readFileSync(GITHUB, "utf8")));
  const copies = Array.from(
    { length: 10 },
    (_, copy): JsonObject =>
      JSON.parse(text.replace(/"#\/components\/\w+\/|"operationId":"|"tags":\["|"summary":"/g, `$&c${copy}-`)),
  );
  const joined = (pick: (spec: JsonObject) => unknown, rename: (key: string, copy: number) => string) =>
    Object.fromEntries(
      copies.flatMap((spec, copy) =>
        Object.entries(asObject(pick(spec))).map(([key, value]) => [rename(key, copy), value]),
      ),
    );
  const prefixed = (key: string, copy: number) => `c${copy}-${key}`;
  const sections = Object.keys(asObject(copies[0]?.components));
  return {
    ...copies[0],
    tags: [],
    paths: joined(
      ({ paths }) => paths,
      (key, copy) => `/c${copy}${key}`,
    ),
    "x-webhooks": joined((spec) => spec["x-webhooks"], prefixed),
    components: Object.fromEntries(
      sections.map((section) => [section, joined(({ components }) => asObject(components)[section], prefixed)]),
    ),
  };
}

const listEntries = (length: number, entry: (index: number) => [string, object]) =>
  Object.fromEntries(Array.from({ length }, (_, index) => entry(index)));

/** An API with one operation in each tag, and a number of schemas that each refer to an earlier one. */
export function describeApi({ tags = 1, schemas = 0 }): object {
  const paths = listEntries(tags, (index) => [
    `/things${index}`,
    {
      get: {
        operationId: `listThings${index}`,
        summary: `List things ${index}`,
        tags: [`Things ${index}`],
        responses: { 200: { description: "OK" } },
      },
    },
  ]);
  const named = listEntries(schemas, (index) => {
    const fields = listEntries(10, (field) => [
      `field${field}`,
      { type: "string", description: `Field ${field} of thing ${index}.` },
    ]);
    const parent = index > 0 && { parent: { $ref: `#/components/schemas/Thing${Math.floor(index / 10)}` } };
    return [`Thing${index}`, { type: "object", properties: { ...fields, ...parent } }];
  });
  // Each schema is a response too, so that none is left out as unused.
  const uses = listEntries(Math.ceil(schemas / 10), (group) => {
    const properties = listEntries(Math.min(10, schemas - group * 10), (index) => [
      `thing${index}`,
      { $ref: `#/components/schemas/Thing${group * 10 + index}` },
    ]);
    const content = { "application/json": { schema: { type: "object", properties } } };
    return [
      `/groups${group}`,
      { get: { operationId: `getGroup${group}`, responses: { 200: { description: "OK", content } } } },
    ];
  });
  const info = { title: "Things", version: "1" };
  return {
    openapi: "3.0.3",
    info,
    servers: [{ url: "https://api.example.com" }],
    paths: { ...paths, ...uses },
    components: { schemas: named },
  };
}
