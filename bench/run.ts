/** `npm run bench [-- PART...]`: measures specsite beside its peers, and prints a Markdown table. */
import { mkdirSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { type BenchBrowser, openBrowser } from "./browser.ts";
import { benchBuild, benchStripeSize } from "./builds.ts";
import { benchGitTags } from "./git-tags.ts";
import {
  benchFileCount,
  benchOperations,
  benchPages,
  benchSchemas,
  benchSmallHeap,
  benchTags,
  benchVersions,
} from "./growth.ts";
import { benchInstall } from "./install.ts";
import { benchLoads, benchPhone } from "./loads.ts";
import { attempt, missedCount, RUNS, work } from "./measure.ts";
import { benchMoves } from "./moves.ts";
import { benchHeap, benchSearch, benchStripePages } from "./sessions.ts";
import { benchStock } from "./stock.ts";

/** Gives a part a browser of its own, so that the tabs of one that fails cannot slow the next. */
const inBrowser = (part: (browser: BenchBrowser) => Promise<void>) => async () => {
  const browser = await openBrowser();
  await part(browser).finally(browser.close);
};

const PARTS: Record<string, () => unknown> = {
  build: benchBuild,
  load: inBrowser(benchLoads),
  moves: inBrowser(benchMoves),
  phone: inBrowser(benchPhone),
  stock: inBrowser(benchStock),
  search: inBrowser(benchSearch),
  heap: inBrowser(benchHeap),
  stripe() {
    benchStripeSize();
    return inBrowser(benchStripePages)();
  },
  install: benchInstall,
  tags: benchTags,
  schemas: benchSchemas,
  pages: benchPages,
  "small-heap": benchSmallHeap,
  operations: benchOperations,
  versions: benchVersions,
  files: benchFileCount,
  git: benchGitTags,
};

const PARTS_BY_GROUP: Record<string, string[]> = {
  growth: ["tags", "schemas", "pages", "small-heap", "operations", "versions", "files"],
};

const asked =
  process.argv.length > 2 ? process.argv.slice(2).flatMap((name) => PARTS_BY_GROUP[name] ?? name) : Object.keys(PARTS);
if (!asked.every((name) => Object.hasOwn(PARTS, name)))
  throw new Error(`The parts are: ${Object.keys(PARTS).join(", ")}.`);
mkdirSync(work("peers"), { recursive: true });

const browser = await openBrowser();
console.log(
  `${cpus().length} cores (${cpus()[0]?.model}), ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}, Chromium ${browser.version}; medians of ${RUNS} runs\n`,
);
await browser.close();
console.log("| Measure | Result | From | Bound |\n| --- | --- | --- | --- |");
for (const name of asked) await attempt(name, () => PARTS[name]?.());
// A part that failed may have left its server listening.
process.stdout.write("", () => process.exit(missedCount() > 0 ? 1 : 0));
