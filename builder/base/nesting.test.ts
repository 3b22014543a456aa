import { expect, test } from "vitest";
import { findDeepNesting } from "./nesting.ts";

const stairs = (steps: number) => Array.from({ length: steps }, (_, step) => `${"  ".repeat(step)}- a`).join("\n");

test.each([
  ["unclosed tags", `a\n${"<div>".repeat(5000)}`, 2],
  ["a tag on each line", "<div>\n".repeat(5000), 201],
  ["quotes", `${">".repeat(5000)} a`, 1],
  ["lists on one line", `${"- 1. ".repeat(5000)}a`, 1],
  ["indented lists", stairs(60), 41],
  ["lists within the limit", `${stairs(30)}\n${stairs(30)}`, undefined],
  ["closed tags", "<div><b>a</div><br><li><span/>".repeat(5000), undefined],
  ["type names", "List<User> ".repeat(5000), undefined],
  ["code", `${"`<div>` ".repeat(500)}\n~~~\n${"<div>".repeat(500)}\n~~~`, undefined],
  ["a ruler", "- ".repeat(60), undefined],
])("%s", (_name, text, line) => {
  expect(findDeepNesting(text)?.line).toBe(line);
});
