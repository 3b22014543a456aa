/** An app that is itself deployed to each host, with the docs built inside it. */
import { execFileSync, spawn } from "node:child_process";
import { join } from "node:path";
import { expect } from "vitest";
import { project, repository, spec } from "../support/project.ts";

const APP = {
  "package.json": { name: "shop", scripts: { build: "exit 1" }, devDependencies: { vite: "^7.0.0" } },
  "vite.config.js": "export default {};",
  "tsconfig.json": { extends: "./missing.json" },
  ".env": "CLOUDFLARE_ENV=shop\nNETLIFY_SITE_ID=shop-id\n",
  "wrangler.json": { name: "shop", main: "shop.js", compatibility_date: "2026-04-01" },
  ".wrangler/deploy/config.json": { configPath: "../../wrangler.json" },
  "shop.js": 'export default { fetch: () => new Response("The shop") };',
  ".netlify/state.json": { siteId: "shop-id" },
  "netlify.toml": '[build]\ncommand = "exit 1"\npublish = "shop"\n',
  "shop/index.html": "The shop",
  "netlify/functions/checkout.mjs": "export default () => new Response();",
};

/** `build` writes the docs of one version to dist/, and gives the commands that it printed. */
export function createApp(config, files = {}) {
  const app = project({ ...APP, ...files, "specsite.config.json": { ...config, versions: [{ spec: "api.json" }] } });
  execFileSync("git", ["init", "--quiet", app.root]);
  async function build(version = "v1") {
    app.write({ "api.json": spec({ info: { title: "Pets", version } }) });
    const { status, stdout, stderr } = await app.run(["build"]);
    expect(status, stderr).toBe(0);
    return stdout.match(/(?<=^ {2})(?!#).*\bnpx .*/gm);
  }
  return { ...app, build };
}

/** Starts a printed command in dist/, with the pinned tool in place of `npx`, a home of its own and no telemetry. */
export function startCommand(app, command, env = {}) {
  app.write({ ".home/.config/netlify/config.json": { telemetryDisabled: true } });
  const tools = ["e2e/runtimes", "scripts/hosts"].map((folder) => join(repository, folder, "node_modules/.bin"));
  const child = spawn("sh", ["-c", command.replace("npx netlify-cli", "netlify").replace("npx ", "")], {
    cwd: app.path("dist"),
    detached: true,
    stdio: ["ignore", "pipe", "pipe"],
    env: {
      PATH: [...tools, process.env.PATH].join(":"),
      HOME: app.path(".home"),
      CI: "1",
      NO_COLOR: "1",
      DO_NOT_TRACK: "1",
      WRANGLER_SEND_METRICS: "false",
      DENO_NO_UPDATE_CHECK: "1",
      ...env,
    },
  });
  const seen = { output: "" };
  for (const stream of [child.stdout, child.stderr])
    stream.on("data", (text) => {
      seen.output += text;
    });
  const done = new Promise((resolve) => child.on("close", (status) => resolve({ status, ...seen })));
  const stop = () => {
    if (child.exitCode === null) process.kill(-child.pid);
    return done;
  };
  return { done, seen, stop };
}

/** Runs a printed command, which must succeed, and gives its output. */
export async function runCommand(app, command, env) {
  const { status, output } = await startCommand(app, command, env).done;
  expect(status, `${command}\n${output}`).toBe(0);
  return output;
}
