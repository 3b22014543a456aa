import { expect, ready, test, title } from "./support/test.ts";

const PAGE = "v2/operations/create-order/";

/**
 * Holds back the page's frames, its paint entries and the start script's timer. `letLayOut()` lets the frames go, and
 * `letPaint()` the entries too.
 */
function withholdPaint(hidden) {
  const frames = [];
  const entries = [];
  const real = { requestAnimationFrame, setTimeout, PerformanceObserver };
  Object.defineProperty(document, "hidden", { value: hidden });
  window.requestAnimationFrame = (run) => frames.push(run);
  window.setTimeout = (run, delay) => (delay >= 500 ? 0 : real.setTimeout.call(window, run, delay));
  window.PerformanceObserver = class extends PerformanceObserver {
    observe(options) {
      entries.push(() => super.observe(options));
    }
  };
  window.letLayOut = () => {
    Object.assign(window, real);
    for (const run of frames.splice(0)) requestAnimationFrame(run);
  };
  window.letPaint = () => {
    window.letLayOut();
    for (const run of entries) run();
  };
}

/** A list that gains the name of each script that the page asks for, such as `main`. */
function recordScripts(page) {
  const fetched = [];
  page.on("request", (request) => fetched.push(...(/\/(\w+)-[\w-]+\.js$/.exec(request.url())?.slice(1) ?? [])));
  return fetched;
}

test("the shell and the driver are fetched only after the first frame", async ({ page, example }) => {
  const fetched = recordScripts(page);
  await page.addInitScript(withholdPaint, false);
  await page.goto(`${example.url}${PAGE}?ui=swagger`, { waitUntil: "networkidle" });
  await expect(title(page)).toHaveText("Create an order");
  expect(fetched).toEqual(["start"]);
  const parts = page.locator(".header, .sidebar, [data-region=aside]");
  const measure = () => parts.evaluateAll((all) => all.map((part) => part.getBoundingClientRect().toJSON()));
  const before = await measure();

  await page.evaluate(() => window.letPaint());
  await ready(page, "swagger");
  expect(fetched.filter((name) => ["main", "redoc", "swagger"].includes(name))).toEqual(["main", "swagger"]);
  for (const part of await parts.all()) await expect(part).toHaveCSS("position", "sticky");
  expect(await measure()).toEqual(before);
});

test("the large scripts are asked for once the frame is laid out, but run only after its paint", async ({
  page,
  example,
}) => {
  const fetched = recordScripts(page);
  await page.addInitScript(withholdPaint, false);
  await page.goto(`${example.url}${PAGE}?ui=swagger`);
  await page.evaluate(() => window.letLayOut());
  await expect.poll(() => fetched).toEqual(["start", "main", "swagger"]);
  await page.waitForLoadState("networkidle");
  await expect(page.locator("html")).not.toHaveAttribute("data-painted");
  await expect(page.locator(".slot")).toHaveAttribute("data-driver", "redoc");

  await page.evaluate(() => window.letPaint());
  await ready(page, "swagger");
});

test("a background tab, which is never painted, still starts", async ({ page, example }) => {
  await page.addInitScript(withholdPaint, true);
  await page.goto(example.url + PAGE);
  await ready(page, "redoc");
});

test("a page starts if its paint is never reported", async ({ page, example }) => {
  await page.addInitScript(() => {
    PerformanceObserver.prototype.observe = () => {};
  });
  await page.goto(example.url + PAGE);
  await ready(page, "redoc");
});

test("the theme is right before any script file has loaded", async ({ page, example, faults }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.route("**/*.js", (route) => route.abort());
  await page.goto(example.url + PAGE);
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(17, 20, 27)");
  faults.length = 0;
});
