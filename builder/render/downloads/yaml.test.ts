import fc from "fast-check";
import { CORE_SCHEMA, load, YAML11_SCHEMA } from "js-yaml";
import { expect, test } from "vitest";
import { yamlPieces } from "./yaml.ts";

const toYaml = (data: object, isCompact?: boolean) => [...yamlPieces(data, isCompact)].join("");

test("it is laid out as people write it", () => {
  expect(toYaml({ a: [{ b: 1, c: [] }, [2]], "/pets/{id}": { text: "One\n\nTwo\n", on: "2018-03-12" } })).toBe(
    'a:\n  - b: 1\n    c: []\n  - - 2\n/pets/{id}:\n  text: |\n    One\n\n    Two\n  "on": "2018-03-12"\n',
  );
});

test("a file of over 1 MB has its innermost values on one line each", () => {
  const id = { type: "string", enum: ["a", "b, c"] };
  const data = { id, note: { text: "One\nTwo" }, rest: Array.from({ length: 30_000 }, () => id) };
  const yaml = toYaml(data);
  expect(yaml.slice(0, 100)).toContain('id: {type: string, enum: [a, "b, c"]}\nnote:\n  text: |-\n');
  expect(load(yaml)).toEqual(data);
});

test("any JSON reads back the same, as YAML 1.1 and 1.2", () => {
  const pieces = [
    "a",
    "no",
    "1",
    " ",
    "\n",
    ":",
    "#",
    ",",
    "]",
    "?",
    "-",
    "'",
    '"',
    "\t",
    "\r",
    "é",
    "\u0085",
    "\u2028",
    "\u00a0",
    "|",
    "<<",
    "---",
    "_",
    "x".repeat(600),
  ];
  const string = fc.oneof(fc.string({ unit: fc.constantFrom(...pieces) }), fc.string(), fc.string({ unit: "binary" }));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      string,
      fc.jsonValue({ maxDepth: 0 }),
      fc.array(tie("value")),
      fc.dictionary(string, tie("value")),
    ),
  }));
  fc.assert(
    fc.property(value, (generated) => {
      const data = JSON.parse(JSON.stringify({ data: generated }));
      for (const yaml of [toYaml(data), toYaml(data, true)])
        for (const schema of [CORE_SCHEMA, YAML11_SCHEMA]) expect(load(yaml, { schema })).toEqual(data);
    }),
    { seed: 6, numRuns: 1500 },
  );
});
