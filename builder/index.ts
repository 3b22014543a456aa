/** The package's exports. */
import type { UserConfig } from "./config/schema.ts";

export type { Spec } from "../site/data/openapi.ts";
export { type BuildOptions, type BuildResult, build } from "./build.ts";
export type { Transform } from "./config/shaping-schema.ts";
export { BuildError, type Problem } from "./problem.ts";
export type { Report } from "./report.ts";
export type { UserConfig };

/** Gives a `specsite.config.ts` its types. */
export const defineConfig = (config: UserConfig): UserConfig => config;
