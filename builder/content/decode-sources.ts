/** Vite reads every file as UTF-8. These plugins put the author's styles and code through the decoder first. */
import { isUtf8 } from "node:buffer";
import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import type { Plugin } from "vite";
import { decodeText, readBytes } from "../base/files/read-text.ts";
import type { Problem } from "../base/problem.ts";

const SOURCE = /\.(?:css|scss|sass|less|json|[cm]?[jt]sx?)$/i;
const CHARSET_RULE = /^@charset\s+["']([\w.:-]+)["'];/i;

/** UTF-16 with no byte-order mark can be valid UTF-8, but has zero bytes. */
const isPlainUtf8 = (bytes: Buffer) => isUtf8(bytes) && !bytes.subarray(0, 4).includes(0);

/** Loads the style sheets, components, JSON and `?raw` imports that are not UTF-8. */
export function decodeSources(problems: Problem[]): Plugin {
  return {
    name: "specsite-decode",
    enforce: "pre",
    load(id) {
      const [file = "", query] = id.split("?");
      const isText = query === "raw" || (SOURCE.test(file) && (query === undefined || query === "inline"));
      if (!isText || !isAbsolute(file) || !existsSync(file)) return null;
      const bytes = readBytes(file);
      if (isPlainUtf8(bytes)) return null;
      const text = decodeText(bytes, file, problems, CHARSET_RULE.exec(bytes.toString("latin1", 0, 100))?.[1]);
      if (query === "raw") return { code: `export default ${JSON.stringify(text)}`, moduleType: "js" };
      // The bundle is UTF-8, so the old rule would make a browser misread it.
      return text.replace(CHARSET_RULE, "");
    },
  };
}

interface StyleNode {
  source?: { input: { file?: string | undefined } } | undefined;
}

/** A PostCSS plugin that warns of each `@import` that is not UTF-8, since Vite reads those past its own plugins. */
export function checkImportedStyles(problems: Problem[]) {
  return {
    postcssPlugin: "specsite-encoding",
    OnceExit(root: StyleNode & { walk(visit: (node: StyleNode) => void): unknown }) {
      const files = new Set<string | undefined>();
      root.walk((node) => void files.add(node.source?.input.file));
      files.delete(root.source?.input.file);
      for (const file of files) {
        if (!file || !existsSync(file) || isPlainUtf8(readBytes(file))) continue;
        problems.push({
          code: "encoding",
          severity: "warning",
          message: "The file is not UTF-8, which a style sheet in an @import must be. Letters may be wrong.",
          hint: "Save it as UTF-8, or list it under the config key customCss.",
          file,
        });
      }
    },
  };
}
