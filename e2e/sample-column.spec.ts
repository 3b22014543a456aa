/** The column of samples beside an operation, and the plain driver. */
import { json, operation, ref, spec } from "./support/project.ts";
import { test as base, expect, hostSite, ready, selector } from "./support/test.ts";

const UIS = ["redoc", "swagger", "plain"];
const PATH = "/shelters/{shelter}/buildings/{building}/kennels/residents";
const number = { type: "integer" };
const fields = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`field${n}`, number]));
const examples = Object.fromEntries(Array.from({ length: 14 }, (_, n) => [`Kind ${n}`, { value: { kind: n } }]));
const LONG = Array.from({ length: 300 }, (_, n) => ({ resident: n }));
const hook = { post: { requestBody: json(number, { example: 4711 }), responses: { 204: { description: "Seen" } } } };
const API = spec({
  paths: {
    [PATH]: {
      post: operation("admit", {
        servers: [{ url: "https://intake.pets.example", description: "Intake desk" }],
        parameters: ["shelter", "building"].map((name) => ({ name, in: "path", required: true, schema: number })),
        requestBody: json({ type: "object", properties: fields }, { example: { field0: 987654 } }),
        responses: {
          201: { description: "Admitted", ...json(ref("Pet")) },
          409: { description: "Full", ...json({ type: "array" }, { example: LONG }) },
          422: { description: "Refused", ...json({ type: "object" }, { examples }) },
        },
        callbacks: { settled: { "{$request.query.url}": hook } },
      }),
    },
  },
  webhooks: { adopted: { post: operation("adopted", { requestBody: json(ref("Pet")) }) } },
  components: { schemas: { Pet: { type: "object", properties: { name: { type: "string", example: "<Rex>" } } } } },
});

const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const config = { versions: [{ id: "v1", spec: "api.json" }], ui: { drivers: UIS } };
      const site = await hostSite({ "api.json": API, "specsite.config.json": config });
      await use(`${site.url}v1/`);
      site.close();
    },
    { scope: "worker" },
  ],
});

const box = (page, name) => page.getByRole("group", { name, exact: true });
const shownCode = (within) => within.locator("pre:visible");
const measureShift = () =>
  new Promise((done) => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: "layout-shift", buffered: true });
    done(observer.takeRecords().reduce((sum, { value }) => sum + value, 0));
  });

for (const ui of UIS) {
  test(`under ${ui}, the path and the body show once, and the column stays in view`, async ({ page, site }) => {
    await page.goto(`${site}operations/admit/?ui=${ui}`);
    await ready(page, ui);
    expect(await page.evaluate(measureShift)).toBe(0);
    const text = await page.getByRole("main").innerText();
    expect([PATH, "987654"].map((part) => text.split(part).length - 1)).toEqual([1, 1]);

    await page.getByText("field30").filter({ visible: true }).scrollIntoViewIfNeeded();
    expect(await page.evaluate(() => scrollY)).toBeGreaterThan(500);
    await expect(box(page, "Request samples")).toBeInViewport({ ratio: 1 });
    await expect(box(page, "Response")).toBeInViewport({ ratio: 1 });

    await page.setViewportSize({ width: 360, height: 740 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  });
}

test("statuses, examples, callbacks and servers work without JavaScript", async ({ browser, site }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`${site}operations/admit/`);
  const response = box(page, "Response");
  await expect(shownCode(response)).toHaveText('{ "name": "<Rex>" }');
  await response.getByRole("radio", { name: "422" }).check();
  await response.getByRole("combobox").selectOption("Kind 10");
  await expect(shownCode(response)).toHaveText('{ "kind": 10 }');
  await response.getByRole("combobox").selectOption("+3");
  await expect(shownCode(response)).toHaveText([11, 12, 13].map((n) => `{ "kind": ${n} }`));

  await page.getByText("Callback: settled · POST").click();
  await expect(shownCode(box(page, "Payload"))).toHaveText("4711");
  await page.getByText("Servers", { exact: true }).click();
  await expect(page.getByText("Intake desk")).toBeVisible();
  await page.close();
});

test("the response that shows is the one that is copied", async ({ page, context, site }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(`${site}operations/admit/?ui=plain`);
  await ready(page, "plain");
  await page.getByRole("radio", { name: "422" }).check();
  await selector(page, "Example").selectOption("Kind 2");
  await box(page, "Response").getByRole("button", { name: "Copy code" }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('{\n  "kind": 2\n}');
});

test("plain shows every kind of page, and loads no driver's code or spec", async ({ page, site }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const pages = { "webhooks/adopted/": '"<Rex>"', "schemas/pet/": '"<Rex>"', "all/": PATH };
  for (const [path, text] of Object.entries(pages)) {
    await page.goto(`${site}${path}?ui=plain`);
    await expect((await ready(page, "plain")).locator(".plain")).toBeVisible();
    await expect(page.getByRole("main")).toContainText(text);
    await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
  }
  expect(requests.filter((url) => /redoc|swagger|packs|spec\.json/.test(url))).toEqual([]);

  await expect(page.getByRole("banner")).toContainText("Version v1");
  await expect(selector(page, "Version")).toHaveCount(0);
  await selector(page, "UI").selectOption("redoc");
  await ready(page, "redoc");
});

test("a long example is copied whole, and shown whole on request", async ({ page, site, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(`${site}operations/admit/?ui=plain`);
  await ready(page, "plain");
  const response = box(page, "Response");
  await response.getByText("409").click();
  await expect(shownCode(response)).not.toContainText("299");
  await response.locator("[data-copy]").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(JSON.stringify(LONG, null, 2));
  await response.getByRole("link", { name: "Show the whole example" }).click();
  await expect(response.getByRole("link")).toHaveCount(0);
  expect(JSON.parse(await shownCode(response).textContent())).toEqual(LONG);
  await expect(page).toHaveURL(/admit/);
});
