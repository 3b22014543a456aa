import { expect, test } from "vitest";
import type { Spec } from "../../../site/data/openapi.ts";
import { readBadges } from "../badges.ts";
import { describeOperation } from "../describe-operation.ts";
import type { Field } from "../field.ts";
import { buildModel } from "../model.ts";
import { DEFAULT_READING } from "../reading.ts";
import { displayOperation, markVersion } from "./mark-version.ts";

const text = { type: "string" };
const old = { ...text, deprecated: true };
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const object = (names: string, more = {}) => ({
  type: "object",
  properties: { ...Object.fromEntries(names.split(" ").map((name) => [name, text])), ...more },
});
const get = (schema: object = text, more = {}, status = "200") => ({
  get: { responses: { [status]: { description: "", content: { "application/json": { schema } } } }, ...more },
});
const api = (paths: object, schemas = {}, parameters = {}) =>
  ({ openapi: "3.1.0", info: { title: "T", version: "1" }, paths, components: { schemas, parameters } }) as Spec;
const returning = (schema: object, schemas = {}) => api({ "/a": get(schema) }, schemas);
const query = (name: string, more = {}) => ({ name, in: "query", schema: text, ...more });
const taking = (...parameters: object[]) => get(text, { parameters });
const page = { $ref: "#/components/parameters/page" };
const tree = (names: string) => ({ Node: object(names, { next: { allOf: [ref("Node")] } }) });

const listFieldMarks = (fields: Field[], prefix: string): string[] =>
  fields.flatMap(({ role, name, badges = [], children }) => {
    const path = role === "key" ? `${prefix} ${name}` : prefix;
    return [...badges.map(({ label }) => `${path}: ${label}`), ...listFieldMarks(children, path)];
  });

/** What the pages of the last version say. The versions are v1, v2 and so on. */
function listMarks(specs: Spec[], reading = DEFAULT_READING): string[] {
  let previous: Parameters<typeof markVersion>[2];
  let said: string[] = [];
  for (const [index, spec] of specs.entries()) {
    const model = buildModel(spec, reading);
    const written = JSON.stringify(model.spec);
    const { marks, displayed } = markVersion(model, `v${index + 1}`, previous);
    expect(JSON.stringify(model.spec)).toBe(written);
    previous = { model, marks };
    said = model.operations.flatMap((each) => {
      const entry = displayOperation(displayed, each);
      const { parameters, responses } = describeOperation({ ...model, spec: displayed }, entry);
      const fields = [
        ...parameters.flatMap((group) => group.fields),
        ...responses.flatMap(({ bodies }) => bodies.flatMap(({ field }) => field?.children ?? [])),
      ];
      return [
        ...readBadges(entry.operation).map(({ label }) => `${entry.path}: ${label}`),
        ...listFieldMarks(fields, entry.path),
      ];
    });
  }
  return said;
}

const [one, two] = [returning(object("id")), returning(object("id name"))];
const nameAdded = ["/a name: Added in v2"];

test.each<[string, Spec[], string[]]>([
  ["the oldest version", [api({ "/a": get(object("id", { name: old }), { deprecated: true }) })], []],
  ["a new field", [one, two], nameAdded],
  ["a mark carries forward", [one, two, two, two], nameAdded],
  ["removed and added again", [one, two, one, two], ["/a name: Added in v4"]],
  [
    "a new operation, and not its parts",
    [api({}), ...Array(2).fill(api({ "/a": get(object("id"), { parameters: [query("q")] }) }))],
    ["/a: Added in v2"],
  ],
  ["a new object, and not its fields", [one, returning(object("id", { name: object("first") }))], nameAdded],
  ["an object that listed no fields", [returning({ type: "object" }), two], []],
  [
    "a deprecated operation whose path changed",
    [
      api({ "/v1/a": get() }),
      api({ "/v2/a": get(text, { deprecated: true }) }),
      api({ "/v3/a": get(text, { deprecated: true }) }),
    ],
    ["/v3/a: Deprecated in v2"],
  ],
  [
    "added, then deprecated",
    [one, two, returning(object("id", { name: old }))],
    [...nameAdded, "/a name: Deprecated in v3"],
  ],
  ["deprecated from the start", Array(2).fill(returning(object("id", { name: old }))), []],
  ["no longer deprecated", [two, returning(object("id", { name: old })), two], []],
  [
    "a schema named, renamed, split by allOf and inlined",
    [
      one,
      returning(ref("A"), { A: object("id name") }),
      returning(ref("B"), { B: object("id name") }),
      returning({ allOf: [ref("Base"), object("name")] }, { Base: object("id") }),
      returning({ anyOf: [object("id name"), { type: "null" }] }),
    ],
    nameAdded,
  ],
  [
    "a shared field that one operation had already",
    [
      api({ "/a": get(object("id")), "/b": get(object("id name")) }),
      api({ "/a": get(ref("A")), "/b": get(ref("A")) }, { A: object("id name age") }),
    ],
    ["/a age: Added in v2", "/b age: Added in v2"],
  ],
  [
    "a field that its schema's page had already",
    [returning(object("id"), { A: object("id name") }), returning(ref("A"), { A: object("id name") })],
    [],
  ],
  [
    "items, under another status",
    [
      returning({ type: "array", items: object("id") }),
      api({ "/a": get({ type: "array", items: object("id name") }, {}, "201") }),
    ],
    nameAdded,
  ],
  ["a recursive schema", [returning(ref("Node"), tree("id")), returning(ref("Node"), tree("id name"))], nameAdded],
  [
    "options reordered, one of them new",
    [
      returning({ oneOf: [object("card cvc"), object("iban bic")] }),
      returning({ oneOf: [object("wallet"), object("iban bic name"), object("card cvc")] }),
    ],
    nameAdded,
  ],
  [
    "a field moved out of the options",
    [
      returning({ oneOf: [object("id card"), object("id iban")] }),
      returning({ ...object("id"), oneOf: [object("card"), object("iban")] }),
    ],
    [],
  ],
  [
    "a shared parameter that is new for one operation",
    [
      api({ "/a": taking(), "/b": taking(page) }, {}, { page: query("page") }),
      ...Array(2).fill(api({ "/a": taking(page), "/b": taking(page) }, {}, { page: query("page") })),
    ],
    ["/a page: Added in v2"],
  ],
  [
    "a parameter that another operation refers to",
    [
      api({ "/a": taking(), "/b": taking(query("q")) }),
      api({ "/a": taking(query("q")), "/b": taking({ $ref: "#/paths/~1a/get/parameters/0" }) }),
    ],
    ["/a q: Added in v2"],
  ],
  [
    "a parameter moved to its path and deprecated",
    [api({ "/a": taking(query("q")) }), api({ "/a": { ...get(), parameters: [query("q", { deprecated: true })] } })],
    ["/a q: Deprecated in v2"],
  ],
  [
    "parameters that are only written another way",
    [
      api({
        "/a/{id}": taking(
          query("id", { in: "path" }),
          query("X-Key", { in: "header" }),
          query("filter", { schema: object("tag") }),
        ),
      }),
      api({ "/a/{key}": taking(query("key", { in: "path" }), query("x-key", { in: "header" }), query("tag")) }),
    ],
    [],
  ],
])("%s", (_name, given, want) => {
  expect(listMarks(given)).toEqual(want);
});

test("the rule version-marks turns them off", () => {
  expect(listMarks([one, two], { ...DEFAULT_READING, rules: { "version-marks": false } })).toEqual([]);
});
