/**
 * Checks a folder of specs: `npm run corpus -- FOLDER`. Each must build, keep every operation, give an
 * `openapi.json` that Redocly finds valid, and have every operation drawn by both drivers with no error.
 */
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { chromium, type Page } from "@playwright/test";
import { load } from "js-yaml";
import { globSync } from "tinyglobby";
import { asObject } from "../builder/base/json.ts";
import { errorMessage } from "../builder/base/problem.ts";
import { build } from "../builder/commands/build.ts";
import { startPreview } from "../builder/deploy/preview.ts";
import { lintSpec } from "../builder/openapi/redocly.ts";
import { chromiumOptions } from "./chromium.ts";
import { DRAWN_OPERATION, SHOWN_ERROR } from "./driver-selectors.ts";
import { VALIDITY_RULES } from "./validity-rules.ts";

/** Loose enough that a repaired path still matches, and written apart from the builder's own idea of it. */
const routeKey = (method: string, path: string) =>
  `${method} ${path.replace(/\{[^/]*\}|(?<=\/):\w+\??/g, "{}").replace(/^\/+|#\d+$/g, "")}`.toLowerCase();

function routesIn(file: string): string[] {
  const { paths } = asObject(load(readFileSync(file, "utf8"), { json: true }));
  return Object.entries(asObject(paths))
    .filter(([path]) => !path.startsWith("x-"))
    .flatMap(([path, item]) =>
      Object.keys(asObject(item))
        .filter((key) => /^(?:get|put|post|delete|options|head|patch|trace|query)$/i.test(key))
        .map((method) => routeKey(method, path)),
    );
}

/** Visits pages as a reader does, by links, and gives what went wrong. */
async function draw(page: Page, origin: string, urls: string[], ui: "redoc" | "swagger"): Promise<string[]> {
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(`${ui} ${page.url()}: ${error.message}`));
  // A spec may name images on other hosts, which this browser cannot reach.
  page.on(
    "console",
    (message) =>
      message.type() === "error" &&
      !/ERR_NAME_NOT_RESOLVED/.test(message.text()) &&
      faults.push(`${ui} ${page.url()}: ${message.text()}`),
  );
  page.on(
    "request",
    (request) =>
      request.resourceType() !== "image" &&
      !request.url().startsWith(origin) &&
      faults.push(`${ui} asked for ${request.url()}`),
  );
  for (const url of urls) {
    if (url === urls[0]) await page.goto(`${origin}${url}?ui=${ui}`);
    else
      await page.evaluate(
        (href) => document.body.appendChild(Object.assign(document.createElement("a"), { href })).click(),
        url,
      );
    const wanted = { path: url, error: SHOWN_ERROR[ui], operation: DRAWN_OPERATION[ui] };
    const readOutcome = ({ path, error, operation }: typeof wanted) => {
      const slot = location.pathname === path ? document.querySelector<HTMLElement>("[data-driver]") : null;
      if (!slot) return false;
      if (document.querySelector(error)) return "shows an error";
      // A large API's all-on-one page waits for the reader's consent. Its operations' own pages are checked.
      if (slot.querySelector(".needs-script")) return "ready";
      if (slot.dataset.state !== "ready") return false;
      return slot.dataset.view === "all" || slot.querySelector(operation) ? "ready" : "draws no operation";
    };
    const state = await page
      .waitForFunction(readOutcome, wanted, { timeout: 60_000 })
      .then((handle) => handle.jsonValue(), errorMessage);
    if (state !== "ready") faults.push(`${ui} ${url}: ${state}`);
  }
  await page.close();
  return faults;
}

const folder = resolve(process.argv[2] ?? ".");
const files = globSync("**/*.{json,yaml,yml}", { cwd: folder, ignore: ["**/package*.json"] }).sort();
const scratch = mkdtempSync(join(tmpdir(), "specsite-corpus-"));
const browser = await chromium.launch(chromiumOptions());
const context = await browser.newContext();

async function check(file: string): Promise<string[]> {
  const { versions, out } = await build({ specs: [file], cwd: scratch });
  const { url = "", operations = [], webhooks = [] } = versions[0] ?? {};
  const kept = operations.map(({ method, path }) => routeKey(method, path));
  const faults = routesIn(file).flatMap((route) =>
    kept.includes(route) ? kept.splice(kept.indexOf(route), 1).slice(1) : `lost ${route}`,
  );
  const published = JSON.parse(readFileSync(join(out, url, "openapi.json"), "utf8"));
  for (const { rule, message, pointer } of await lintSpec(published, file, VALIDITY_RULES))
    faults.push(`${rule} at ${pointer}: ${message}`);

  const server = await startPreview(out, 0);
  const urls = [...[...operations, ...webhooks].map((operation) => operation.url), `${url}all/`];
  const drawn = await Promise.all(
    (["redoc", "swagger"] as const).map(async (ui) =>
      draw(await context.newPage(), new URL(server.url).origin, urls, ui),
    ),
  );
  server.close();
  return [...faults, ...drawn.flat()];
}

let failed = 0;
for (const name of files) {
  const faults = await check(join(folder, name)).catch((error) => [errorMessage(error)]);
  console.log(
    `${faults.length > 0 ? "FAIL" : "ok  "} ${name}${faults
      .slice(0, 5)
      .map((fault) => `\n     ${fault.slice(0, 300)}`)
      .join("")}`,
  );
  if (faults.length > 0) failed++;
}
await browser.close();
rmSync(scratch, { recursive: true });
console.log(`${files.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || files.length === 0 ? 1 : 0;
