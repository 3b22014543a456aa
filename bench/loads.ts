/** How long a reader waits, against the peers. */
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { inPackage } from "../builder/base/package-root.ts";
import { appFiles } from "../builder/base/site-app.ts";
import { type BenchBrowser, type Marks, marksOf, serveFolder } from "./browser.ts";
import { dependency, GITHUB, median, RUNS, report, work } from "./measure.ts";

/** From the description of `GET /repos/{owner}/{repo}`. */
const TEXT = "objects are present when the repository is a fork";
const OPERATION = "/latest/operations/repos-get/";
const NEXT = ["repos-update", "repos-delete", "repos-list-activities", "repos-list-branches", "repos-get-branch"];

const STOCK = {
  Redoc: {
    files: [inPackage("node_modules/redoc/bundles/redoc.standalone.js")],
    html: '<redoc spec-url="spec.json"></redoc><script src="redoc.standalone.js"></script>',
    hash: "#tag/repos/operation/repos/get",
  },
  "Swagger UI": {
    files: ["swagger-ui-bundle.js", "swagger-ui.css"].map((name) => dependency(`swagger-ui-dist/${name}`)),
    html: `<link rel="stylesheet" href="swagger-ui.css"><div id="ui"></div><script src="swagger-ui-bundle.js"></script>
      <script>const ui = SwaggerUIBundle({ url: "spec.json", dom_id: "#ui", docExpansion: "none", validatorUrl: null, onComplete() {
        for (const key of [["operations-tag", "repos"], ["operations", "repos", "repos/get"]]) ui.layoutActions.show(key, true);
        ui.layoutActions.scrollToVirtualizedOperation(["operations", "repos", "repos/get"]);
      } })</script>`,
    // Its own deep links cannot name an operation whose id has a slash.
    hash: "",
  },
  Scalar: {
    files: [dependency("@scalar/api-reference/dist/browser/standalone.js")],
    html: `<div id="ui"></div><script src="standalone.js"></script>
      <script>Scalar.createApiReference("#ui", { url: "spec.json", telemetry: false, withDefaultFonts: false })</script>`,
    hash: "#tag/repos/GET/repos/{owner}/{repo}",
  },
};

/** The address of the default version of a built site. */
export const versionOf = (site: string): string =>
  /href="([^"]+)"/.exec(readFileSync(work(site, "latest/index.html"), "utf8").split("<a ")[1] ?? "")?.[1] ?? "/";

async function load(browser: BenchBrowser, url: string, awaited: "text" | "driver"): Promise<Marks> {
  const page = await browser.newTab(TEXT);
  await page.goto(url, { waitUntil: "commit" });
  const marks = await marksOf(page, awaited);
  await page.close();
  return marks;
}

/** Follows a link to another page of the site, and gives the milliseconds until its driver is ready. */
export async function move(page: Page, url: string): Promise<number> {
  return page.evaluate(async (href) => {
    const link = document.body.appendChild(Object.assign(document.createElement("a"), { href }));
    const started = performance.now();
    link.click();
    link.remove();
    while (location.pathname !== href || !document.querySelector("[data-driver][data-state=ready]"))
      await new Promise(requestAnimationFrame);
    return performance.now() - started;
  }, url);
}

/** Cold links and moves, on GitHub's site and `build-docs`' page, which must both be built. */
export async function benchLoads(browser: BenchBrowser): Promise<void> {
  writeFileSync(work("peers/line.html"), `<!doctype html><p>${TEXT}</p>`);
  const [site, peers] = [await serveFolder(work("github")), await serveFolder(work("peers"))];
  const version = versionOf("github");
  const link = site.origin + OPERATION.replace("/latest/", version);
  const round = async () => ({
    line: await load(browser, `${peers.origin}/line.html`, "text"),
    redoc: await load(browser, `${link}?ui=redoc`, "driver"),
    swagger: await load(browser, `${link}?ui=swagger`, "driver"),
    peer: await load(browser, `${peers.origin}/build-docs.html#/repos/repos/get`, "text"),
  });
  await round();
  const rounds: Awaited<ReturnType<typeof round>>[] = [];
  while (rounds.length < RUNS) rounds.push(await round());
  const of = (which: keyof (typeof rounds)[number], mark: keyof Marks) =>
    median(rounds.map((each) => each[which][mark] ?? Number.NaN));
  const ratio = (what: string, ours: number, theirs: number, atMost: number) =>
    report(what, ours / theirs, "×", `${ours.toFixed(0)} ms and ${theirs.toFixed(0)} ms`, { atMost });

  const peer = of("peer", "text");
  ratio("Cold link until readable, against a one-line page", of("redoc", "text"), of("line", "text"), 2);
  ratio("Cold link until Redoc is ready, against build-docs", of("redoc", "driver"), peer, 0.3);
  ratio("Cold link until Swagger UI is ready, against build-docs", of("swagger", "driver"), peer, 0.33);
  for (const [ui, name] of [
    ["redoc", "Redoc"],
    ["swagger", "Swagger UI"],
  ]) {
    const times = [];
    for (let run = 0; run < RUNS; run++) {
      const page = await browser.newTab(TEXT);
      await page.goto(`${link}?ui=${ui}`);
      await marksOf(page, "driver");
      for (const slug of NEXT) times.push(await move(page, `${version}operations/${slug}/`));
      await page.close();
    }
    ratio(`Moving to another operation in ${name}, against that cold load`, median(times), peer, 0.05);
  }
  report(
    "Layout shift, worst run",
    Math.max(...rounds.flatMap(({ redoc, swagger }) => [redoc.shift, swagger.shift])),
    "",
    "",
    { atMost: 0.1 },
  );
  const shell = appFiles([]).shell.scripts.reduce(
    (sum, name) => sum + gzipSync(readFileSync(inPackage("lib/app", name))).length,
    0,
  );
  report("The shell's script, gzipped", shell / 1000, " kB", "", { atMost: 110 });
  site.close();
  peers.close();
}

/** The same cold link in each stock viewer, given the whole spec. These are slow, so each runs once. */
export async function benchStock(browser: BenchBrowser): Promise<void> {
  for (const [name, { files, html, hash }] of Object.entries(STOCK)) {
    const folder = work("peers", name);
    mkdirSync(folder, { recursive: true });
    for (const file of files) copyFileSync(file, `${folder}/${file.split("/").at(-1)}`);
    copyFileSync(GITHUB, `${folder}/spec.json`);
    writeFileSync(`${folder}/index.html`, `<!doctype html><meta charset="utf-8">${html}`);
    const server = await serveFolder(folder);
    for (const file of [...files, "spec.json"])
      await (await fetch(`${server.origin}/${file.split("/").at(-1)}`)).arrayBuffer();
    report(
      `Cold link in stock ${name}, whole spec`,
      ((await load(browser, `${server.origin}/${hash}`, "text")).text ?? Number.NaN) / 1000,
      " s",
      "one run",
    );
    server.close();
  }
}
