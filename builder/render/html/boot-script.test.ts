import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inPackage } from "../../base/package-root.ts";
import { FONTS } from "./boot-script.ts";

test("the fonts that a page opens early are those of its style sheet", () => {
  const tokens = readFileSync(inPackage("site/styles/tokens.css"), "utf8");
  const stacks = [...tokens.matchAll(/--font-\w+: (.+);/g)].map(([, stack]) => stack.replaceAll(", ", ","));
  expect(FONTS).toEqual(stacks);
});
