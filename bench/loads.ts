/** How long a reader waits after following a link from elsewhere, against the peers. */
import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { inPackage } from "../builder/base/package-root.ts";
import { appFiles } from "../builder/base/site-app.ts";
import { type BenchBrowser, type Device, type Marks, marksOf, serveFolder } from "./browser.ts";
import { median, RUNS, report, reportRatio, work } from "./measure.ts";
import { ensureGitHubSite, ensurePeerPage, ensurePlainSite, versionOf } from "./sites.ts";

/** The operation that every cold link leads to: words of its description, our address, and `build-docs`' address. */
export const LINKED = {
  text: "objects are present when the repository is a fork",
  route: "operations/repos-get/",
  peer: "/build-docs.html#/repos/repos/get",
};

/** The drivers that draw a page themselves, by id. */
export const DRIVERS = { redoc: "Redoc", swagger: "Swagger UI" };

/** Opens an address in a new tab, and gives its marks. */
export async function load(
  browser: BenchBrowser,
  url: string,
  awaited: "text" | "driver",
  device: Device = "desktop",
): Promise<Marks> {
  const page = await browser.newTab(LINKED.text, device);
  await page.goto(url, { waitUntil: "commit" });
  let marks = await marksOf(page, awaited);
  if (device === "phone") {
    // Work that is put off until the driver is ready blocks the reader too.
    await page.waitForTimeout(1000);
    marks = await marksOf(page, awaited);
  }
  await page.close();
  return marks;
}

const medianMark = (runs: Marks[], mark: keyof Marks) => median(runs.map((marks) => marks[mark] ?? Number.NaN));

/** Cold links on a desktop, taking turns with a one-line page and `build-docs`' page. */
export async function benchLoads(browser: BenchBrowser): Promise<void> {
  ensureGitHubSite();
  ensurePlainSite();
  ensurePeerPage();
  writeFileSync(work("peers/line.html"), `<!doctype html><p>${LINKED.text}</p>`);
  const [site, plain, peers] = [
    await serveFolder(work("github")),
    await serveFolder(work("plain")),
    await serveFolder(work("peers")),
  ];
  const path = versionOf("github") + LINKED.route;
  const round = async (device: Device) => ({
    line: await load(browser, `${peers.origin}/line.html`, "text", device),
    redoc: await load(browser, `${site.origin}${path}?ui=redoc`, "driver", device),
    swagger: await load(browser, `${site.origin}${path}?ui=swagger`, "driver", device),
    plain: await load(browser, plain.origin + path, "driver", device),
    peer: await load(browser, peers.origin + LINKED.peer, "text", device),
  });
  await round("local");
  const rounds: Awaited<ReturnType<typeof round>>[] = [];
  while (rounds.length < RUNS) rounds.push(await round("desktop"));
  const of = (which: keyof (typeof rounds)[number], mark: keyof Marks) =>
    medianMark(
      rounds.map((each) => each[which]),
      mark,
    );

  const peer = of("peer", "text");
  reportRatio("First paint, against a one-line page", of("redoc", "paint"), of("line", "paint"), 2.5);
  reportRatio("First paint, against build-docs' first paint", of("redoc", "paint"), of("peer", "paint"));
  reportRatio("Cold link until Redoc is ready, against build-docs", of("redoc", "driver"), peer, 0.25);
  reportRatio("Cold link until Swagger UI is ready, against build-docs", of("swagger", "driver"), peer, 0.3);
  reportRatio("Cold link until plain fully works, against build-docs", of("plain", "driver"), peer, 0.12);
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
  for (const server of [site, plain, peers]) server.close();
}

/** The same cold link on a slow phone. */
export async function benchPhone(browser: BenchBrowser): Promise<void> {
  ensureGitHubSite();
  const site = await serveFolder(work("github"));
  for (const [ui, name] of Object.entries(DRIVERS)) {
    const url = `${site.origin}${versionOf("github")}${LINKED.route}?ui=${ui}`;
    await load(browser, url, "driver", "local");
    const runs: Marks[] = [];
    while (runs.length < RUNS) runs.push(await load(browser, url, "driver", "phone"));
    report(
      `Slow phone: until ${name} is ready`,
      medianMark(runs, "driver") / 1000,
      " s",
      `first paint at ${medianMark(runs, "paint").toFixed(0)} ms`,
    );
    report(
      `Slow phone: blocking time in ${name}`,
      medianMark(runs, "blocking") / 1000,
      " s",
      `longest task ${medianMark(runs, "longestTask").toFixed(0)} ms`,
    );
  }
  site.close();
}
