import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { checkLayers } from "../scripts/layers.ts";
import { repository } from "./support/project.ts";

test("every import in the source runs the way of the flow", () => {
  const files = globSync("{builder,site}/**/*.{ts,tsx}", { cwd: repository, ignore: ["**/*.test.ts"] });
  expect(files).toContain("builder/pipeline/build-site.ts");
  expect(files.flatMap((file) => checkLayers(file, readFileSync(join(repository, file), "utf8")))).toEqual([]);
});

test.each([
  ["builder/load/a.ts", 'import { b } from "../model/b.ts";', /comes later/],
  ["builder/load/a.ts", 'import type { B } from "../model/b.ts";', /comes later/],
  ["builder/load/a.ts", 'export * from "../model/b.ts";', /comes later/],
  ["builder/load/a.ts", 'export type { B } from "../model/b.ts";', /comes later/],
  ["builder/load/deep/a.ts", 'await import("../../model/b.ts");', /comes later/],
  ["builder/load/a.ts", 'type B = import("../model/b.ts").B;', /comes later/],
  ["site/shell/a.tsx", 'import type { B } from "../../builder/base/b.ts";', /only in Node/],
  ["builder/loose.ts", "", /none of the layers/],
])("%s with %s is refused", (file, source, message) => {
  expect(checkLayers(file, source)).toEqual([expect.stringMatching(message)]);
});
