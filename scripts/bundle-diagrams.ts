/** Bundles the library that draws diagrams into one file. Installed as packages, it and its layout engine take 11 MB. */
import { readFileSync, writeFileSync } from "node:fs";
import { build } from "vite";

const FOLDER = "lib/diagrams";

/** Each bundled package, with its licence file and its source. */
const PACKAGES = [
  ["beautiful-mermaid", "LICENSE", "https://github.com/lukilabs/beautiful-mermaid"],
  ["beautiful-mermaid/node_modules/entities", "LICENSE", "https://github.com/fb55/entities"],
  ["elkjs", "LICENSE.md", "https://github.com/kieler/elkjs and https://github.com/eclipse-elk/elk"],
];

/** Writes `mermaid.cjs`, which can be loaded without waiting, and the notices that its licences ask for. */
export async function bundleDiagrams(): Promise<void> {
  await build({
    configFile: false,
    logLevel: "error",
    publicDir: false,
    ssr: { noExternal: true },
    build: {
      ssr: "node_modules/beautiful-mermaid/dist/index.js",
      outDir: FOLDER,
      minify: true,
      rolldownOptions: { external: ["web-worker"], output: { format: "cjs", entryFileNames: "mermaid.cjs" } },
    },
  });
  const notices = PACKAGES.map(([folder, licenceFile, source]) => {
    const read = (file = "") => readFileSync(`node_modules/${folder}/${file}`, "utf8");
    const { name, version, license } = JSON.parse(read("package.json"));
    return `${name} ${version} (${license})\nIts source code is available under that licence at ${source}\n\n${read(licenceFile)}`;
  });
  writeFileSync(`${FOLDER}/NOTICES.txt`, `mermaid.cjs holds these packages.\n\n${notices.join("\n\n----\n\n")}`);
}
