import { expect, test } from "vitest";
import { remember } from "./once.ts";

test("remember asks once for each key, even when the answer is nothing, until it is full", () => {
  const asked: string[] = [];
  const ask = remember((key: string) => void asked.push(key), 2);
  for (const key of ["a", "b", "a", "b", "c", "a"]) ask(key);
  expect(asked).toEqual(["a", "b", "c", "a"]);
});
