import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { blameEncoding } from "../base/files/encoding-problem.ts";
import { parseData } from "../base/files/parse.ts";
import { readBytes, readText } from "../base/files/read-text.ts";
import { asObject } from "../base/json.ts";
import { inPackage } from "../base/package-root.ts";
import { errorMessage, fail, type Problem } from "../base/problem.ts";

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

/** Whether code was not UTF-8, which is all that Node and jiti read. UTF-16 shows as zero bytes. */
const isMisread = (source: string) => source.includes("\uFFFD") || source.includes("\0");

async function runConfig(file: string, problems: Problem[]): Promise<unknown> {
  const text = readText(file, problems);
  const { createJiti } = await import("jiti");
  // The alias lets a project import defineConfig without having specsite in its own node_modules.
  const alias = { specsite: inPackage("lib/builder/index.js") };
  const options = { alias, moduleCache: false, fsCache: false };
  const plain = createJiti(file, options);
  const jiti = createJiti(file, {
    ...options,
    transform: ({ source, filename, ...rest }) => {
      const decoded = filename && filename !== file && isMisread(source) ? readText(filename, problems) : source;
      return { code: plain.transform({ ...rest, ...(filename && { filename }), source: decoded }) };
    },
  });
  try {
    if (!isMisread(readBytes(file).toString())) return await jiti.import(file, { default: true });
    const exported = await jiti.evalModule(text, { filename: file, async: true, forceTranspile: true });
    return asObject(exported).default ?? exported;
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
export async function readConfig(file: string, problems: Problem[]): Promise<unknown> {
  if (/\.[cm]?[jt]s$/.test(file)) return runConfig(file, problems);
  return blameEncoding(file, problems, () => parseData(readText(file, problems), file)) ?? {};
}
