/** How long a reader waits between operations, against the same moves in `build-docs`' page. */
import type { Page } from "@playwright/test";
import { type BenchBrowser, marksOf, serveFolder } from "./browser.ts";
import { DRIVERS, LINKED } from "./loads.ts";
import { median, RUNS, reportRatio, work } from "./measure.ts";
import { ensureGitHubSite, ensurePeerPage, versionOf } from "./sites.ts";

/** The operations to move through, by id and summary. */
const NEXT = [
  { id: "repos/update", summary: "Update a repository" },
  { id: "repos/delete", summary: "Delete a repository" },
  { id: "repos/list-activities", summary: "List repository activities" },
  { id: "repos/list-branches", summary: "List branches" },
  { id: "repos/get-branch", summary: "Get a branch" },
];

type Operation = (typeof NEXT)[number];

/** Follows a link to another page of the site, and gives the milliseconds until its driver is ready and painted. */
export async function move(page: Page, url: string): Promise<number> {
  return page.evaluate(async (href) => {
    const link = document.body.appendChild(Object.assign(document.createElement("a"), { href }));
    const started = performance.now();
    link.click();
    link.remove();
    while (performance.now() - started < 30_000) {
      const isReady = location.pathname === href && document.querySelector("[data-driver][data-state=ready]");
      const painted = await afterFrame();
      if (isReady) return painted - started;
    }
    throw new Error(`${href} never showed its driver.`);
  }, url);
}

/** Moves within `build-docs`' page, and gives the milliseconds until the operation's heading is painted on screen. */
function movePeer(page: Page, operation: Operation): Promise<number> {
  return page.evaluate(async ({ id, summary }) => {
    const route = `/${id.split("/")[0]}/${id}`;
    const isOnScreen = (heading: Element) => {
      if (heading.textContent?.trim() !== summary) return false;
      const { top, bottom } = heading.getBoundingClientRect();
      return bottom > 0 && top < innerHeight;
    };
    const link = document.querySelector<HTMLElement>(`.menu-content a[href$="${route}"]`);
    const started = performance.now();
    // Its menu may not have drawn the link. Its router follows the address too.
    if (link) link.click();
    else location.hash = route;
    while (performance.now() - started < 30_000) {
      const isShown = location.hash === `#${route}` && [...document.querySelectorAll("h1, h2, h3")].some(isOnScreen);
      const painted = await afterFrame();
      if (isShown) return painted - started;
    }
    throw new Error(`build-docs never showed ${id}.`);
  }, operation);
}

/** The median move in each driver, against the peer's. */
export async function benchMoves(browser: BenchBrowser): Promise<void> {
  ensureGitHubSite();
  ensurePeerPage();
  const [site, peers] = [await serveFolder(work("github")), await serveFolder(work("peers"))];
  const timeMoves = async (url: string, awaited: "text" | "driver", go: typeof movePeer) => {
    const times = [];
    for (let run = 0; run < RUNS; run++) {
      const page = await browser.newTab(LINKED.text);
      await page.goto(url, { waitUntil: "commit" });
      await marksOf(page, awaited);
      for (const operation of NEXT) {
        // What the last page left to do is no part of this move.
        await page.waitForTimeout(300);
        times.push(await go(page, operation));
      }
      await page.close();
    }
    return median(times);
  };
  const peer = await timeMoves(peers.origin + LINKED.peer, "text", movePeer);
  const version = versionOf("github");
  for (const [ui, name] of Object.entries(DRIVERS)) {
    const ours = await timeMoves(`${site.origin}${version}${LINKED.route}?ui=${ui}`, "driver", (page, { id }) =>
      move(page, `${version}operations/${id.replace("/", "-")}/`),
    );
    reportRatio(`Moving to another operation in ${name}, against build-docs' own move`, ours, peer, 0.05);
  }
  site.close();
  peers.close();
}
