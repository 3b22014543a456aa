/** Bundles the author's own code and styles. The site app is built already, and is never bundled again. */
import { stripVTControlCharacters } from "node:util";
import type { Plugin, Rolldown } from "vite";
import { ASSETS } from "../base/assets.ts";
import { readText } from "../base/files/read-text.ts";
import { asList, asObject } from "../base/json.ts";
import { BuildError, type Problem } from "../base/problem.ts";
import { publicFolder } from "../config/public-folder.ts";
import type { Config } from "../config/resolve.ts";
import { checkImportedStyles, decodeSources } from "./decode-sources.ts";

/** A script or another file, as Vite describes it. */
export type BuiltFile = Rolldown.OutputChunk | Rolldown.OutputAsset;

/** The contents of files to publish, by their paths in the site. */
export type BundledFiles = Map<string, string | Uint8Array>;

/** The bundler counts lines in a page's compiled form, so the import that it quotes is looked up in the source. */
function lineOfImport(file: string, message: string): number {
  const quoted = /["']([^"']+)["']/.exec(message)?.[1] ?? "import";
  return (
    1 +
    Math.max(
      0,
      readText(file)
        .split("\n")
        .findIndex((line) => line.includes(quoted)),
    )
  );
}

function toProblems(error: unknown): Problem[] {
  const all = asList(asObject(error).errors);
  return (all.length > 0 ? all : [error]).map(asObject).flatMap((inner): Problem[] => {
    if (Array.isArray(inner.problems)) return inner.problems;
    const place = asObject(inner.loc);
    const file = [place.file, inner.id].find((value) => typeof value === "string");
    const message =
      stripVTControlCharacters(String(inner.message))
        .split("\n")[0]
        ?.replace(/^(?:\[[^\]]*\]\s*|Error: )+/, "") ?? "";
    const line = /\.mdx$/.test(file ?? "") ? lineOfImport(file ?? "", message) : Number(place.line) || undefined;
    return [
      {
        code: "page-code",
        severity: "error",
        message,
        hint: "Mend this file, which a page or the config imports.",
        file,
        line,
      },
    ];
  });
}

/** Runs Vite in memory, with none of the settings that it would pick up from the project around it. */
export async function viteBuild(
  config: Config,
  entries: string[],
  plugins: Plugin[],
  problems: Problem[],
): Promise<BuiltFile[]> {
  const { build } = await import("vite");
  const name = `${ASSETS}/pages/[hash]`;
  try {
    const result = await build({
      configFile: false,
      envDir: false,
      logLevel: "silent",
      mode: "production",
      root: config.root,
      base: config.base,
      publicDir: publicFolder(config) ?? false,
      define: { "process.env.NODE_ENV": '"production"' },
      css: { postcss: { plugins: [checkImportedStyles(problems)] } },
      oxc: { jsx: { runtime: "automatic", importSource: "react", development: false } },
      plugins: [...plugins, decodeSources(problems)],
      build: {
        write: false,
        copyPublicDir: false,
        modulePreload: false,
        reportCompressedSize: false,
        rolldownOptions: {
          input: entries,
          preserveEntrySignatures: "exports-only",
          output: { entryFileNames: `${name}.js`, chunkFileNames: `${name}.js`, assetFileNames: `${name}[extname]` },
        },
      },
    });
    return [result].flat().flatMap((built) => ("output" in built ? built.output : []));
  } catch (error) {
    throw new BuildError(toProblems(error));
  }
}

/** The files that Vite built, as paths and contents. */
export const toBundledFiles = (files: BuiltFile[]): BundledFiles =>
  new Map(files.map((file) => [file.fileName, file.type === "chunk" ? file.code : file.source]));
