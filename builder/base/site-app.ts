/** The site app as the package's own build left it in `lib/`. */
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { DriverId } from "../../site/data/drivers.ts";
import type * as Server from "../../site/server.tsx";
import { inPackage } from "./package-root.ts";
import { currentLanguage } from "./translate.ts";

export type SiteServer = typeof Server;

/** The site's components, for prerendering. */
export async function loadSiteServer(): Promise<SiteServer> {
  const server: SiteServer = await import(/* @vite-ignore */ pathToFileURL(inPackage("lib/server/server.js")).href);
  server.takeWordingFrom(currentLanguage);
  return server;
}

interface Chunk {
  file: string;
  css?: string[];
  imports?: string[];
  assets?: string[];
}

/** The files that a module needs at once, by name in `lib/app/`. */
export interface ModuleFiles {
  scripts: string[];
  styles: string[];
}

export interface AppFiles {
  shell: ModuleFiles;
  drivers: Partial<Record<DriverId, ModuleFiles>>;
  /** Every file that a site with these drivers can ask for. */
  all: string[];
}

/** The app's files for a site with the given drivers. */
export function appFiles(drivers: DriverId[]): AppFiles {
  const manifest: Record<string, Chunk> = JSON.parse(readFileSync(inPackage("lib/app/manifest.json"), "utf8"));
  const closure = (entries: string[]) => {
    const keys = new Set(entries);
    for (const key of keys) for (const imported of manifest[key]?.imports ?? []) keys.add(imported);
    return [...keys].flatMap((key) => manifest[key] ?? []);
  };
  const listFiles = (chunks: Chunk[]): ModuleFiles => ({
    scripts: chunks.map(({ file }) => file),
    styles: chunks.flatMap(({ css }) => css ?? []),
  });

  const shell = closure(["site/main.tsx"]);
  const driverEntry = (id: DriverId) => `site/drivers/${id}.tsx`;
  const others = Object.keys(manifest).filter(
    (key) => key.startsWith("site/") && !/^site\/drivers\/\w+\.tsx$/.test(key),
  );
  const used = closure([...others, ...drivers.map(driverEntry)]);
  return {
    shell: listFiles(shell),
    drivers: Object.fromEntries(
      drivers.map((id) => [id, listFiles(closure([driverEntry(id)]).filter((chunk) => !shell.includes(chunk)))]),
    ),
    all: [...new Set(used.flatMap(({ file, css = [], assets = [] }) => [file, ...css, ...assets]))],
  };
}
