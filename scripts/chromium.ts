/** Finds a Chromium for the tests and the benchmark, and installs one if there is none. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

function find(): string | undefined {
  const onPath = NAMES.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)));
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

const run = (...words: string[]) =>
  spawnSync(words[0] ?? "", words.slice(1), {
    stdio: "inherit",
    timeout: 600_000,
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  }).status === 0;

function install(): void {
  console.error("No Chromium found; installing one.");
  const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
  if (run(process.execPath, cli, "install", "--no-shell", "chromium") && run(chromium.executablePath(), "--version"))
    return;
  const asRoot = process.getuid?.() === 0 ? [] : ["sudo"];
  if (run(...asRoot, "apt-get", "update", "-qq")) run(...asRoot, "apt-get", "install", "-y", "-qq", "chromium");
}

/** How to launch Chromium: the one that CHROMIUM_PATH names, else the first on PATH, else Playwright's own. */
export function chromiumOptions(): { executablePath: string; args: string[] } {
  if (!process.env.CHROMIUM_PATH && !find()) install();
  const executablePath = process.env.CHROMIUM_PATH || find();
  if (!executablePath)
    throw new Error("Chromium could not be installed. Install it, and put it on PATH or in CHROMIUM_PATH.");
  // No name resolves, so the browser can reach loopback addresses and nothing else.
  return { executablePath, args: ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"] };
}
