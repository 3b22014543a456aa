import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { OutputBundle, Plugin } from "rolldown";

/** The drivers ship with some packages already bundled in, which only their source maps name. */
const DRIVER_MAPS = ["redoc/bundles/redoc.browser.lib.js.map", "swagger-ui-react/swagger-ui-es-bundle-core.js.map"];
/** Packages in web workers, which the main bundle does not list: lunr in Redoc's, and minisearch in the site's search. */
const IN_WORKERS = ["node_modules/lunr", "node_modules/minisearch"];
const PACKAGE_FOLDER = /node_modules\/(?:@[^/]+\/)?[^/]+(?!.*node_modules)/;

/** What a package's own files leave unsaid. The EPL asks that a bundle say where the source is. */
const REMARKS: Record<string, string> = {
  elkjs:
    "Its source code is available under that licence at https://github.com/kieler/elkjs and https://github.com/eclipse-elk/elk",
  "@redocly/openapi-core": "Copyright 2019 Redocly Inc. Its licence has the same terms as the other MIT licences here.",
  "@shikijs/themes":
    "The two themes are Primer's, under the MIT licence: https://github.com/primer/github-vscode-theme",
};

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
  return [`## ${name} ${version} (${license})`, REMARKS[name] ?? [], texts].flat().join("\n\n");
}

const writeNotices = (folders: string[]) => [...new Set([...new Set(folders)].map(writeNotice))].sort().join("\n\n");

const listBundledPackages = (bundle: OutputBundle): string[] =>
  Object.values(bundle)
    .flatMap((file) => (file.type === "chunk" ? file.moduleIds : []))
    .flatMap((id) => /^[^\0].*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll("\\", "/")) ?? []);

/** Writes the licence and notices of every package in the site's scripts. Vite's own list omits NOTICE files. */
export const notices = (): Plugin => ({
  name: "notices",
  generateBundle(_, bundle) {
    const all = writeNotices([".", ...listBundledPackages(bundle), ...listPrebundledPackages(), ...IN_WORKERS]);
    const source = `This site's scripts and styles contain the following software.\n\n${all}\n`;
    this.emitFile({ type: "asset", fileName: "third-party-notices.txt", source });
  },
});

/** The same for a bundle that runs in Node, and so is in the package but in no site. */
export const bundledNotices = (fileName = "NOTICES.txt"): Plugin => ({
  name: "bundled-notices",
  generateBundle(_, bundle) {
    const source = `This bundle contains the following software.\n\n${writeNotices(listBundledPackages(bundle))}\n`;
    this.emitFile({ type: "asset", fileName, source });
  },
});
