import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{builder,site,scripts,e2e}/**/*.test.ts"],
    globalSetup: "e2e/support/scratch-folder.ts",
    server: { deps: { external: [/\/lib\/server\//, /\/_specsite\/pages\//] } },
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
  },
});
