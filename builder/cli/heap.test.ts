import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { watchHeap } from "./heap.ts";

test("a large heap's garbage is collected when the next step starts", async () => {
  const tell = watchHeap();
  const held: number[][][] = [Array.from({ length: 20 }, () => new Array(1_000_000).fill(0.5))];
  const garbage = new WeakRef(held[0] ?? []);
  tell("Building v1");
  held.pop();
  await setImmediate();
  tell("Building v2");
  expect(garbage.deref() === undefined).toBe(true);
});
