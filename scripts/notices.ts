import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Plugin } from "vite";

/** The drivers ship with some packages already bundled in, which only their source maps name. */
const DRIVER_MAPS = ["redoc/bundles/redoc.browser.lib.js.map", "swagger-ui-react/swagger-ui-es-bundle-core.js.map"];
/** Packages in web workers, which the main bundle does not list: lunr in Redoc's, and minisearch in the site's search. */
const IN_WORKERS = ["node_modules/lunr", "node_modules/minisearch"];
const PACKAGE_FOLDER = /node_modules\/(?:@[^/]+\/)?[^/]+(?!.*node_modules)/;

const listPrebundledPackages = (): string[] =>
  DRIVER_MAPS.flatMap((map): string[] => JSON.parse(readFileSync(`node_modules/${map}`, "utf8")).sources).flatMap(
    (source) => PACKAGE_FOLDER.exec(source) ?? [],
  );

function writeNotice(folder: string): string {
  if (!existsSync(folder)) return `## ${basename(folder)}\n\nPart of the published build of Redoc or Swagger UI.`;
  const { name, version, license = "see below" } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isFile() && /^(?:licen[cs]e|notice|copying)/i.test(entry.name),
  );
  const texts = files.map((file) => readFileSync(join(folder, file.name), "utf8").trim());
  return [`## ${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** Writes the licence and notices of every package in the site's scripts. Vite's own list omits NOTICE files. */
export const notices = (): Plugin => ({
  name: "notices",
  generateBundle(_, bundle) {
    const ids = Object.values(bundle).flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
    const folders = new Set(ids.flatMap((id) => /^[^\0].*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id) ?? []));
    const all = [...new Set([".", ...folders, ...listPrebundledPackages(), ...IN_WORKERS].map(writeNotice))].sort();
    const source = `This site's scripts and styles contain the following software.\n\n${all.join("\n\n")}\n`;
    this.emitFile({ type: "asset", fileName: "third-party-notices.txt", source });
  },
});
