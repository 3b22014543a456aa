import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { DRIVERS, expect, ready, sidebar, test, title } from "./support/test.ts";

test("search loads on first use, and Enter opens the top hit", async ({ page, example }) => {
  const requests = [];
  page.context().on("request", (request) => requests.push(request.url()));
  await page.goto(`${example.url}v2/operations/get-cart/?ui=swagger`);
  await ready(page, "swagger");
  expect(requests.filter((url) => /search|worker/.test(url))).toEqual([]);

  for (const [key, query, path] of [
    ["Control+k", "POST /orders", "operations/create-order/?ui=swagger"],
    ["/", "refnud", "operations/refund-order/?ui=swagger"],
    ["/", "retry safely", "guides/concepts/errors/?ui=swagger#retry-safely"],
  ]) {
    await page.keyboard.press(key);
    await page.keyboard.type(query);
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(`${example.url}v2/${path}`);
  }
  await page.getByRole("button", { name: "Search", exact: true }).click();
  await page.keyboard.type("coupon");
  await expect(page.getByText("Nothing found.")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("button", { name: "Search", exact: true })).toBeFocused();
});

test("every version's sidebar leads to the changelog, and a version chosen there opens its changes", async ({
  page,
  example,
}) => {
  await page.goto(`${example.url}v1/`);
  await sidebar(page).getByRole("link", { name: "Changelog" }).click();
  await expect(page.getByRole("heading", { name: "v2: Moving from v1" })).toBeVisible();
  await page.waitForLoadState("networkidle");
  await page.getByRole("combobox", { name: "Version" }).selectOption("v1");
  await expect(page).toHaveURL(`${example.url}v1/changes/`);
});

test("the changes page links to both sides, and operations are marked", async ({ page, example }) => {
  await page.goto(`${example.url}v2/changes/`);
  await expect(page.getByRole("main").getByRole("heading", { level: 2 }).first()).toHaveText("Shared schemas");
  await expect(page.getByRole("link", { name: "Update a product in v1" })).toHaveAttribute(
    "href",
    "/docs/v1/operations/update-product/",
  );
  await page.getByRole("main").getByRole("link", { name: "Create an order", exact: true }).first().click();
  await page.getByText("What changed since v1").click();
  await expect(page.getByText("The header Idempotency-Key is now required.")).toBeVisible();
  await sidebar(page).getByRole("link", { name: "Create a cart" }).click();
  await expect(page.getByRole("link", { name: "Added in v2" })).toBeVisible();
});

test("a sample and the page's Markdown can be copied", async ({ page, context, example }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(`${example.url}v2/operations/get-cart/`);
  await ready(page, "redoc");
  const copied = () => page.evaluate(() => navigator.clipboard.readText());
  await page.getByRole("radio", { name: "Python" }).check();
  await expect(page.locator(".samples")).toContainText("import requests");
  await page.locator(".samples").getByRole("button", { name: "Copy code" }).click();
  await expect.poll(copied).toMatch(/^import requests.*\/v2\/carts\/731/s);
  await page.getByRole("button", { name: "Copy as Markdown" }).click();
  await expect.poll(copied).toMatch(/^# Get a cart\n\n`GET \/v2\/carts/);
});

test("the shell works by keyboard", async ({ page, example }) => {
  await page.goto(`${example.url}v2/operations/get-cart/`);
  await ready(page, "redoc");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("link", { name: "Skip to content" })).toBeFocused();
  await page.getByRole("button", { name: "Pages in Schemas" }).press("Enter");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(title(page)).toHaveText("Product");
  await expect(page.getByRole("main")).toBeFocused();
});

const axe = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

async function findings(page, context, options = {}) {
  await page.evaluate(axe);
  const { violations } = await page.evaluate((args) => window.axe.run(...args), [context, options]);
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) =>
      nodes.slice(0, 6).map(({ html, any }) => `${id}: ${html.slice(0, 110)} ${any[0]?.message.slice(41, 130) ?? ""}`),
    );
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing serious in the ${colorScheme} shell`, async ({ page, example }) => {
    await page.emulateMedia({ colorScheme });
    for (const path of [
      "",
      "v2/guides/quickstart/",
      "v2/changes/",
      "v2/tags/products/",
      "v1/operations/create-order/",
      "v2/operations/search-products/",
    ]) {
      await page.goto(example.url + path, { waitUntil: "networkidle" });
      expect.soft(await findings(page, { exclude: [".driver"] }), path).toEqual([]);
    }
    await page.keyboard.press("/");
    await page.keyboard.type("order");
    await expect(page.getByRole("option", { selected: true }).first()).toBeVisible();
    expect(await findings(page, "dialog")).toEqual([]);
  });

  for (const ui of DRIVERS) {
    test(`${ui} has enough contrast in the ${colorScheme} theme`, async ({ page, example }) => {
      await page.emulateMedia({ colorScheme });
      for (const path of ["v2/operations/create-order/", "v1/schemas/order/", "v2/schemas/order/", "v2/all/"]) {
        await page.goto(`${example.url}${path}?ui=${ui}`);
        await ready(page, ui);
        expect.soft(await findings(page, ".driver", { runOnly: ["color-contrast"] }), path).toEqual([]);
      }
    });
  }
}
