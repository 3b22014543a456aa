/** What a long visit is like: the heaviest pages, the heap over time, and search. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import type { SearchEntry } from "../site/data/page.ts";
import { createSearch } from "../site/search/engine.ts";
import { type BenchBrowser, marksOf, serveFolder } from "./browser.ts";
import { report, work } from "./measure.ts";
import { move } from "./moves.ts";
import { ensureGitHubSite, versionOf } from "./sites.ts";

const operationsOf = (site: string) =>
  readdirSync(work(site, versionOf(site), "operations")).map((slug) => `${versionOf(site)}operations/${slug}/`);

/** Opens Stripe's largest operation pages in each driver. */
export async function benchStripePages(browser: BenchBrowser): Promise<void> {
  const server = await serveFolder(work("stripe"));
  const weight = (url: string) => statSync(work("stripe", url, "index.html")).size;
  const heaviest = operationsOf("stripe")
    .sort((a, b) => weight(b) - weight(a))
    .slice(0, 3);
  for (const ui of ["redoc", "swagger"]) {
    const runs = [];
    for (const url of heaviest) {
      const page = await browser.newTab("");
      await page.goto(`${server.origin}${url}?ui=${ui}`);
      runs.push(await marksOf(page, "driver"));
      await page.close();
    }
    const slowest = Math.max(...runs.map(({ driver = Number.NaN }) => driver));
    report(
      `Stripe's three heaviest operations in ${ui}: longest task`,
      Math.max(...runs.map(({ longestTask }) => longestTask)),
      " ms",
      `ready in at most ${slowest.toFixed(0)} ms`,
      { atMost: 1000 },
    );
  }
  server.close();
}

/** How much the heap grows between a first round of 40 page changes and the end of 400. */
export async function benchHeap(browser: BenchBrowser): Promise<void> {
  ensureGitHubSite();
  const server = await serveFolder(work("github"));
  const urls = operationsOf("github");
  const page = await browser.newTab("", "local");
  const session = await page.context().newCDPSession(page);
  await page.goto(server.origin + urls[0]);
  await marksOf(page, "driver");
  let visited = 0;
  const heapAfter = async (changes: number) => {
    for (const end = visited + changes; visited < end; ) {
      await move(page, urls[(++visited * 5) % urls.length] ?? "");
      if (visited % 10 > 0) continue;
      const ui = visited % 20 > 0 ? "swagger" : "redoc";
      await page.getByRole("combobox", { name: "UI", exact: true }).selectOption(ui);
      await page.locator(`[data-driver=${ui}][data-state=ready]`).waitFor();
    }
    // Each reading is taken on the same page.
    await move(page, urls[0] ?? "");
    await page.waitForTimeout(1000);
    await session.send("HeapProfiler.collectGarbage");
    return (await session.send("Runtime.getHeapUsage")).usedSize / 1e6;
  };
  const [warm, first, second] = [await heapAfter(40), await heapAfter(160), await heapAfter(200)];
  report(
    "Heap after 400 page changes and 40 driver switches, against the first 40 and 4",
    second / warm,
    "×",
    `${warm.toFixed(1)} MB after 40, ${first.toFixed(1)} MB after 200, ${second.toFixed(1)} MB after 400`,
    { atMost: 1.1 },
  );
  await page.close();
  server.close();
}

/** How often an operation's own words find it first, and whether typing waits. */
export async function benchSearch(browser: BenchBrowser): Promise<void> {
  ensureGitHubSite();
  const entries: SearchEntry[] = JSON.parse(readFileSync(work("github", versionOf("github"), "search.json"), "utf8"));
  const search = createSearch(entries);
  const operations = entries.filter(({ route }) => route.startsWith("operations/"));
  const reportShare = (kind: string, asked: SearchEntry[], writeQuery: (entry: SearchEntry) => string) => {
    const found = asked.filter((entry) => search(writeQuery(entry))[0] === entry).length;
    report(
      `Search: ${kind} ranks its own operation first`,
      (100 * found) / asked.length,
      "%",
      `${found} of ${asked.length}`,
      { atLeast: 95 },
    );
  };
  reportShare("METHOD path", operations, ({ method, path }) => `${method?.toUpperCase()} ${path}`);
  // Operations that share a summary cannot all come first.
  const distinct = operations.filter(
    (entry) => !operations.some((other) => other !== entry && other.title === entry.title),
  );
  reportShare("a distinct summary", distinct, ({ title }) => title);

  const server = await serveFolder(work("github"));
  const page = await browser.newTab("");
  await page.goto(server.origin + versionOf("github"), { waitUntil: "networkidle" });
  await page.evaluate(() => Object.assign(globalThis.marks, { longestTask: 0 }));
  const started = performance.now();
  await page.keyboard.press("/");
  await page.keyboard.type("create a pull request", { delay: 20 });
  await page
    .getByRole("option", { name: /Create a pull request/ })
    .first()
    .waitFor();
  const { longestTask } = await page.evaluate(() => globalThis.marks);
  report(
    "Search: longest task while typing (0 is under 50 ms)",
    longestTask,
    " ms",
    `first results after ${(performance.now() - started).toFixed(0)} ms`,
    { atMost: 100 },
  );
  await page.close();
  server.close();
}
