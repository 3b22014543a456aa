import { operation, spec } from "./support/project.ts";
import { DRIVERS, expect, ready, selector, sidebar, test, title } from "./support/test.ts";

test("moves between pages without a page load, and back to the same place", async ({ page, example }) => {
  await page.goto(`${example.url}v2/operations/create-order/`);
  await ready(page, "redoc");
  await page.evaluate(() => {
    window.sameDocument = true;
    scrollTo(0, 500);
  });
  await sidebar(page).getByRole("link", { name: "List orders" }).click();
  await expect(page).toHaveTitle("List orders · Shop API v2");
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await expect(sidebar(page).locator("[aria-current]")).toContainText("List orders");

  await page.goBack();
  await expect(title(page)).toHaveText("Create an order");
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(500);
  await page.getByRole("link", { name: "Next Get an order" }).click();
  await expect(title(page)).toHaveText("Get an order");
  expect(await page.evaluate(() => window.sameDocument)).toBe(true);
});

test("is readable without JavaScript", async ({ browser, example }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`${example.url}latest/operations/create-order/`);
  await expect(page).toHaveURL(`${example.url}v2/operations/create-order/`);
  for (const text of ["POST /v2/orders", "Idempotency-Key", "shipping_address", "bearerAuth", "201", "422"]) {
    await expect(page.getByRole("main")).toContainText(text, { useInnerText: false });
  }
  await sidebar(page).getByRole("link", { name: "Quickstart" }).click();
  await expect(title(page)).toHaveText("Quickstart");
  await page.close();
});

test("/latest/ keeps the page, the query and the hash", async ({ page, example }) => {
  await page.goto(`${example.url}latest/operations/get-order/?ui=swagger#x`);
  await expect(page).toHaveURL(`${example.url}v2/operations/get-order/?ui=swagger#x`);
  await ready(page, "swagger");
});

test.describe("changing the version", () => {
  const cases = [
    ["by id", "v2/operations/create-order/", "v1", "v1/operations/create-order/"],
    [
      "by method and path, across a new prefix and a renamed parameter",
      "v1/operations/show-product/",
      "v2",
      "v2/operations/get-product/",
    ],
    [
      "to the tag of an absent operation",
      "v1/operations/get-product-stock/",
      "v2",
      "v2/tags/products/",
      /is not in v2.*Products/,
    ],
    [
      "to the overview when the tag is absent too",
      "v1/operations/list-coupons/",
      "v2",
      "v2/",
      /is not in v2.*overview/,
    ],
    ["on a schema", "v2/schemas/order/", "v1", "v1/schemas/order/"],
  ];
  for (const [name, from, version, to, notice = ""] of cases) {
    test(name, async ({ page, example }) => {
      await page.goto(`${example.url}${from}?ui=swagger`);
      await ready(page, "swagger");
      await selector(page, "Version").selectOption(version);
      await expect(page).toHaveURL(`${example.url}${to}?ui=swagger`);
      await expect(page.getByRole("status").first()).toHaveText(notice);
      await expect(page.getByText("v1 is deprecated.")).toHaveCount(version === "v1" ? 1 : 0);
    });
  }
});

for (const ui of DRIVERS) {
  test(`${ui} fits a phone, where the sidebar is a menu`, async ({ page, example }) => {
    await page.setViewportSize({ width: 375, height: 720 });
    await page.goto(`${example.url}v2/operations/create-order/?ui=${ui}`);
    await ready(page, ui);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
    await expect(sidebar(page)).toBeHidden();
    await page.getByRole("button", { name: "Menu" }).click();
    await sidebar(page).getByRole("link", { name: "Get a cart" }).click();
    await expect(title(page)).toHaveText("Get a cart");
    await expect(sidebar(page)).toBeHidden();
  });
}

test("the look and the drivers' options come from config", async ({ page, host }) => {
  const site = await host({
    "specsite.config.json": {
      title: "Kennel",
      logo: "logo.svg",
      accent: "#aa0000",
      links: [{ label: "Terms", href: "/terms.txt" }],
      customCss: "brand.css",
      ui: { default: "swagger", swagger: { tryItOutEnabled: true }, redoc: { showExtensions: true } },
      versions: [{ spec: "api.json" }],
    },
    "api.json": spec({ paths: { "/pets": { get: operation("listPets", { "x-owner": "Team Terrier" }) } } }),
    "logo.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>',
    "brand.css": "h1 { color: rgb(1, 2, 3) }",
    "public/terms.txt": "Be kind.",
  });
  await page.goto(`${site.url}1.0/operations/list-pets/`);
  await expect((await ready(page, "swagger")).getByRole("button", { name: "Execute" })).toBeVisible();
  await expect(title(page)).toHaveCSS("color", "rgb(1, 2, 3)");
  await expect(page.locator(".kicker a")).toHaveCSS("color", "rgb(170, 0, 0)");
  await expect(page.locator(".logo-light")).toHaveJSProperty("naturalWidth", 8);
  await selector(page, "UI").selectOption("redoc");
  await expect(await ready(page, "redoc")).toContainText("Team Terrier");
  expect(
    await (
      await page.request.get(site.origin + (await page.getByRole("link", { name: "Terms" }).getAttribute("href")))
    ).text(),
  ).toBe("Be kind.");
});

test("Redoc's download button gives the published spec, and no page keeps a copy for it", async ({ page, host }) => {
  const ui = { redoc: { hideDownloadButtons: false } };
  const site = await host({ "specsite.config.json": { ui, versions: [{ spec: "api.json" }] }, "api.json": spec() });
  await page.addInitScript(() => {
    window.copies = [];
    URL.createObjectURL = (blob) => `blob:${window.copies.push(blob)}`;
  });
  await page.goto(`${site.url}1.0/operations/list-pets/`);
  await ready(page, "redoc");
  expect(await page.evaluate(() => window.copies.length)).toBe(0);
  await page.goto(`${site.url}1.0/all/`);
  const link = (await ready(page, "redoc")).getByRole("link", { name: "Download" });
  await expect(link).toHaveJSProperty("href", `${site.url}1.0/openapi.json`);
});

test("a large API carries little of its sidebar, and asks before showing everything", async ({ page, host }) => {
  const paths = Object.fromEntries(
    Array.from({ length: 1200 }, (_, n) => [
      `/things/${n}`,
      { get: operation(`thing${n}`, { summary: `Thing ${n}`, tags: [`Group ${n % 6}`] }) },
    ]),
  );
  const site = await host({ "api.json": spec({ paths }) }, ["api.json"]);
  expect(site.read("dist/1.0/operations/thing900/index.html").match(/<li data-depth/g).length).toBeLessThan(40);
  await page.goto(`${site.url}1.0/operations/thing900/`);
  await expect(sidebar(page).getByRole("link", { name: /Thing/ })).toHaveCount(200);
  await expect(sidebar(page).locator("[aria-current]")).toBeInViewport();

  const wholeSpecs = [];
  page.on("request", (request) => /\/(openapi|spec)\.json/.test(request.url()) && wholeSpecs.push(request.url()));
  await sidebar(page).getByRole("link", { name: "All on one page" }).click();
  await expect(page.getByText("This API is large")).toBeVisible();
  await selector(page, "UI").selectOption("swagger");
  // Once a later request has been answered, any that the page made before it has been seen.
  await page.evaluate(() => fetch(location.pathname));
  expect(wholeSpecs).toEqual([]);
  await page.getByRole("button", { name: "Load it anyway" }).click();
  await expect(await ready(page, "swagger")).toContainText("Group 0");
  expect(wholeSpecs).toHaveLength(1);
});

test("several APIs share one site", async ({ page, host }) => {
  const site = await host({
    "specsite.config.json": {
      apis: [
        { id: "pets", versions: [{ spec: "a.json" }] },
        { id: "vets", versions: [{ spec: "b.json" }] },
      ],
    },
    "a.json": spec(),
    "b.json": spec({ info: { title: "Vets", version: "3" } }),
  });
  await page.goto(`${site.url}vets/latest/operations/list-pets/`);
  await ready(page, "redoc");
  await expect(page).toHaveURL(`${site.url}vets/3/operations/list-pets/`);
  await selector(page, "API").selectOption("pets");
  await expect(page).toHaveURL(`${site.url}pets/1.0/`);
});
