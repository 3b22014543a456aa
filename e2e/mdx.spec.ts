import { spec } from "./support/project.ts";
import { DRIVERS, driveCalculator, expect, ready, selector, sidebar, test, title } from "./support/test.ts";

for (const ui of DRIVERS) {
  test(`MDX shows once and is interactive under ${ui}`, async ({ page, example }) => {
    await page.goto(`${example.url}v1/operations/list-products/?ui=${ui}`);
    await expect(await ready(page, ui)).toContainText("when you copy the whole catalogue");
    await expect(page.getByText("Work out how many requests")).toHaveCount(1);
    await driveCalculator(page);
    await expect(page.locator(".page-calculator")).toHaveCSS("display", "flex");
    await expect(page.locator("link[data-page-style]")).toHaveCount(1);

    await selector(page, "UI").selectOption(DRIVERS.find((other) => other !== ui));
    await expect(page.getByText("take 6 requests")).toBeVisible();
    await page.getByRole("link", { name: "paginated" }).click();
    await expect(page).toHaveURL(/\/docs\/v1\/guides\/concepts\/pagination\//);
    await expect(page.locator("link[data-page-style]")).toHaveCount(0);

    await page.goto(`${example.url}v2/all/?ui=${ui}`);
    await expect(await ready(page, ui)).toContainText("Start with Create an order");
  });
}

test("a guide has its built-in components, highlighted code and a table of contents", async ({
  page,
  context,
  example,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const responses = [];
  page.on("response", (response) => response.url().includes("/pages/") && responses.push(response));
  await page.goto(`${example.url}v2/guides/quickstart/`);
  const panel = page.getByRole("tabpanel");
  await page.getByRole("tab", { name: "curl" }).press("ArrowRight");
  await expect(panel).toContainText("app/Actions/PlaceOrder.php");

  await page.waitForLoadState("networkidle");
  const scripts = await Promise.all(responses.map((response) => response.text()));
  expect(scripts.join()).toContain("What an order needs");
  expect(scripts.join()).not.toContain("Page size");

  await expect(panel.getByText("withToken")).not.toHaveCSS("color", "rgb(28, 34, 48)");
  await panel.getByRole("button", { name: "Copy code" }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^\$order = Http::withToken.*'data'\);$/s);

  await expect(page.getByRole("row", { name: /cart_id required Added in v2 integer/ })).toBeVisible();
  await expect(page.locator(".embed-operation")).toContainText("/v2/orders/{orderId}");
  await page.getByRole("navigation", { name: "On this page" }).getByRole("link", { name: "Follow it" }).click();
  await expect(page.getByRole("heading", { name: "Follow it" })).toBeInViewport();
  await page.locator(".callout").getByRole("link", { name: "Errors" }).click();
  await expect(page.getByRole("heading", { name: "Retry safely" })).toBeInViewport();
});

test("images and operation links follow the base path and the reader's version", async ({ page, example }) => {
  await page.goto(`${example.url}v1/tags/orders/`);
  await expect(page.getByRole("img", { name: /An order goes/ })).toHaveJSProperty("naturalWidth", 440);
  await page.locator(".prose").getByRole("link", { name: "Create an order" }).click();
  await expect(page).toHaveURL(`${example.url}v1/operations/create-order/`);
  await expect(sidebar(page).getByRole("link", { name: "Pagination" })).toBeVisible();
  await expect(sidebar(page).getByRole("link", { name: "Quickstart" })).toHaveCount(0);
});

test("a component that throws breaks only itself", async ({ page, host, faults }) => {
  const site = await host(
    {
      "api.json": spec(),
      "pages/parts.tsx": `import { useState } from "react";
        export function Bomb() { const [lit, light] = useState(false); if (lit) throw new Error("Bang"); return <button onClick={() => light(true)}>Light</button>; }
        export function Counter() { const [count, set] = useState(0); return <button onClick={() => set(count + 1)}>Count {count}</button>; }
        export const Width = () => <b>Width {window.innerWidth}</b>;`,
      "pages/a.mdx": 'import { Bomb, Counter, Width } from "./parts.tsx"\n\n<Bomb />\n<Counter />\n<Width />',
    },
    ["api.json"],
  );
  expect(site.result.stderr).toMatch(/warning pages\/a.mdx.*window is not defined/);
  await page.goto(`${site.url}1.0/guides/a/`);
  await expect(page.getByText("Width 1440")).toBeVisible();
  await page.getByRole("button", { name: "Light", exact: true }).click();
  await expect(page.getByText("could not be shown")).toBeVisible();
  await page.getByRole("button", { name: "Count 0" }).click();
  await expect(page.getByRole("button", { name: "Count 1" })).toBeVisible();
  await expect(title(page)).toHaveText("A");
  faults.length = 0;
});

for (const ui of DRIVERS) {
  test(`loading ${ui} leaves the author's code blocks as they were built`, async ({ page, host }) => {
    const site = await host(
      { "api.json": spec(), "pages/a.mdx": "---\noperation: GET /pets\n---\n\n```js\nconst total = 1;\n```" },
      ["api.json"],
    );
    await page.goto(`${site.url}1.0/operations/list-pets/?ui=${ui}`);
    await ready(page, ui);
    await page.evaluate(() => new Promise(requestAnimationFrame));
    const keyword = page.locator("[data-prose] pre").getByText("const", { exact: true });
    await expect(keyword).toHaveAttribute("style", /--code-light/);
  });
}
