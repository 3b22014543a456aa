/** What every part of the benchmark shares: its files, timed processes and the table of results. */
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inPackage } from "../builder/base/package-root.ts";

/** A file of one of the benchmark's own dependencies. */
export const dependency = (path: string): string => inPackage("bench/node_modules", path);

/** A path in the folder for generated files. */
export const work = (...parts: string[]): string => inPackage("bench/.work", ...parts);

export const GITHUB = dependency("@octokit/openapi/generated/api.github.com.json");

/** How many times each quick measurement is made. */
export const RUNS = Number(process.env.RUNS ?? 5);

/** The middle value. */
export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

export interface Cost {
  seconds: number;
  megabytes: number;
}

/** Runs a Node program in a new process, and gives its wall time and peak resident memory. */
export function timed(script: string, args: string[], nodeFlags: string[] = []): Cost {
  const env = {
    ...process.env,
    REDOCLY_TELEMETRY: "off",
    REDOCLY_SUPPRESS_UPDATE_NOTICE: "true",
    PEAK_FILE: work("peak"),
  };
  const started = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    [...nodeFlags, "--import", pathToFileURL(inPackage("bench/report-peak.js")).href, script, ...args],
    { env, cwd: work(), encoding: "utf8", maxBuffer: 1e8 },
  );
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${script} failed:\n${stderr}`);
  return { seconds, megabytes: Number(readFileSync(work("peak"), "utf8")) / 1000 };
}

/** The medians of several costs. */
export const medianCost = (costs: Cost[]): Cost => ({
  seconds: median(costs.map(({ seconds }) => seconds)),
  megabytes: median(costs.map(({ megabytes }) => megabytes)),
});

/** The paths of a folder's files, at any depth. */
export const listFiles = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((file) => join(file.parentPath, file.name));

/** The size of a folder's files, in MB. */
export const folderSize = (folder: string): number =>
  listFiles(folder).reduce((sum, file) => sum + statSync(file).size, 0) / 1e6;

let missed = 0;

/** Prints one line of the results. With a `must`, the line says whether the value is within it. */
export function report(
  what: string,
  value: number,
  unit: string,
  detail = "",
  must?: { atMost: number } | { atLeast: number },
): void {
  const holds = !must || ("atMost" in must ? value <= must.atMost : value >= must.atLeast);
  if (!holds) missed++;
  const bound =
    must &&
    `${holds ? "ok" : "MISSED"}: ${"atMost" in must ? `at most ${must.atMost}` : `at least ${must.atLeast}`}${unit}`;
  console.log(
    `| ${what} | ${Number.isInteger(value) ? value : Number(value.toPrecision(3))}${unit} | ${detail} | ${bound ?? ""} |`,
  );
}

/** Prints one time as a multiple of another. Both are in milliseconds. */
export const reportRatio = (what: string, ours: number, theirs: number, atMost?: number): void =>
  report(
    what,
    ours / theirs,
    "×",
    `${ours.toFixed(0)} ms and ${theirs.toFixed(0)} ms`,
    atMost === undefined ? undefined : { atMost },
  );

/** Runs a measurement. One that fails gets a line and counts as a miss, so that the rest still run. */
export async function attempt(what: string, measure: () => unknown): Promise<void> {
  try {
    await measure();
  } catch (error) {
    missed++;
    console.log(`| ${what} | | | FAILED |`);
    console.error(error);
  }
}

/** How many results were outside their bounds. */
export const missedCount = (): number => missed;
