import { expect, test } from "vitest";
import { splitCode } from "./code-tokens.ts";

test.each([
  ["json", '{"a1": "b: 2", "c": [-1.5e3, null]}', '{"a1": i("b: 2"), "c": [b(-1.5e3), b(null)]}'],
  ["json", '["say \\"true\\"", "cut sho', '[i("say \\"true\\""), i("cut sho)'],
  ["xml", '<a id="1">2</a>', 'b(<a id="1">)2b(</a>)'],
  ["request", "curl 'http://a/1' -d '{\n  \"n\": 1\n}'", "curl i('http://a/1') -d '{\n  \"n\": b(1)\n}'"],
  ["request", "['on' => true, 'to' => 'x']", "['on' => b(true), 'to' => i('x')]"],
  ["request", "# It's v2", "# It's v2"],
  ["request", "'https://api.pets.example/shelters?page=200'", "i('https://api.pets.example)i(/shelters)i(?page=200')"],
  ["constructor", '"a" 1', '"a" 1'],
])("in %s, %j is coloured as %j", (language, given, want) => {
  const marked = splitCode(given, language).map(([text, tag]) => (tag ? `${tag}(${text})` : text));
  expect(marked.join("")).toBe(want);
});
