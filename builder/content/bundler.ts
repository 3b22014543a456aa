import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { ComponentType } from "react";
import type { Plugin, Rolldown } from "vite";
import { readText } from "../base/files/read-text.ts";
import { BuildError, errorMessage, type Problem } from "../base/problem.ts";
import { loadSiteServer, type SiteServer } from "../base/site-app.ts";
import type { Config } from "../config/resolve.ts";
import type { AuthorPage } from "./find-pages.ts";
import type { Compiled } from "./mdx/compile.ts";
import type { BundledFiles } from "./vite-build.ts";
import { type BuiltFile, toBundledFiles, viteBuild } from "./vite-build.ts";

/** A page's code, ready for the browser and for prerendering. */
export interface Bundle {
  url: string;
  styles: string[];
  content: ComponentType;
  /** The page's own file and everything that it imports. */
  sources: Set<string>;
}

const SHARED = "\0specsite-shared:";

/** Resolves React and the built-in components to the site's own copies, so a project needs neither. */
function sharedModules(server: SiteServer): Plugin {
  const modules = server.shareModules();
  return {
    name: "specsite-shared",
    enforce: "pre",
    resolveId: (id) => (Object.hasOwn(modules, id) ? SHARED + id : null),
    load(id) {
      if (!id.startsWith(SHARED)) return null;
      const name = id.slice(SHARED.length);
      const exports = Object.keys(modules[name] ?? {}).filter((key) => key !== "default");
      const lines = exports.map((key) => `export const ${key} = /* @__PURE__ */ get("${key}");`);
      return `const all = globalThis.__specsiteModules["${name}"]; const get = (key) => all[key]; export default all; ${lines.join("")}`;
    },
  };
}

function chunksBehind(entry: Rolldown.OutputChunk, files: BuiltFile[]): Rolldown.OutputChunk[] {
  const chunks = new Set([entry]);
  for (const chunk of chunks) {
    for (const file of files) if (file.type === "chunk" && chunk.imports.includes(file.fileName)) chunks.add(file);
  }
  return [...chunks];
}

/** Compiles and bundles pages, and keeps the results until one of their files changes. */
export async function createBundler(config: Config, onImport?: (file: string) => void) {
  const server = await loadSiteServer();
  const compiled = new Map<string, Promise<Compiled>>();
  const bundles = new Map<string, Bundle>();
  const imports = new Map<string, string[]>();

  const compile = (file: string, source: string | undefined): Promise<Compiled> => {
    const result =
      compiled.get(file) ??
      import("./mdx/compile.ts").then(async ({ compileMdx }) => {
        const reading: Problem[] = [];
        const part = await compileMdx(file, source ?? readText(file, reading), {
          root: config.root,
          builtIn: server.BUILT_IN_NAMES,
          isPage: source !== undefined,
        });
        return { ...part, problems: [...reading, ...part.problems] };
      });
    compiled.set(file, result);
    return result;
  };

  const mdx: Plugin = {
    name: "specsite-mdx",
    enforce: "pre",
    async load(id) {
      if (isAbsolute(id)) onImport?.(resolve(id.replace(/\?.*/, "")));
      if (!/\.mdx?$/i.test(id)) return null;
      // A file with mistakes is left empty, so that the other pages' mistakes are still found.
      const { code, problems } = await compile(resolve(id), undefined);
      const isSound =
        code !== undefined && !problems.some((problem) => /mdx-syntax|unknown-component/.test(problem.code));
      return { code: isSound ? code : "export default () => null", moduleType: "js" };
    },
    moduleParsed(module) {
      imports.set(
        resolve(module.id),
        [...module.importedIds, ...module.dynamicallyImportedIds].map((id) => resolve(id.replace(/\?.*/, ""))),
      );
    },
  };

  const listSources = (file: string) => {
    const sources = new Set([file]);
    for (const source of sources) for (const imported of imports.get(source) ?? []) sources.add(imported);
    return sources;
  };

  const dropBundlesUsing = (file: string) => {
    for (const [page, { sources }] of bundles) if (sources.has(file)) bundles.delete(page);
  };

  async function build(pages: AuthorPage[], problems: Problem[]): Promise<BundledFiles> {
    const files = await viteBuild(
      config,
      pages.map(({ file }) => file),
      [sharedModules(server), mdx],
      problems,
    );
    const folder = mkdtempSync(join(tmpdir(), "specsite-"));
    try {
      writeFileSync(join(folder, "package.json"), '{"type":"module"}');
      for (const file of files) {
        mkdirSync(dirname(join(folder, file.fileName)), { recursive: true });
        if (file.type === "chunk") writeFileSync(join(folder, file.fileName), file.code);
      }
      for (const chunk of files) {
        if (chunk.type !== "chunk" || !chunk.isEntry) continue;
        const file = resolve(chunk.facadeModuleId ?? "");
        const styles = chunksBehind(chunk, files)
          .reverse()
          .flatMap((used) => [...(used.viteMetadata?.importedCss ?? [])]);
        try {
          const { default: content } = await import(
            /* @vite-ignore */ pathToFileURL(join(folder, chunk.fileName)).href
          );
          bundles.set(file, {
            url: config.base + chunk.fileName,
            styles: styles.map((name) => config.base + name),
            content,
            sources: listSources(file),
          });
        } catch (error) {
          const hint =
            "Pages also run at build time, where there is no window or document. Use those inside useEffect.";
          problems.push({
            code: "page-code",
            severity: "error",
            message: `The page's code failed to load: ${errorMessage(error)}`,
            hint,
            file,
            line: 1,
          });
        }
      }
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
    return toBundledFiles(files);
  }

  return {
    /** A page's module, with the title, links and problems that compiling found. */
    compile: (page: AuthorPage) => compile(page.file, page.source),

    /** A bundled page's file, and every file that it imports, however indirectly. */
    listSources,

    /** The links and problems that compiling found in a bundle's page, and in each partial that it imports. */
    inspectParts: (bundle: Bundle) => Promise.all([...bundle.sources].flatMap((file) => compiled.get(file) ?? [])),

    /**
     * Bundles some pages, and no others, so that a withheld page's text cannot reach the output. Gives every bundle by
     * its page's file, and the files that no earlier call gave.
     */
    async bundle(
      pages: AuthorPage[],
      problems: Problem[],
    ): Promise<{ bundles: Map<string, Bundle>; files: BundledFiles }> {
      const wanted = pages.filter(({ file }) => !bundles.has(file));
      try {
        if (wanted.length > 0) return { bundles, files: await build(wanted, problems) };
      } catch (error) {
        if (!(error instanceof BuildError)) throw error;
        problems.push(...error.problems);
      }
      return { bundles, files: new Map() };
    },

    /** Forgets what was made from a file that has changed. */
    async forget(changed: string, cameOrWent: boolean): Promise<void> {
      for (const [file, result] of compiled) {
        const { problems, references } = await result;
        const linksToIt =
          cameOrWent && (problems.length > 0 || references.some(({ targetFile }) => targetFile === changed));
        if (file !== changed && !linksToIt) continue;
        compiled.delete(file);
        dropBundlesUsing(file);
      }
      dropBundlesUsing(changed);
    },
  };
}

export type Bundler = Awaited<ReturnType<typeof createBundler>>;
