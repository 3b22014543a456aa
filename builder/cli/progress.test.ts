import { expect, test } from "vitest";
import { progressLine } from "./progress.ts";

test.each([
  [true, "\r\x1b[2KBuilding v1…\r\x1b[2KBuilding v1… 1,200 files"],
  [false, "Building v1\n"],
])("on a terminal: %s", (interactive, expected) => {
  const written = [];
  const { show } = progressLine(interactive, (text) => written.push(text));
  for (const files of [0, 1200]) show({ step: "Building v1", files });
  expect(written.join("")).toBe(expected);
});
