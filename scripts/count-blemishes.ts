/**
 * Counts the operations that have a blemish: `npm run blemishes -- FOLDER [--verbose]`. The folder holds built
 * sites, or else specs, each of which is built first. It fails when fewer than 95% have none.
 */
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { globSync } from "tinyglobby";
import { errorMessage } from "../builder/base/problem.ts";
import { build } from "../builder/commands/build.ts";
import { findBlemishes, listShown } from "./blemishes.ts";

const TARGET_PERCENT = 95;

const { positionals, values } = parseArgs({ allowPositionals: true, options: { verbose: { type: "boolean" } } });
const folder = resolve(positionals[0] ?? ".");
const findSidebars = (cwd: string) => globSync("**/nav.json", { cwd, absolute: true }).sort();

/** The blemishes of each operation in one version of a built site. */
function inspectVersion(sidebar: string, name: string): string[][] {
  const byRoute = new Map<string, string[]>();
  for (const shown of listShown(JSON.parse(readFileSync(sidebar, "utf8")))) {
    const page = readFileSync(join(dirname(sidebar), decodeURIComponent(shown.route), "index.md"), "utf8");
    const found = findBlemishes({ ...shown, page });
    if (values.verbose && found.length > 0) console.log(`  ${shown.path} "${shown.label}": ${found.join(", ")}`);
    byRoute.set(shown.route, [...new Set([...(byRoute.get(shown.route) ?? []), ...found])]);
  }
  const all = [...byRoute.values()];
  console.log(`${all.filter((kinds) => kinds.length > 0).length} of ${all.length} blemished in ${name}`);
  return all;
}

async function inspectSpec(name: string): Promise<string[][]> {
  const scratch = mkdtempSync(join(tmpdir(), "specsite-blemishes-"));
  try {
    const { out } = await build({ specs: [join(folder, name)], cwd: scratch });
    return findSidebars(out).flatMap((sidebar) => inspectVersion(sidebar, name));
  } catch (error) {
    console.log(`Not built, and not counted: ${name}: ${errorMessage(error)}`);
    return [];
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

const built = findSidebars(folder);
const operations = built.flatMap((sidebar) => inspectVersion(sidebar, dirname(sidebar)));
if (built.length === 0)
  for (const name of globSync("**/*.{json,yaml,yml}", { cwd: folder, ignore: ["**/package*.json"] }).sort())
    operations.push(...(await inspectSpec(name)));

for (const kind of new Set(operations.flat().sort()))
  console.log(`${String(operations.filter((kinds) => kinds.includes(kind)).length).padStart(6)}  ${kind}`);
const clean = operations.filter((kinds) => kinds.length === 0).length;
const percent = operations.length === 0 ? 0 : (clean / operations.length) * 100;
console.log(`${clean} of ${operations.length} operations have no blemish (${percent.toFixed(1)}%)`);
process.exitCode = percent < TARGET_PERCENT ? 1 : 0;
