/** Builds `lib/` and the config's JSON Schema. Each part is skipped when its sources have not changed. */
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { globSync } from "tinyglobby";

async function whenChanged(name: string, patterns: string[], make: () => Promise<void>): Promise<void> {
  const hash = createHash("sha256");
  const files = globSync([...patterns, "package-lock.json", "scripts/compile.ts"], { ignore: ["**/*.test.ts"] });
  for (const file of files.sort()) hash.update(file).update(readFileSync(file));
  const [stamp, digest] = [`lib/.${name}-sources`, hash.digest("hex")];
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  console.error(`Compiling specsite's ${name}`);
  rmSync(stamp, { force: true });
  await make();
  writeFileSync(stamp, digest);
}

function removeFolders(...folders: string[]): void {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
}

await whenChanged(
  "site",
  ["site", "languages/catalogue.ts", "vite.config.ts", "scripts/{notices,*driver*,*patches}.ts"],
  async () => {
    const { build } = await import("vite");
    await build();
    await build({ build: { ssr: true } });
  },
);

await whenChanged("libraries", ["builder/base/libraries.ts", "scripts/{bundle-libraries,notices}.ts"], async () => {
  removeFolders("lib/libraries");
  const { bundleLibraries } = await import("./bundle-libraries.ts");
  await bundleLibraries();
});

await whenChanged(
  "builder",
  [
    ...["builder", "languages", "site/data", "site/samples", "site/dev-client.ts"],
    ...["package.json", "tsconfig*.json", "scripts/{bundle-builder,notices,write-types}.ts"],
  ],
  async () => {
    removeFolders("lib/builder", "lib/languages", "lib/site", "lib/types");
    const { bundleBuilder } = await import("./bundle-builder.ts");
    await bundleBuilder();
    const { writeTypes } = await import("./write-types.ts");
    writeTypes();
    const { configJsonSchema } = await import("../builder/config/schema.ts");
    const { REPAIR_SWITCHES } = await import("../builder/pipeline/load-config.ts");
    writeFileSync("config.schema.json", `${JSON.stringify(configJsonSchema(REPAIR_SWITCHES), null, 2)}\n`);
  },
);
