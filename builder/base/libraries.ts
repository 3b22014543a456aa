/** Large libraries that few builds need, and that are called from code which cannot wait for an `import()`. */
import { createRequire } from "node:module";
import { inPackage } from "./package-root.ts";

/** Their package names. scripts/bundle-libraries.ts makes a file of each. */
export const LIBRARIES = ["beautiful-mermaid", "iconv-lite", "jschardet", "jsonc-parser"] as const;

/** A library's exports, loaded on first use. */
export const requireLibrary = <Exports>(name: (typeof LIBRARIES)[number]): Exports =>
  createRequire(import.meta.url)(inPackage("lib/libraries", `${name}.cjs`));
