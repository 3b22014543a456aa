/**
 * Writes the declarations of the package's exports. The config's type is inferred by zod, so zod's declarations are copied
 * in beside ours: they are a fifteenth of its package, which users then need not install.
 */
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { globSync } from "tinyglobby";

const FOLDER = "lib/types";

/** Writes `lib/types`. */
export function writeTypes(): void {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "tsconfig.build.json"], {
    stdio: "inherit",
  });
  // The compiler declares every module that the exports call. Only those that their types name are kept.
  const used = new Set([`${FOLDER}/builder/index.d.ts`]);
  for (const file of used) {
    const text = readFileSync(file, "utf8");
    for (const [, path] of text.matchAll(/"(\.\.?\/[^"]+)\.tsx?"/g)) used.add(posix.join(file, "..", `${path}.d.ts`));
    const zod = posix.relative(posix.dirname(file), `${FOLDER}/zod/index.cjs`);
    writeFileSync(file, text.replace(/(?<=from |import\()"zod"/g, `"${zod}"`));
  }
  for (const file of globSync(`${FOLDER}/**`)) if (!used.has(file)) rmSync(file);

  const zodFiles = ["LICENSE", "index.d.cts", "v4/{classic,core,locales}/*.d.cts"];
  for (const file of globSync(zodFiles, { cwd: "node_modules/zod" }))
    cpSync(`node_modules/zod/${file}`, `${FOLDER}/zod/${file}`);
}
