/** Bundles each library that `requireLibrary` loads into one CommonJS file, which Node can load without waiting. */
import { build } from "rolldown";
import { LIBRARIES } from "../builder/base/libraries.ts";
import { bundledNotices } from "./notices.ts";

/** Writes `lib/libraries`. */
export async function bundleLibraries(): Promise<void> {
  for (const name of LIBRARIES) {
    await build({
      input: { [name]: name },
      platform: "node",
      // The `main` of jsonc-parser hides its imports from bundlers.
      resolve: { mainFields: ["module", "main"] },
      plugins: [bundledNotices(`${name}.NOTICES.txt`)],
      output: { dir: "lib/libraries", format: "cjs", exports: "named", entryFileNames: "[name].cjs", minify: true },
    });
  }
}
