import { test as base, expect } from "@playwright/test";
import { fileHost } from "./file-host.ts";
import { project, repository } from "./project.ts";

export { expect };

export const DRIVERS = ["redoc", "swagger"];

/** Builds a project and serves it under /docs/ on a plain file host. */
export async function hostSite(files, args = []) {
  const site = project(files);
  const result = await site.run(["build", "--base", "/docs/", ...args]);
  expect(result.status, result.stderr).toBe(0);
  return { ...site, ...(await fileHost(site.path("dist"), "/docs/")), result };
}

/** Waits until a driver has drawn the page, and gives its slot. */
export async function ready(page, ui) {
  const slot = page.locator(`[data-driver=${ui}]`);
  await expect(slot).toHaveAttribute("data-state", "ready");
  return slot;
}

/** Sets the example's calculator to 100 a page. */
export async function driveCalculator(page) {
  await page.getByLabel("Page size").fill("100");
  await expect(page.getByText("at 100 a page take 6 requests")).toBeVisible();
}

export const title = (page) => page.getByRole("heading", { level: 1 });
export const sidebar = (page) => page.getByRole("navigation", { name: "Pages" });
export const selector = (page, name) => page.getByRole("combobox", { name, exact: true });

/** Every test fails on an error in the page or a request that leaves loopback, unless it clears `faults`. */
export const test = base.extend({
  example: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await hostSite({}, ["--config", `${repository}specsite.config.yaml`]);
      await use(site);
      site.close();
    },
    { scope: "worker" },
  ],
  // biome-ignore lint/correctness/noEmptyPattern: as above
  host: async ({}, use) => {
    const sites = [];
    await use(async (files, args) => sites[sites.push(await hostSite(files, args)) - 1]);
    for (const site of sites) site.close();
  },
  faults: [
    async ({ context }, use) => {
      const faults = [];
      context.on("weberror", (error) => faults.push(String(error.error())));
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      await context.route(
        (url) => url.hostname !== "127.0.0.1",
        (route) => {
          faults.push(`Request to ${route.request().url()}`);
          return route.abort();
        },
      );
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});
