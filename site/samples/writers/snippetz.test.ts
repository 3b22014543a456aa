import { expect, test } from "vitest";
import type { Wire } from "../../data/wire/request.ts";
import { LOAD_WRITER } from "../load-writer.ts";

const TEXT = 'a"$b \\(c) slot0\f\n';
const wire: Wire = {
  method: "POST",
  url: "https://a.example/$d?e=1",
  headers: [
    ["X-Note", 'f"\\'],
    ["Content-Type", "text/plain"],
  ],
  login: undefined,
  needsCertificate: false,
  body: { kind: "text", type: "text/plain", text: TEXT },
  notes: [],
};

test.each([
  ["kotlin", '"https://a.example/\\$d?e=1"', String.raw`"a\"\$b \\(c) slot0\u000c\n".toRequestBody(mediaType)`],
  ["rust", '"https://a.example/$d?e=1"', String.raw`.body("a\"$b \\(c) slot0\u{c}\n")`],
  ["swift", '"https://a.example/$d?e=1"', String.raw`data: "a\"$b \\(c) slot0\u{c}\n".data`],
] as const)("text stays text in %s", async (language, url, body) => {
  const source = (await LOAD_WRITER[language]())(wire);
  for (const literal of [url, body, String.raw`"f\"\\"`]) expect(source).toContain(literal);
  expect(source.match(/slot\d/g)).toEqual(["slot0"]);
});
