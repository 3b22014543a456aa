import { expect, test } from "vitest";
import { relinkMarkdown } from "./hash-links.ts";

const relink = (hash) => ({ a: "/a/", "b(1)": "/b/", dead: null })[hash];

test.each([
  ['[x](#a) [`y`](<#a> "T") [z](#b(1))', '[x](/a/) [`y`](/a/ "T") [z](/b/)'],
  ["[x [1]](#dead) [y](#other)", "x [1] [y](#other)"],
  ['[x]: #a "T"', '[x]: /a/ "T"'],
  ["<a class=k href='#a'>x</a> <a href=\"#dead\">y</a>", '<a class=k href="/a/">x</a> <a>y</a>'],
  ["`[x](#a)` [x](#a)", "`[x](#a)` [x](/a/)"],
  ["```md\n[x](#a)\n```\n[x](#a)", "```md\n[x](#a)\n```\n[x](/a/)"],
  ["[x](https://example.com/#a)", "[x](https://example.com/#a)"],
])("%j becomes %j", (given, want) => {
  expect(relinkMarkdown(given, relink)).toBe(want);
});
