/** A throttled browser and a compressing file server, both on loopback. */
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium, type Page } from "@playwright/test";
import { lookUpContentType } from "../builder/deploy/content-type.ts";
import { listen } from "../builder/deploy/listen.ts";
import { chromiumOptions } from "../scripts/chromium.ts";

const NETWORK = { offline: false, latency: 40, downloadThroughput: 10e6 / 8, uploadThroughput: 10e6 / 8 };

/** Serves a folder. Each file is compressed once, so a warm-up load keeps that out of the timings. */
export async function serveFolder(folder: string): Promise<{ origin: string; close(): void }> {
  const compressed = new Map<string, Buffer>();
  const server = createServer((request, response) => {
    const file = join(
      folder,
      decodeURIComponent(new URL(request.url ?? "", "http://127.0.0.1").pathname).replace(/\/$/, "/index.html"),
    );
    if (!existsSync(file)) return void response.writeHead(404).end();
    compressed.set(file, compressed.get(file) ?? gzipSync(readFileSync(file)));
    const cache = file.includes("/_specsite/") ? "max-age=31536000, immutable" : "no-cache";
    return void response
      .writeHead(200, { "content-type": lookUpContentType(file), "content-encoding": "gzip", "cache-control": cache })
      .end(compressed.get(file));
  });
  return { origin: await listen(server, 0, 0), close: () => server.close().closeAllConnections() };
}

/** When things happened in a page, in milliseconds from the start of its navigation. */
export interface Marks {
  /** The first frame with the wanted text. */
  text?: number | undefined;
  /** The first frame with a specsite driver ready. */
  driver?: number | undefined;
  shift: number;
  longestTask: number;
}

declare global {
  var marks: Marks;
}

/** Runs in the page, before anything else does. */
function watch(wanted: string): void {
  const marks: Marks = { shift: 0, longestTask: 0 };
  globalThis.marks = marks;
  const atNextFrame = (key: "text" | "driver") =>
    requestAnimationFrame(() => {
      marks[key] ??= performance.now();
    });
  const shows = (node: Node): boolean =>
    node.nodeName !== "SCRIPT" &&
    !!node.textContent?.includes(wanted) &&
    (node.nodeType === Node.TEXT_NODE || [...node.childNodes].some(shows));
  new MutationObserver((records) => {
    for (const { target, addedNodes } of records) {
      if (marks.text === undefined && target.nodeName !== "SCRIPT" && [...addedNodes].some(shows)) atNextFrame("text");
      if (target instanceof HTMLElement && target.dataset.state === "ready" && target.dataset.driver)
        atNextFrame("driver");
    }
  }).observe(document, { subtree: true, childList: true, attributeFilter: ["data-state"] });
  new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) {
      if (entry.entryType === "longtask") marks.longestTask = Math.max(marks.longestTask, entry.duration);
      else marks.shift += (entry as PerformanceEntry & { value: number }).value;
    }
  }).observe({ entryTypes: ["layout-shift", "longtask"] });
}

/** Starts the browser. No host name resolves in it. */
export async function openBrowser() {
  const browser = await chromium.launch(chromiumOptions());
  return {
    version: browser.version(),
    close: () => browser.close(),

    /** A tab with an empty cache, which notes when the given text appears. */
    async newTab(text: string, throttled = true): Promise<Page> {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
      await page.addInitScript(watch, text);
      const session = await page.context().newCDPSession(page);
      await session.send("Network.enable");
      if (throttled) await session.send("Network.emulateNetworkConditions", NETWORK);
      // A new tab's own start-up should not compete with the page.
      await page.waitForTimeout(700);
      return page;
    },
  };
}

export type BenchBrowser = Awaited<ReturnType<typeof openBrowser>>;

/** Waits for one of a page's marks, and gives them all. It polls seldom, so as not to slow the page. */
export async function marksOf(page: Page, awaited: "text" | "driver"): Promise<Marks> {
  for (const deadline = Date.now() + 120_000; Date.now() < deadline; ) {
    await new Promise((resolve) => setTimeout(resolve, 500));
    const seen = await page.evaluate(() => globalThis.marks);
    if (seen?.[awaited] !== undefined) return seen;
  }
  throw new Error(`${page.url()} never showed its ${awaited}.`);
}
