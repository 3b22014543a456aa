import { expect, test } from "vitest";
import manifest from "../package.json";
import lockfile from "../package-lock.json";
import { DRIVER_PATCHES } from "./driver-patches.ts";

const DRIVERS = ["redoc", "swagger-ui-react"];
const patched = [...new Set(DRIVER_PATCHES.map((patch) => patch.package))];

test.each(patched)("%s is pinned to an exact version, and the lockfile has no other copy", (name) => {
  const pinned = manifest.devDependencies[name];
  expect(pinned).toMatch(/^\d+\.\d+\.\d+$/);
  const copies = Object.entries(lockfile.packages).filter(([path]) => path.endsWith(`node_modules/${name}`));
  expect(copies.map(([, { version }]) => version)).toEqual([pinned]);
});

// Without an override, npm may give a driver a newer copy of its own, beside the pinned one.
test.each(patched.filter((name) => !DRIVERS.includes(name)))("the drivers must use the pinned %s", (name) => {
  expect(manifest.overrides[name]).toBe(`$${name}`);
});
