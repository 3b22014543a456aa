/** `npm run bench [-- PART...]`: measures specsite beside its peers, and prints a Markdown table. */
import { existsSync, mkdirSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { type BenchBrowser, openBrowser } from "./browser.ts";
import { benchBuild, benchGrowth, benchStripeSize, buildPeer, buildSite } from "./builds.ts";
import { benchGitTags } from "./git-tags.ts";
import { benchLoads, benchStock } from "./loads.ts";
import { GITHUB, missedCount, RUNS, work } from "./measure.ts";
import { benchHeap, benchSearch, benchStripePages } from "./sessions.ts";

const PARTS: Record<string, (browser: BenchBrowser) => unknown> = {
  build: benchBuild,
  load: benchLoads,
  stock: benchStock,
  search: benchSearch,
  heap: benchHeap,
  stripe(browser) {
    benchStripeSize();
    return benchStripePages(browser);
  },
  growth: benchGrowth,
  git: benchGitTags,
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!asked.every((name) => Object.hasOwn(PARTS, name)))
  throw new Error(`The parts are: ${Object.keys(PARTS).join(", ")}.`);
mkdirSync(work("peers"), { recursive: true });
// The git part makes its own API. The others start from GitHub's site.
const needsGitHub = asked.some((name) => name !== "git");
if (needsGitHub && asked[0] !== "build") buildSite([GITHUB], "github");
if (needsGitHub && !existsSync(work("peers/build-docs.html"))) buildPeer();

const browser = await openBrowser();
console.log(
  `${cpus().length} cores (${cpus()[0]?.model}), ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}, Chromium ${browser.version}; medians of ${RUNS} runs\n`,
);
console.log("| Measure | Result | From | Bound |\n| --- | --- | --- | --- |");
for (const name of asked) await PARTS[name]?.(browser);
await browser.close();
process.exitCode = missedCount() > 0 ? 1 : 0;
