/** The sites that several parts measure. Each is built once in a run, by the first part that needs it. */
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { inPackage } from "../builder/base/package-root.ts";
import { type Cost, dependency, GITHUB, timed, work } from "./measure.ts";

const built = new Set<string>();

/** A cold build into an empty folder. */
export function buildSite(args: string[], out: string, nodeFlags: string[] = []): Cost {
  rmSync(work(out), { recursive: true, force: true });
  const cost = timed(inPackage("bin/specsite.js"), ["build", ...args, "--out", work(out)], nodeFlags);
  built.add(out);
  return cost;
}

/** Redocly's one-file site. */
export const buildPeer = (): Cost =>
  timed(dependency("@redocly/cli/bin/cli.js"), [
    "build-docs",
    GITHUB,
    "--inlineBundle",
    "-o",
    work("peers/build-docs.html"),
  ]);

/** Builds GitHub's site, unless this run already has. */
export function ensureGitHubSite(): void {
  if (!built.has("github")) buildSite([GITHUB], "github");
}

/** Builds GitHub's site with `plain` as its only driver, unless this run already has. */
export function ensurePlainSite(): void {
  const config = work("plain.config.json");
  writeFileSync(config, JSON.stringify({ versions: [{ spec: GITHUB }], ui: { drivers: ["plain"] } }));
  if (!built.has("plain")) buildSite(["--config", config], "plain");
}

/** Builds the peer's page, unless an earlier run left it: our changes do not alter it. */
export function ensurePeerPage(): void {
  if (!existsSync(work("peers/build-docs.html"))) buildPeer();
}

/** The address of the default version of a built site. */
export const versionOf = (site: string): string =>
  /href="([^"]+)"/.exec(readFileSync(work(site, "latest/index.html"), "utf8").split("<a ")[1] ?? "")?.[1] ?? "/";
