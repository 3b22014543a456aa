import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { parseData } from "../base/files/parse.ts";
import { readText } from "../base/files/read-text.ts";
import { inPackage } from "../base/package-root.ts";
import { errorMessage, fail } from "../base/problem.ts";

/** The config file's possible names. */
export const CONFIG_NAMES = ["yaml", "yml", "json", "ts"].map((extension) => `specsite.config.${extension}`);

/** The config file in a folder, if there is one. */
export function findConfig(folder: string): string | undefined {
  const found = CONFIG_NAMES.map((name) => join(folder, name)).filter((file) => existsSync(file));
  if (found.length > 1) {
    fail("config", `There is more than one config: ${found.map((file) => basename(file)).join(" and ")}.`, {
      file: found[0],
      hint: "Delete one, or choose with --config.",
    });
  }
  return found[0];
}

async function runConfig(file: string): Promise<unknown> {
  readText(file);
  const { createJiti } = await import("jiti");
  // The alias lets a project import defineConfig without having specsite in its own node_modules.
  const alias = { specsite: inPackage("lib/builder/index.js") };
  const jiti = createJiti(file, { alias, moduleCache: false, fsCache: false });
  try {
    return await jiti.import(file, { default: true });
  } catch (error) {
    const trace = error instanceof Error ? `${error.message} ${error.stack}` : "";
    const line = Number(/^:(\d+)/.exec(trace.split(basename(file))[1] ?? "")?.[1]) || undefined;
    const cause = errorMessage(error).split("\n")[0];
    return fail("config", `The config failed to run: ${cause}`, {
      file,
      line,
      hint: "A .ts config is code. It ends with: export default defineConfig({ ... })",
    });
  }
}

/** What a config file holds, unchecked. */
export async function readConfig(file: string): Promise<unknown> {
  if (/\.[cm]?[jt]s$/.test(file)) return runConfig(file);
  return parseData(readText(file), file) ?? {};
}
