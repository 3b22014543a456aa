import { statSync } from "node:fs";
import { resolve } from "node:path";
import { globSync } from "tinyglobby";
import { fail } from "../base/problem.ts";
import type { Config } from "./resolve.ts";

/** The files that a static folder offers, by relative path. Hidden ones, such as `.env`, are not among them. */
export const listStaticFiles = (folder: string): string[] =>
  globSync(["**", ".well-known/**"], { cwd: folder, ignore: ["**/node_modules/**"], expandDirectories: false }).sort();

/** The project's folder of static files. An app's `public/` is its web root, and is taken only if config names it. */
export function publicFolder(config: Config): string | undefined {
  if (config.public === false) return undefined;
  const folder = resolve(config.root, config.public ?? "public");
  const exists = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  if (config.public === undefined) return exists && !config.app ? folder : undefined;
  if (exists) return folder;
  return fail("not-found", `The folder "${config.public}" does not exist.`, {
    file: config.file,
    pointer: "/public",
    hint: "Create it, or remove the key.",
  });
}
