import { expect, test } from "vitest";
import { readInteger, toJson } from "./big-integer.ts";
import { downloadPieces, jsonPieces } from "./json-pieces.ts";

const DATA = {
  none: undefined,
  empty: {},
  onlyNone: { none: undefined },
  'a "key"': { 200: { list: [1, { big: readInteger("12345678901234567890") }], deep: { er: { text: "é😀" } } } },
};

test("the pieces make the same text as one call does", () => {
  const pieces = [...jsonPieces(DATA, toJson)];
  expect(pieces.length).toBeGreaterThan(5);
  expect(pieces.join("")).toBe(toJson(DATA));
});

test("a download is indented unless it is over the limit", () => {
  const { length } = toJson(DATA);
  expect([...downloadPieces(DATA, length)].join("")).toBe(`${toJson(DATA, 2)}\n`);
  for (const limit of [0, 20, length - 1]) expect([...downloadPieces(DATA, limit)].join("")).toBe(`${toJson(DATA)}\n`);
});
