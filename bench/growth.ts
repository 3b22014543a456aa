/** How a build grows with its input. The large builds run once each. */
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { describeApi, repeatGitHub } from "./large-specs.ts";
import { type Cost, folderSize, GITHUB, listFiles, medianCost, RUNS, report, work } from "./measure.ts";
import { buildSite } from "./sites.ts";

type Build = Cost & { output: number; files: number };

/** Builds what `write` puts in an empty folder, and then removes both input and site. `write` gives the arguments. */
function buildInput(write: () => string[], nodeFlags: string[] = []): Build {
  const clear = () => rmSync(work("growth"), { recursive: true, force: true });
  clear();
  mkdirSync(work("growth/pages"), { recursive: true });
  const cost = buildSite(write(), "growth/dist", nodeFlags);
  const build = { ...cost, output: folderSize(work("growth/dist")), files: listFiles(work("growth/dist")).length };
  clear();
  return build;
}

function writeSpec(spec: object): string[] {
  writeFileSync(work("growth/api.json"), JSON.stringify(spec, null, 2));
  return [work("growth/api.json")];
}

function writeVersions(count: number): string[] {
  const files = Array.from({ length: count }, (_, index) => work(`growth/v${index + 1}.json`));
  for (const file of files) copyFileSync(GITHUB, file);
  return files;
}

function writePages(count: number): string[] {
  for (let page = 0; page < count; page++) {
    const code = `\`\`\`js\nawait fetch("/things/${page}");\n\`\`\``;
    const link = `Read [the next guide](./guide${(page + 1) % count}.mdx) **after** this one.`;
    writeFileSync(work(`growth/pages/guide${page}.mdx`), `# Guide ${page}\n\n${link}\n\n## Example\n\n${code}\n`);
  }
  writeSpec(describeApi({}));
  writeFileSync(work("growth/config.json"), JSON.stringify({ versions: [{ spec: "api.json" }], pages: "pages" }));
  return ["--config", work("growth/config.json")];
}

let single: Build | undefined;

/** The cost of GitHub's spec alone, which is measured once in a run. */
function measureSingle(): Build {
  single ??= {
    ...medianCost(Array.from({ length: Math.min(RUNS, 3) }, () => buildSite([GITHUB], "github"))),
    output: folderSize(work("github")),
    files: listFiles(work("github")).length,
  };
  return single;
}

function reportGrowth(
  what: string,
  small: Build,
  large: Build,
  bounds: { seconds: number; megabytes: number; output?: number },
): void {
  for (const [key, name, unit] of [
    ["seconds", "time", "s"],
    ["megabytes", "memory", "MB"],
    ["output", "output", "MB"],
  ] as const) {
    const atMost = bounds[key];
    const detail = `${large[key].toFixed(1)} ${unit} and ${small[key].toFixed(1)} ${unit}`;
    if (atMost) report(`${what}: ${name}`, large[key] / small[key], "×", detail, { atMost });
  }
}

const TENFOLD = { seconds: 12, megabytes: 12, output: 12 };

function benchTenfold(what: string, count: number, write: (count: number) => string[]): void {
  const [small, large] = [buildInput(() => write(count)), buildInput(() => write(count * 10))];
  reportGrowth(`Ten times the ${what} (${count * 10} and ${count})`, small, large, TENFOLD);
}

/** Ten times GitHub's operations. */
export function benchOperations(): void {
  const [small, large] = [measureSingle(), buildInput(() => writeSpec(repeatGitHub()))];
  reportGrowth("Ten times the operations", small, large, TENFOLD);
  report("Ten times the operations: peak memory", large.megabytes, " MB", "", { atMost: 2000 });
}

/** Ten copies of GitHub's spec as versions, against one. */
export function benchVersions(): void {
  reportGrowth(
    "Ten versions, against one",
    measureSingle(),
    buildInput(() => writeVersions(10)),
    { seconds: 10, megabytes: 1.3 },
  );
}

/** Whether GitHub's spec in three versions fits Cloudflare's free plan. */
export function benchFileCount(): void {
  const { files } = buildInput(() => [...writeVersions(3), "--target", "cloudflare"]);
  report("Three versions, for Cloudflare", files, " files", "", { atMost: 20_000 });
}

/** Ten times the tags, with one operation in each. */
export const benchTags = (): void => benchTenfold("tags", 300, (tags) => writeSpec(describeApi({ tags })));

/** Ten times the schemas. */
export const benchSchemas = (): void => benchTenfold("schemas", 200, (schemas) => writeSpec(describeApi({ schemas })));

/** Ten times the MDX pages. */
export const benchPages = (): void => benchTenfold("MDX pages", 50, writePages);

/** 3,000 operations in 3,000 tags. A build that outgrows the heap fails, and so does this part. */
export function benchSmallHeap(): void {
  const { seconds, megabytes } = buildInput(() => writeSpec(describeApi({ tags: 3000 })), ["--max-old-space-size=512"]);
  report("3,000 operations in 3,000 tags build in a 512 MB heap", seconds, " s", `${megabytes.toFixed(0)} MB resident`);
}
