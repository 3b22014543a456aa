import { describe, expect, test } from "vitest";
import { toJson } from "../base/big-integer.ts";
import { decode } from "../base/files/decode.ts";
import { parseData } from "../base/files/parse.ts";
import { parseSpec } from "./recognize.ts";

const text = '{"openapi":"3.0.3",\n"info":{"title":"Café – “5 €”"},"paths":{}}';
const windows1252 = Buffer.from(
  text.replace("–", "\x96").replace("“", "\x93").replace("€", "\x80").replace("”", "\x94"),
  "latin1",
);

test.each([
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
  ["UTF-16 from PowerShell", Buffer.from(`\uFEFF${text.replace("\n", "\r\n")}`, "utf16le")],
  ["UTF-16 with no mark", Buffer.from(text, "utf16le")],
  ["UTF-16, big-endian", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ["Windows-1252", windows1252],
])("%s", (_, bytes) => {
  expect(decode(bytes).text).toBe(text);
});

test.each([
  ["a: 2018-03-12\nversion: 1.10\nenum: [no, on]", '{"a":"2018-03-12","version":"1.10","enum":["no","on"]}'],
  [
    "type: string\nexample: 01234\nenum: [1.0]\nmaxLength: 05",
    '{"type":"string","example":"01234","enum":["1.0"],"maxLength":5}',
  ],
  ["a: &x {b: 1}\nc: {<<: *x, d: 1.50}", '{"a":{"b":1},"c":{"b":1,"d":1.5}}'],
  ["maximum: 9223372036854775807", '{"maximum":9223372036854775807}'],
  [
    '{"a":[-9223372036854775808, "12345678901234567890 ]", 1.2345678901234567]}',
    '{"a":[-9223372036854775808,"12345678901234567890 ]",1.2345678901234567]}',
  ],
  ['// Note\n{"a": [1, ",]",],}', '{"a":[1,",]"]}'],
  ["{a: 'b'}", '{"a":"b"}'],
  ["__proto__: {a: 1}", '{"__proto__":{"a":1}}'],
])("%j is read as its author meant", (given, wanted) => {
  expect(toJson(parseData(given, "a"))).toBe(wanted);
});

describe("specs", () => {
  test.each([
    ['{"openapi":3,"paths":{}}', { openapi: "3.0.0" }],
    ["openapi: 3.1\npaths: {}", { openapi: "3.1.0" }],
    ['{"swagger":2.0,"info":{"version":1.10}}', { swagger: "2.0", info: { version: "1.10" } }],
    ['{"paths":{},"definitions":{}}', { swagger: "2.0" }],
    ['{"paths":{}}', { openapi: "3.0.3" }],
    [
      'PHP Warning:  Undefined {key} in /app/a.php on line 3\n{"swagger":"2.0","paths":{}}\nDone in 2 s',
      { swagger: "2.0" },
    ],
    ['<br />\n<b>Deprecated</b>: x<br />{"openapi":"3.0.1"}', { openapi: "3.0.1" }],
  ])("%j", (given, wanted) => {
    expect(parseSpec(given, "a", [])).toMatchObject(wanted);
  });

  test("a warning before YAML is not taken for a key", () => {
    expect(parseSpec("\nDeprecated: x in /app/a.php\nopenapi: 3.0.1\npaths: {}", "a", [])).toEqual({
      openapi: "3.0.1",
      paths: {},
    });
  });

  test.each([
    ['<!DOCTYPE html><form><input type="password">', "an HTML login page"],
    ["null", "holds only null"],
    ["[]", "empty list"],
    ["", "is empty"],
    ['{"info":{"_postman_id":"1"},"item":[]}', "a Postman collection"],
    ['{"name":"laravel/laravel"}', 'no "openapi"'],
    ['{"openapi":"3.0.0","paths":{"/a":{"get":{"summ', "cut off"],
    ['{"openapi":"3.0.0","paths":{"/a":{}', "cut off"],
    ['{"openapi":"4.0.0"}', "4.0.0 is not supported"],
  ])("%j is refused", (given, cause) => {
    expect(() => parseSpec(given, "a", [])).toThrow(cause);
  });
});
