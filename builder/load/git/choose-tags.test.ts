import { expect, test } from "vitest";
import { chooseTags, isTagGlob, matchTags } from "./choose-tags.ts";

test.each([
  ["v2.0.0 v2.0.0-rc.10 v2.0.0-rc.2 v2.0.0-beta v2.0.0-1 v1.10.0 v1.9.0 vendor"],
  ["1.1.0 1.0.0-p1 1.0.0+build5 1.0.0rc1"],
  ["s3-api/v10 s3-api/v9.1 s3-api/v9"],
  ["release-2025-01-02 release-2024-12-30 release-2024-2-1"],
])("newest first: %s", (names) => {
  const tags = names.split(" ");
  expect(matchTags(tags.toReversed(), ["*"])).toEqual(tags);
  expect(matchTags(tags.toSorted(), ["*"])).toEqual(tags);
});

test.each([
  ["v*", true],
  ["[0-9]*", true],
  ["{v1,v2}", true],
  ["v1^{}", false],
  ["HEAD~1", false],
])("%s is a glob: %s", (ref, want) => expect(isTagGlob(ref)).toBe(want));

// A tag is written with its spec, as in v1=a. One with no spec has no equals sign.
test.each([
  ["v4=a v3=b v2=b v1=a", {}, "v4 v2 v1"],
  ["v3=a v2 v1=a v0", {}, "v1"],
  ["v2.1=b v2.0=b v2.0-rc=b v1=a", {}, "v2.0 v1"],
  ["v5 v4=c v3=c v2=b v1=a", { keep: 2 }, "v3 v2"],
  ["v3-rc=f v2.2-rc=e v2.1=d v2.0=d v1.2 v1.1=b v1.0=a", { perMajor: true }, "v3-rc v2.1 v1.1"],
  ["v3.0=c v2.1=b v2.0=x v1.0=a", { perMajor: true, keep: 2 }, "v3.0 v2.1"],
])("%s with %j gives %s", async (given, options, want) => {
  const specs = new Map(given.split(" ").map((entry) => entry.split("=") as [string, string | undefined]));
  const chooser = { digest: async (tag: string) => specs.get(tag), onSame: () => {} };
  expect((await chooseTags([...specs.keys()], options, chooser)).join(" ")).toBe(want);
});
