import { expect, test } from "vitest";
import { startPacking } from "./batches.ts";

const CONTENTS = ["", "é€😀", "\ud800", new Uint8Array([0, 255]), "€".repeat(600_000), "€".repeat(900_000), "after"];

test("a batch holds each file's bytes, also when they outgrow its block or the block was used before", () => {
  const packer = startPacking();
  for (const contents of [CONTENTS, ["short"], CONTENTS.toReversed(), []]) {
    const want = contents.map((content) => Buffer.from(content));
    const sizes = contents.map((content, index) => packer.add([`file${index}`], content));
    const { bytes, contents: packed } = packer.take();
    expect(sizes).toEqual(want.map(({ length }) => length));
    expect(packed).toEqual(sizes.map((size, index) => [[`file${index}`], size, false]));
    const whole = Buffer.concat(want);
    expect(Buffer.from(bytes, 0, whole.length).equals(whole)).toBe(true);
    packer.reuse(bytes);
  }
});

test("the pieces of a large file are one write in each batch, and only the first batch starts the file", () => {
  const packer = startPacking();
  const files = ["a", "latest/a"];
  packer.add(files, "one");
  packer.add(files, "é", true);
  expect(packer.take().contents).toEqual([[files, 5, false]]);
  packer.add(files, "two", true);
  expect(packer.take().contents).toEqual([[files, 3, true]]);
});
