import { existsSync, realpathSync } from "node:fs";
import { dirname } from "node:path";
import type { Config } from "../config/resolve.ts";
import { isInside } from "../inside.ts";
import type { Problem } from "../problem.ts";
import type { ReadRefText } from "./bundle.ts";
import { readText } from "./read-text.ts";

/** Reads the files that a spec's refs name, within the project and the spec's own folder. */
export function refReader(spec: string, config: Config, problems: Problem[]): ReadRefText {
  const folders = [config.root, dirname(spec)].map((folder) => realpathSync(folder));
  return async (file) =>
    existsSync(file) && folders.some((folder) => isInside(folder, realpathSync(file)))
      ? readText(file, problems)
      : undefined;
}
