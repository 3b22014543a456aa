/**
 * Bundles the builder with the libraries that it imports, which are therefore development dependencies. As packages they
 * would double an install, and Node would spend half a second of each command on loading their hundreds of files.
 * Nothing is minified, so stack traces and profiles keep their function names.
 */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build, type Plugin, type PreRenderedChunk } from "rolldown";
import { transformSync } from "rolldown/utils";
import { bundledNotices } from "./notices.ts";

/** The files that Node starts from, such as a worker's. `builder/a/b.ts` becomes `lib/builder/a/b.js`. */
const ENTRIES = ["builder/index.ts", "builder/cli/main.ts", "builder/output/file-writer.ts"];

/** Files that are read as text, and import nothing: the gate by `withGate`, and the English words by translators. */
const READ_AS_TEXT = ["builder/deploy/gate.ts", "languages/en.ts"];

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

/** Whether an import, such as `vite` or `jiti/native`, is of a package that users install with specsite. */
const isDependency = (id: string) => Object.keys(dependencies).some((name) => `${id}/`.startsWith(`${name}/`));

/** fdir loads any picomatch that is installed, for a feature that its one user, tinyglobby, does without. */
const withoutSecondPicomatch: Plugin = {
  name: "without-second-picomatch",
  transform: {
    filter: { id: /node_modules[\\/]fdir[\\/]/ },
    handler: (code) => code.replace(/__require(?:\.resolve)?\("picomatch"\)/g, "null"),
  },
};

/** A chunk is named after its last module. When that is a library's, its package says more in a profile than `lib` does. */
function nameChunk({ moduleIds }: PreRenderedChunk): string {
  const library = /.*node_modules\/@?((?:(?<=@)[^/]+\/)?[^/]+)/.exec(moduleIds.at(-1) ?? "")?.[1];
  return `chunks/${library?.replace("/", "-") ?? "[name]"}.js`;
}

function stripTypes(source: string): void {
  const file = `lib/${source.replace(/\.ts$/, ".js")}`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, transformSync(source, readFileSync(source, "utf8")).code);
}

/** Writes the scripts in `lib/builder`, `lib/languages` and `lib/site`. Each `import()` becomes a chunk that loads on use. */
export async function bundleBuilder(): Promise<void> {
  await build({
    input: Object.fromEntries(ENTRIES.map((file) => [file.replace(/^builder\/|\.ts$/g, ""), file])),
    platform: "node",
    external: isDependency,
    // A package's ES modules come first, since their unused parts can be dropped.
    resolve: { mainFields: ["module", "main"] },
    plugins: [withoutSecondPicomatch, bundledNotices()],
    checks: { moduleLevelDirective: false, pluginTimings: false },
    onLog: (level, log, report) => report(log.code === "UNRESOLVED_IMPORT" ? "error" : level, log),
    output: {
      dir: "lib/builder",
      chunkFileNames: nameChunk,
      comments: false,
      // Only escapes what is not ASCII. One such character makes Node hold a whole file in two bytes a character.
      minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
    },
  });
  await build({ input: "site/dev-client.ts", output: { dir: "lib/site" } });
  for (const source of READ_AS_TEXT) stripTypes(source);
}
