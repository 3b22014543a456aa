/** Long, repetitive text, on which a pattern that backtracks or a parser that recurses would never finish. */

import { expect, test } from "vitest";
import { looksLikeJson } from "../builder/base/files/parse.ts";
import { inert } from "../builder/cli/print.ts";
import { renderDescription } from "../builder/content/description.ts";
import { compileMdx } from "../builder/content/mdx/compile.ts";
import { withoutNoise } from "../builder/load/noise.ts";
import { matchesPattern } from "../builder/openapi/schema/pattern.ts";
import { deepDescriptions } from "../builder/repair/rules/deep-descriptions.ts";
import { toServers } from "../builder/repair/swagger/servers.ts";
import { pathShape } from "../site/data/match.ts";

const long = (unit: string) => unit.repeat(500_000 / unit.length);

test("patterns read long text in one pass", () => {
  expect(looksLikeJson(long("/**/"))).toBe(false);
  expect(inert(`${long(" ")}a \n b`).trim()).toBe("a b");
  expect(withoutNoise(`${long("\n")}openapi: 3.1.0`).trim()).toBe("openapi: 3.1.0");
  expect(pathShape(long("{"))).toHaveLength(500_000);
  expect(toServers({ host: `a${long("/")}b/`, basePath: `c${long("/")}d/` })).toHaveLength(1);
});

test("a pattern too large to run is given up on", () => {
  expect(matchesPattern(long("a"), "a")).toBeUndefined();
});

const DEEP = ["<div>", "> ", "- "].map((unit) => [unit, `${unit.repeat(5000)}core`]);

test.each([...DEEP, ["emphasis", `<b>${"*".repeat(20_000)}core${"*".repeat(20_000)}`]])(
  "a description of nested %j keeps its text",
  (_unit, text) => {
    expect(renderDescription(text)).toMatch(/^<pre>.*core/s);
  },
);

test.each(DEEP)("a description of nested %j gets one warning", (_unit, description) => {
  const [node, warnings] = [{ description }, [] as string[]];
  const context = { warn: (message: string) => warnings.push(message) } as never;
  deepDescriptions.visit.any?.(node, context);
  deepDescriptions.visit.any?.(node, context);
  expect(warnings).toEqual([expect.stringContaining("inside each other, and is shown as plain text")]);
});

test.each([...DEEP, ["unknown tags", "<thing>".repeat(300)]])(
  "a page of nested %j gets an error at its line",
  async (_unit, text) => {
    const { problems } = await compileMdx("a.md", `Intro\n\n${text}`, { root: ".", builtIn: [], isPage: true });
    expect(problems).toMatchObject([{ code: "too-deep", severity: "error", file: "a.md", line: 3 }]);
  },
);
