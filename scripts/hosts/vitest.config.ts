import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["e2e/hosts/*.check.ts"],
    globalSetup: "e2e/support/scratch-folder.ts",
    testTimeout: 300_000,
    maxWorkers: 2,
  },
});
