import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { diskOutput } from "./disk-output.ts";

test("a large file is made once, and reaches each of its paths whole", async () => {
  const folder = mkdtempSync(join(tmpdir(), "specsite-"));
  const output = diskOutput(folder, undefined, () => undefined);
  onTestFinished(async () => {
    await output.close();
    rmSync(folder, { recursive: true });
  });
  const pieces = Array.from({ length: 3000 }, (_, index) => `${index} é😀 `.repeat(100));
  let made = 0;
  output.addLarge(["a.txt", "latest/a.txt", "taken.txt"], () => {
    made++;
    return pieces;
  });
  output.addLarge(["empty.txt"], () => []);
  output.add("taken.txt", () => "later");
  expect(output.has("latest/a.txt")).toBe(true);
  await output.flush();

  const want = { "a.txt": pieces.join(""), "latest/a.txt": pieces.join(""), "taken.txt": "later", "empty.txt": "" };
  for (const [path, text] of Object.entries(want)) {
    expect(readFileSync(join(folder, path), "utf8") === text, path).toBe(true);
    expect(output.sizes.get(path)).toBe(Buffer.byteLength(text));
  }
  expect(made).toBe(1);
});
