import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { fail } from "../base/problem.ts";
import type { Config } from "./resolve.ts";

/** Whether a folder is a PHP app's web root, as Laravel's `public/` is. */
export const isWebRoot = (folder: string) => existsSync(join(folder, "index.php"));

/** The project's folder of static files. A Laravel app's `public/` is its web root, and not meant for the docs. */
export function publicFolder(config: Config): string | undefined {
  if (config.public === false) return undefined;
  const folder = resolve(config.root, config.public ?? "public");
  const exists = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  if (config.public === undefined) return exists && !isWebRoot(folder) ? folder : undefined;
  if (exists) return folder;
  return fail("not-found", `The folder "${config.public}" does not exist.`, {
    file: config.file,
    pointer: "/public",
    hint: "Create it, or remove the key.",
  });
}
