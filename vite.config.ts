/** Builds the site app once, with the package: `lib/app` for browsers and `lib/server` for prerendering. */
import { defineConfig, type Plugin } from "vite";
import { DRIVER_PATCHES } from "./scripts/driver-patches.ts";
import { bundledNotices, notices } from "./scripts/notices.ts";
import { patchDrivers } from "./scripts/patch-drivers.ts";
import { trimDrivers } from "./scripts/trim-drivers.ts";
import { listUnusedDriverClasses } from "./scripts/unused-driver-classes.ts";

/** Prerendering never mounts a driver. */
const withoutDrivers: Plugin = {
  name: "without-drivers",
  enforce: "pre",
  load: (id) =>
    id.endsWith("site/drivers/registry.ts") ? "export const loadDriver = () => new Promise(() => {});" : null,
};

export default defineConfig(({ isSsrBuild }) => ({
  base: "./",
  publicDir: false,
  logLevel: "warn",
  define: { "process.env.NODE_ENV": '"production"' },
  oxc: { jsx: { runtime: "automatic", development: false } },
  plugins: isSsrBuild ? [withoutDrivers, bundledNotices()] : [trimDrivers(), patchDrivers(DRIVER_PATCHES), notices()],
  css: isSsrBuild ? {} : { lightningcss: { unusedSymbols: listUnusedDriverClasses() } },
  ssr: { noExternal: true },
  build: isSsrBuild
    ? { outDir: "lib/server", rolldownOptions: { input: "site/server.tsx" } }
    : {
        outDir: "lib/app",
        assetsDir: "",
        manifest: "manifest.json",
        modulePreload: { polyfill: false },
        reportCompressedSize: false,
        chunkSizeWarningLimit: 1500,
        rolldownOptions: { input: "site/main.tsx", checks: { moduleLevelDirective: false } },
      },
}));
