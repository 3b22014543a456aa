/**
 * `npm run prism -- [FOLDER…]` builds each spec of `@readme/oas-examples` and of the folders, runs every curl sample
 * that the site shows against Prism, and lists those that Prism rejects. It fails on a rejection that
 * known-rejections.yaml does not explain. With `--as-published`, Prism gets each spec without the help of restate.ts.
 */

import { exec } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { load } from "js-yaml";
import { globSync } from "tinyglobby";
import { groupBy, type JsonObject, take } from "../../builder/base/json.ts";
import { inPackage } from "../../builder/base/package-root.ts";
import { errorMessage } from "../../builder/base/problem.ts";
import { build } from "../../builder/commands/build.ts";
import { walk } from "../../builder/openapi/walk.ts";
import { restate } from "./restate.ts";
import { findRejection, onUncompiledSchema, startPrism } from "./server.ts";

const { values: flags, positionals: folders } = parseArgs({
  options: { "as-published": { type: "boolean" } },
  allowPositionals: true,
});
const EXAMPLES = inPackage("scripts/prism/node_modules/@readme/oas-examples");
const UNEXPLAINED = "Unexplained";
const work = mkdtempSync(join(tmpdir(), "specsite-prism-"));
// The file that samples upload.
mkdirSync(join(work, "path/to"), { recursive: true });
writeFileSync(join(work, "path/to/file"), "contents");

/** Why Prism could not check the request that is being sent. */
const uncompiled: string[] = [];
onUncompiledSchema((message) => uncompiled.push(`Prism could not compile the schema: ${message}`));

/** Takes out what would send a request elsewhere, since Prism calls callbacks, and the samples that authors wrote. */
function keepLocal(spec: JsonObject): void {
  walk(spec, "root", (node, kind) => {
    if (kind !== "schema") take(node, ["servers", "callbacks", "externalValue", "x-codeSamples", "x-code-samples"]);
  });
  spec.servers = [{ url: "http://127.0.0.1" }];
}

/** Runs a curl sample as it is written. Whatever host it names, it connects to the given port on loopback. */
function send(sample: string, port: number): Promise<string> {
  const curl = `curl() { command curl -q -sS --include -m 10 --noproxy '*' --connect-to ::127.0.0.1:${port} "$@"; }`;
  return new Promise((done) => {
    // Prism throws outside its handler on some requests, and never answers them. Such a request counts as rejected.
    process
      .removeAllListeners("unhandledRejection")
      .on("unhandledRejection", (error) => done(`Prism crashed: ${error}`));
    exec(
      `${curl}
${sample}`,
      { cwd: work, maxBuffer: 1e8 },
      (_, answer, error) => done(answer || error),
    );
  });
}

async function checkSpec(file: string): Promise<{ sent: number; rejected: string[] }> {
  const { out, versions } = await build({ cwd: work, specs: [file], config: { transforms: [keepLocal] } });
  const [{ url = "", operations = [] } = {}] = versions;
  const read = (address: string) => readFileSync(join(out, decodeURIComponent(address)), "utf8");
  const spec = JSON.parse(read(`${url}openapi.json`));
  const prism = await startPrism(flags["as-published"] ? spec : restate(spec));
  const rejected: string[] = [];
  for (const { method, path, url: page } of operations) {
    const sample = /## Request sample\n\n(`+)bash\n(.*?)\n\1/s.exec(read(`${page}index.md`))?.[2];
    const rejection = sample === undefined ? "no sample" : findRejection(await send(sample, prism.port));
    const [unchecked] = uncompiled.splice(0);
    const why = rejection ?? unchecked;
    if (why) rejected.push(`${method} ${path}: ${why}`);
  }
  void prism.close();
  return { sent: operations.length, rejected };
}

const files = [
  // Each of the package's specs is there as JSON and as YAML.
  ...globSync("{2.0,3.0,3.1}/json/**/*.json", { cwd: EXAMPLES, absolute: true }),
  ...folders.flatMap((folder) => globSync("**/*.{json,yaml,yml}", { cwd: resolve(folder), absolute: true })),
];
const known = load(readFileSync(inPackage("scripts/prism/known-rejections.yaml"), "utf8")) as Record<string, string[]>;
const reasons: string[] = [];
const results: { source: string; sent: number; accepted: number }[] = [];
for (const file of files.sort()) {
  const name = file.split("/").slice(-3).join("/");
  try {
    const { sent, rejected } = await checkSpec(file);
    for (const line of rejected.map((rest) => `${name} ${rest}`)) {
      const reason = Object.keys(known).find((key) => known[key]?.some((pattern) => new RegExp(pattern).test(line)));
      reasons.push(reason ?? UNEXPLAINED);
      console.log(reason ? line : `${UNEXPLAINED}: ${line}`);
    }
    const source = file.startsWith(EXAMPLES) ? "the examples" : "the folders";
    results.push({ source, sent, accepted: sent - rejected.length });
  } catch (error) {
    console.log(`${name} was not checked: ${errorMessage(error).split("\n")[0]}`);
    // A spec with no operations has no samples. Any other that drops out would flatter the figure.
    if (!errorMessage(error).includes("nothing to document")) reasons.push(UNEXPLAINED);
  }
}
rmSync(work, { recursive: true, force: true });
for (const [reason, all] of groupBy(reasons, (each) => each)) console.log(`${all.length}: ${reason}`);
for (const [source, specs] of [...groupBy(results, (each) => each.source), ["all", results] as const]) {
  const sum = (key: "sent" | "accepted") => specs.reduce((total, each) => total + each[key], 0);
  const share = ((100 * sum("accepted")) / sum("sent")).toFixed(1);
  console.log(
    `In ${source}, Prism accepts ${sum("accepted")} of ${sum("sent")} samples (${share}%) of ${specs.length} specs.`,
  );
}
process.exit(reasons.includes(UNEXPLAINED) ? 1 : 0);
