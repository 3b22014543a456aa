import { json, operation, spec } from "./support/project.ts";
import { expect, hostSite, ready, selector, sidebar, test, title } from "./support/test.ts";

const examples = {
  cat: { summary: "A cat", value: { name: "Tom" } },
  dog: { value: { name: "</script><b>Rex", tricks: ["sit", "stay"] } },
};
const requestBody = json({ type: "object" }, { examples });
const SHOP = spec({
  servers: [{ url: "https://live.example/v1" }, { url: "https://test.example/v1", description: "Sandbox" }],
  paths: {
    "/pets": {
      post: operation("addPet", { summary: "Add a pet", requestBody }),
      put: operation("putPet", { summary: "Put a pet", requestBody }),
      get: operation("listPets", {
        servers: [{ url: "https://read.example" }],
        "x-codeSamples": [{ lang: "Go", label: "Go SDK", source: "pets.List()" }],
      }),
    },
  },
});

let site: Awaited<ReturnType<typeof hostSite>>;
test.beforeAll(async () => {
  const config = { samples: ["curl", "go", "laravel", "rust"], versions: [{ id: "v1", spec: "api.json" }] };
  site = await hostSite({ "api.json": SHOP, "specsite.config.json": config });
});
test.afterAll(() => site.close());

const open = (page, name) => page.goto(`${site.url}v1/operations/${name}/`);
const code = (page) => page.locator(".samples code:visible");
const tab = (page, name) => page.getByRole("radio", { name, exact: true });

test("a language loads when it is chosen, and follows the server and the example", async ({ page }) => {
  const loaded = [];
  page.on("request", (request) =>
    loaded.push(...(/\/(curl|go|laravel|rust)-[\w-]+\.js$/.exec(request.url())?.slice(1) ?? [])),
  );
  await open(page, "add-pet");
  await ready(page, "redoc");
  expect(loaded).toEqual([]);
  await tab(page, "Rust").check();
  await expect(code(page)).toContainText('.post("https://live.example/v1/pets")');
  expect(loaded).toEqual(["rust"]);

  await selector(page, "Server of the samples").selectOption("https://test.example/v1 (Sandbox)");
  await selector(page, "Example in the samples").selectOption("dog");
  await tab(page, "curl").check();
  await expect(code(page)).toContainText(/test\.example\/v1\/pets.*<\/script><b>Rex/s);

  await tab(page, "Laravel").check();
  await sidebar(page).getByRole("link", { name: "Put a pet" }).click();
  await expect(title(page)).toHaveText("Put a pet");
  await expect(code(page)).toContainText(/put\('https:\/\/test\.example\/v1\/pets'.*Tom/s);
});

for (const width of [1440, 390]) {
  test(`the language is remembered, and nothing shifts at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 1200 });
    await open(page, "add-pet");
    await ready(page, "redoc");
    await tab(page, "Go").check();
    // The page must be painted before the writer arrives, and long after the click, which would excuse a shift.
    await page.route(/\/go-[\w-]+\.js$/, (route) => void setTimeout(() => route.continue(), 600));
    // The box gives up waiting after a 2 s animation. With that clock stopped, a slow machine cannot run it out.
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Animation.enable");
    await devtools.send("Animation.setPlaybackRate", { playbackRate: 0 });
    await open(page, "put-pet");
    await expect(code(page)).toContainText('http.NewRequest("PUT"');
    await ready(page, "redoc");
    const shifts = await page.evaluate(() => {
      const observer = new PerformanceObserver(() => undefined);
      observer.observe({ type: "layout-shift", buffered: true });
      return observer.takeRecords().map((entry) => entry.toJSON().value);
    });
    expect(shifts).toEqual([]);

    await open(page, "list-pets");
    await expect(code(page)).toHaveText("pets.List()");
    await expect(page.locator(".samples select")).toHaveCount(0);
  });
}

test("a language that cannot be loaded says so", async ({ page, faults }) => {
  await page.route(/\/go-[\w-]+\.js$/, (route) => route.abort());
  await open(page, "add-pet");
  await ready(page, "redoc");
  await tab(page, "Go").check();
  await expect(code(page)).toContainText("could not be loaded");
  faults.length = 0;
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });
  test("the first sample shows, and no control that would do nothing", async ({ page }) => {
    await open(page, "add-pet");
    await expect(code(page)).toContainText(/^curl .*Tom/s);
    await expect(page.locator(".samples :is(label, select):visible")).toHaveText(["curl"]);
  });
});
