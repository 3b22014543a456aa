import { readBytes } from "../base/files/read-text.ts";
import type { Problem } from "../base/problem.ts";
import type { Config } from "../config/resolve.ts";
import type { BundledFiles } from "./vite-build.ts";
import { toBundledFiles, viteBuild } from "./vite-build.ts";

const ENTRY = "\0custom-css";

/** Bundles the config's style sheets, with the fonts and images that they name, into files and the URLs to link. */
export async function bundleCustomCss(
  config: Config,
  problems: Problem[],
): Promise<{ files: BundledFiles; urls: string[] }> {
  if (config.customCss.length === 0) return { files: new Map(), urls: [] };
  for (const file of config.customCss) readBytes(file);
  const source = config.customCss.map((file) => `import ${JSON.stringify(file)};`).join("");
  const entry = {
    name: "specsite-css",
    resolveId: (id: string) => (id === ENTRY ? id : null),
    load: (id: string) => (id === ENTRY ? source : null),
  };
  const assets = (await viteBuild(config, [ENTRY], [entry], problems)).filter((file) => file.type === "asset");
  const styles = assets.filter(({ fileName }) => fileName.endsWith(".css"));
  return { files: toBundledFiles(assets), urls: styles.map(({ fileName }) => config.base + fileName) };
}
