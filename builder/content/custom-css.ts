import { readBytes } from "../base/files/read-text.ts";
import type { Config } from "../config/resolve.ts";
import type { Output } from "../output/output.ts";
import { contentOf, viteBuild } from "./vite-build.ts";

const ENTRY = "\0custom-css";

/** Bundles the config's style sheets, with the fonts and images that they name, and gives the URLs to link. */
export async function emitCustomCss(config: Config, output: Output): Promise<string[]> {
  if (config.customCss.length === 0) return [];
  for (const file of config.customCss) readBytes(file);
  const source = config.customCss.map((file) => `import ${JSON.stringify(file)};`).join("");
  const entry = {
    name: "specsite-css",
    resolveId: (id: string) => (id === ENTRY ? id : null),
    load: (id: string) => (id === ENTRY ? source : null),
  };
  const assets = (await viteBuild(config, [ENTRY], [entry])).filter((file) => file.type === "asset");
  for (const asset of assets) output.add(asset.fileName, () => contentOf(asset));
  return assets.filter(({ fileName }) => fileName.endsWith(".css")).map(({ fileName }) => config.base + fileName);
}
