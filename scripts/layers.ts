/** The rule that keeps the flow one-way: a folder of `builder/` imports only from the folders before it. */
import { posix } from "node:path";
import { parseSync, Visitor } from "vite";

/** The folders of `builder/`, in the order of the flow. */
export const LAYERS =
  "base openapi config load repair shape model content output render deploy pipeline commands cli index.ts".split(" ");

/** Every module that a file names: in imports, re-exports, `import()` calls and `import()` types. */
export function listImports(file: string, source: string): string[] {
  const names: string[] = [];
  const add = ({ source: from }: { source: object | null }) => {
    if (from && "value" in from && typeof from.value === "string") names.push(from.value);
  };
  new Visitor({
    ImportDeclaration: add,
    ExportNamedDeclaration: add,
    ExportAllDeclaration: add,
    ImportExpression: add,
    TSImportType: add,
  }).visit(parseSync(file, source).program);
  return names;
}

const findLayer = (path: string) => LAYERS.indexOf(path.split("/")[1] ?? "");

/** What is wrong with the place or the imports of one source file, whose path starts at the repository's root. */
export function checkLayers(file: string, source: string): string[] {
  const isBuilder = file.startsWith("builder/");
  if (isBuilder && findLayer(file) < 0) return [`${file} is in none of the layers: ${LAYERS.join(", ")}.`];
  return listImports(file, source)
    .filter((name) => name.startsWith("."))
    .map((name) => posix.join(posix.dirname(file), name))
    .filter((target) => target.startsWith("builder/") && (!isBuilder || findLayer(target) > findLayer(file)))
    .map(
      (target) =>
        `${file} imports ${target}, ${isBuilder ? "which comes later in the flow" : "which runs only in Node"}.`,
    );
}
