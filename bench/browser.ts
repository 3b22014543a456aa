/** A throttled browser and a compressing file server, both on loopback. */
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium, type Page } from "@playwright/test";
import { lookUpContentType } from "../builder/deploy/content-type.ts";
import { listen } from "../builder/deploy/listen.ts";
import { chromiumOptions } from "../scripts/chromium.ts";

const DESKTOP = { viewport: { width: 1440, height: 900 }, cpuSlowdown: 1 };

/** What a reader has. `local` is for warming a server up, and for what is not timed. */
const DEVICES = {
  local: { ...DESKTOP, network: undefined },
  desktop: { ...DESKTOP, network: { latency: 40, bits: 10e6 } },
  phone: { viewport: { width: 390, height: 844 }, cpuSlowdown: 4, network: { latency: 150, bits: 1.6e6 } },
};

export type Device = keyof typeof DEVICES;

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
  /** The browser's own first contentful paint. */
  paint?: number | undefined;
  /** The end of the first frame with the wanted text. */
  text?: number | undefined;
  /** The end of the first frame with a specsite driver ready. */
  driver?: number | undefined;
  shift: number;
  longestTask: number;
  /** The sum of what each task took beyond 50 ms. */
  blocking: number;
}

declare global {
  var marks: Marks;
  /** Gives the time once the next frame is laid out and painted. */
  var afterFrame: () => Promise<number>;
}

/** Runs in the page, before anything else does. */
function watch(wanted: string): void {
  const marks: Marks = { shift: 0, longestTask: 0, blocking: 0 };
  globalThis.marks = marks;
  // A frame's callbacks run before its layout and paint. A message sent from one arrives after them.
  globalThis.afterFrame = () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        port1.close();
        resolve(performance.now());
      };
      requestAnimationFrame(() => port2.postMessage(0));
    });
  const atNextFrame = (key: "text" | "driver") =>
    afterFrame().then((time) => {
      marks[key] ??= time;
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
      if (entry.name === "first-contentful-paint") marks.paint = entry.startTime;
      if (entry.entryType === "layout-shift") marks.shift += (entry as PerformanceEntry & { value: number }).value;
      if (entry.entryType !== "longtask") continue;
      marks.longestTask = Math.max(marks.longestTask, entry.duration);
      marks.blocking += entry.duration - 50;
    }
  }).observe({ entryTypes: ["paint", "layout-shift", "longtask"] });
}

/** Starts the browser. No host name resolves in it. */
export async function openBrowser() {
  const browser = await chromium.launch(chromiumOptions());
  return {
    version: browser.version(),
    close: () => browser.close(),

    /** A tab with an empty cache, which notes when the given text appears. */
    async newTab(text: string, device: Device = "desktop"): Promise<Page> {
      const { viewport, cpuSlowdown, network } = DEVICES[device];
      const page = await browser.newPage({ viewport });
      await page.addInitScript(watch, text);
      const session = await page.context().newCDPSession(page);
      await session.send("Network.enable");
      if (network) {
        const speeds = { downloadThroughput: network.bits / 8, uploadThroughput: network.bits / 8 };
        await session.send("Network.emulateNetworkConditions", { offline: false, latency: network.latency, ...speeds });
      }
      if (cpuSlowdown > 1) await session.send("Emulation.setCPUThrottlingRate", { rate: cpuSlowdown });
      // A new tab's own start-up should not compete with the page.
      await page.waitForTimeout(700);
      return page;
    },
  };
}

export type BenchBrowser = Awaited<ReturnType<typeof openBrowser>>;

/** Waits for a page's first paint and one other mark, and gives them all. It polls seldom, so as not to slow the page. */
export async function marksOf(page: Page, awaited: "text" | "driver"): Promise<Marks> {
  for (const deadline = Date.now() + 120_000; Date.now() < deadline; ) {
    await new Promise((resolve) => setTimeout(resolve, 500));
    const seen = await page.evaluate(() => globalThis.marks);
    if (seen?.[awaited] !== undefined && seen.paint !== undefined) return seen;
  }
  throw new Error(`${page.url()} never showed its ${awaited}.`);
}
