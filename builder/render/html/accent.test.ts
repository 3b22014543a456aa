import { expect, test } from "vitest";
import { accents, contrast } from "./accent.ts";

test.each(["#000", "#fff", "#ffeb3b", "#00f", "#0f766e"])("%s is made readable in both themes", (hex) => {
  expect(contrast(accents(hex).light, "#ffffff")).toBeGreaterThan(4.5);
  expect(contrast(accents(hex).dark, "#11141b")).toBeGreaterThan(4.5);
});

test("a colour that is readable already is kept", () => {
  expect(accents("#aa0000").light).toBe("#aa0000");
});
