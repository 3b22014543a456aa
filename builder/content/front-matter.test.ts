import { expect, test } from "vitest";
import { readFrontMatter, withoutFrontMatter } from "./front-matter.ts";

test.each([
  ["---\naudiences: staff\n---\nText", ["staff"]],
  ["\n \n---\naudiences: [staff]\n---\nText", ["staff"]],
  [" ---\n# Who may read it\naudiences: staff\n---\nText", ["staff"]],
  ["\n---\n\nA rule above.\n\n---\nText", undefined],
  ["Write:\n\n```yaml\n---\naudiences: staff\n---\n```", undefined],
  ["# Tokens\n\nAudience: your client's id", undefined],
  ["# Tokens\n\naudience: your client's id", undefined],
])("%j is for %j", (source, audiences) => {
  const problems = [];
  expect(readFrontMatter(source, "a.mdx", problems)?.audiences).toEqual(audiences);
  expect(problems).toEqual([]);
});

test.each([
  ["\n\n---\naudiences: staff\nText", 3, "never closed"],
  ["---\naudiences: staff\n...\nText", 1, "never closed"],
  ["\n---\ntitle: A\nAudiences: staff\n---", 4, 'Unknown key "Audiences"'],
  ["---\naudience: staff\n---", 2, 'Unknown key "audience"'],
  ["---\ndraft: true\n---", 2, 'Unknown key "draft"'],
  ["---\naudiences:\n---", 2, "must be"],
  ['import A from "./_a.tsx"\n\n---\naudiences: staff\n---', 4, "outside the front matter"],
  ["# Title\n\n---\ntitle: A\naudiences: staff\n---", 5, "outside the front matter"],
  ["---\ntitle: A\n---\n---\naudiences: staff\n---", 5, "outside the front matter"],
  ['+++\naudiences = ["staff"]\n+++', 2, "outside the front matter"],
  ["----\naudiences: staff\n----", 2, "outside the front matter"],
  ["audiences: staff\n---\nText", 1, "outside the front matter"],
])("%j is refused at line %i", (source, line, words) => {
  const problems = [];
  expect(readFrontMatter(source, "a.mdx", problems)).toBeUndefined();
  expect(problems).toMatchObject([{ severity: "error", line, message: expect.stringContaining(words) }]);
});

test("front matter after blank lines is blanked out too", () => {
  expect(withoutFrontMatter("\n---\ntitle: A\n---\nText")).toBe("\n\n\n\nText");
});
