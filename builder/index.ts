/** The package's exports. */
import type { UserConfig } from "./config/schema.ts";

export type { Spec } from "../site/data/openapi.ts";
export { BuildError, type Problem } from "./base/problem.ts";
export { type BuildOptions, type BuildResult, build } from "./commands/build.ts";
export type { Transform } from "./config/shaping-schema.ts";
export type { Report } from "./pipeline/report.ts";
export type { UserConfig };

/** Gives a `specsite.config.ts` its types. */
export const defineConfig = (config: UserConfig): UserConfig => config;
