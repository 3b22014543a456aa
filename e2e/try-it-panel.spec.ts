/** Try-it on the page that the reader is on: the panel, the shared choices, failures and Sanctum's cookie. */
import { serve } from "./support/file-host.ts";
import { operation, spec } from "./support/project.ts";
import { test as base, expect, hostSite, ready } from "./support/test.ts";

const test = base.extend({
  /** A site whose API repeats each request. Below /closed it sends no CORS headers. */
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const calls = [];
      const api = await serve(async (request, response) => {
        const { url, method, headers } = request;
        const body = Buffer.concat(await request.toArray()).toString();
        if (method !== "OPTIONS") calls.push({ url, body, headers });
        if (!url.startsWith("/closed"))
          response
            .setHeader("access-control-allow-origin", headers.origin ?? "*")
            .setHeader("access-control-allow-credentials", "true")
            .setHeader("access-control-allow-headers", headers["access-control-request-headers"] ?? "");
        response.end(`saw ${url}`);
      });
      const examples = { cat: { value: { name: "Tom" } }, dog: { value: { name: "Rex" } } };
      const requestBody = { content: { "application/json": { schema: { type: "object" }, examples } } };
      const parameters = [{ name: "note", in: "query", schema: { type: "string" } }];
      const site = await hostSite({
        "specsite.config.json": {
          versions: [{ id: "v1", spec: "api.json" }],
          ui: { drivers: ["redoc", "swagger", "plain"] },
          tryIt: { credentials: "include" },
        },
        "api.json": spec({
          servers: [
            { url: `${api.origin}/live` },
            { url: `${api.origin}/t/{tenant}`, variables: { tenant: { default: "demo" } } },
            { url: `${api.origin}/closed` },
            { url: "https://{host}", variables: { host: { default: "api.ours.test" } } },
            { url: "http://api.ours.test" },
          ],
          security: [{ login: [] }],
          components: { securitySchemes: { login: { type: "http", scheme: "bearer" } } },
          paths: { "/pets": { post: operation("addPet", { parameters, requestBody }) } },
        }),
      });
      await use({ page: `${site.url}v1/operations/add-pet/`, api: api.origin, calls });
      site.close();
      api.close();
    },
    { scope: "worker" },
  ],
});

const link = (page) => page.getByRole("link", { name: "Try it" });
const panel = (page) => page.getByRole("dialog", { name: /^Try it/ });
const chooseServer = (page, url) => page.locator(".swagger-ui .servers > label select").selectOption(url);
const execute = (page) => page.getByRole("button", { name: "Execute" }).click();
const answer = (page) => page.locator(".live-responses-table");

test("the panel loads on demand, works by keyboard, keeps what was typed and leaves the UI alone", async ({
  page,
  site,
}) => {
  const files = [];
  page.on("request", (request) => files.push(request.url()));
  await page.goto(site.page);
  await ready(page, "redoc");
  expect(files.join()).not.toMatch(/swagger|panel/);
  await link(page).press("Enter");
  await panel(page).getByRole("textbox", { name: "note" }).fill("kept");
  expect(files.join()).toMatch(/swagger/);

  const authorize = panel(page).getByRole("button", { name: "Authorize" });
  await authorize.press("Enter");
  await expect(page.locator(".modal-ux input")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(authorize).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(panel(page)).toBeHidden();
  await expect(link(page)).toBeFocused();

  await link(page).press("Enter");
  await expect(panel(page).getByRole("textbox", { name: "note" })).toHaveValue("kept");
  await execute(page);
  await expect(answer(page)).toContainText("saw /live/pets?note=kept");
  await chooseServer(page, "Mock");
  await execute(page);
  await expect(answer(page)).toContainText("x-specsite-mock");
  await ready(page, "redoc");
  expect(page.url()).toBe(site.page);
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain("swagger");
});

test("under Swagger UI the link starts try-it where it is, and a server's variables outlast a reload", async ({
  page,
  site,
}) => {
  await page.goto(`${site.page}?ui=swagger`);
  await ready(page, "swagger");
  await chooseServer(page, `${site.api}/t/{tenant}`);
  await page.locator("[data-variable=tenant]").fill("acme");
  await page.reload();
  const slot = await ready(page, "swagger");
  await link(page).click();
  await expect(slot.locator(":focus")).toBeInViewport();
  await execute(page);
  await expect(answer(page)).toContainText("saw /t/acme/pets");
  await expect(panel(page)).toHaveCount(0);
  expect(page.url()).toBe(`${site.page}?ui=swagger`);
});

for (const ui of ["plain", "swagger"])
  test(`the console and the samples share a server and an example, but no token, in ${ui}`, async ({ page, site }) => {
    await page.goto(`${site.page}?ui=${ui}`);
    const samples = page.locator("sample-box[data-ready]");
    await samples.locator("select[name=server]").selectOption({ index: 1 });
    await samples.locator("select[name=example]").selectOption({ index: 1 });
    await link(page).click();
    await page.getByRole("button", { name: "Authorize" }).click();
    await page.locator(".modal-ux input").fill("s3cret");
    await page.getByRole("button", { name: "Apply credentials" }).click();
    await page.keyboard.press("Escape");
    await execute(page);
    await expect(answer(page)).toContainText("saw /t/demo/pets");
    expect(site.calls.at(-1)).toMatchObject({
      body: expect.stringContaining("Rex"),
      headers: { authorization: "Bearer s3cret" },
    });

    await page.locator("[data-variable=tenant]").fill("acme");
    await page.locator(".opblock-section-request-body .examples-select select").selectOption("cat");
    await expect(samples.locator("code:visible")).toContainText(/\/t\/acme\/pets.*YOUR_TOKEN.*Tom/s);
    expect(await samples.innerHTML()).not.toContain("s3cret");
    await chooseServer(page, "Mock");
    await expect(samples.locator("code:visible")).toContainText("/live/pets");
  });

test("a failed request says what CORS needs, and is not repeated", async ({ page, site, faults }) => {
  await page.goto(`${site.page}?try`);
  await chooseServer(page, `${site.api}/closed`);
  site.calls.length = 0;
  await execute(page);
  const notice = panel(page).getByRole("alert");
  await expect(notice).toContainText("CORS is the likely cause.");
  await expect(notice).toContainText(`Access-Control-Allow-Origin: ${new URL(site.page).origin}`);
  await expect(notice).toContainText(/Allow-Credentials: true.*Allow-Headers: Content-Type.*OPTIONS/s);
  await expect(notice).toBeInViewport();
  expect(site.calls.filter(({ url }) => url !== "/closed/pets")).toEqual([]);
  expect(site.calls.length).toBeLessThan(2);
  expect(faults.splice(0).join()).toContain("CORS");
});

/** Opens the panel at https://docs.ours.test. Playwright answers for every .test host, with the XSRF header that it got. */
async function openOnDomain(page, site) {
  const { origin, pathname } = new URL(site.page);
  const headers = {
    "access-control-allow-origin": "https://docs.ours.test",
    "access-control-allow-credentials": "true",
  };
  await page.route(/^https:\/\/[\w.]+\.test\//, async (route) => {
    const url = new URL(route.request().url());
    if (url.pathname.startsWith("/docs/"))
      return route.fulfill({ response: await route.fetch({ url: origin + url.pathname }) });
    return route.fulfill({ headers, body: `${url.host} got ${route.request().headers()["x-xsrf-token"]}` });
  });
  await page.goto(`https://docs.ours.test${pathname}?try`);
}

for (const hasCookieStore of [true, false])
  test(`Sanctum's cookie goes, decoded, to its own site alone, ${hasCookieStore ? "with" : "without"} cookieStore`, async ({
    page,
    context,
    site,
  }) => {
    if (!hasCookieStore)
      await page.addInitScript(() => Object.defineProperty(window, "cookieStore", { value: undefined }));
    await context.addCookies([{ name: "XSRF-TOKEN", value: "a%2Bb%3D", domain: ".ours.test", path: "/" }]);
    await openOnDomain(page, site);
    await chooseServer(page, "https://{host}");
    for (const [host, want] of [
      ["api.ours.test", "a+b="],
      ["api.theirs.test", undefined],
      ["docs.ours.test", "a+b="],
    ]) {
      await page.locator("[data-variable=host]").fill(host);
      await execute(page);
      await expect(answer(page)).toContainText(`${host} got ${want}`);
    }
    expect((await context.cookies()).map(({ name }) => name)).toEqual(["XSRF-TOKEN"]);
  });

test("mixed content, no network and a failure on the docs' own origin are not blamed on CORS", async ({
  page,
  context,
  site,
  faults,
}) => {
  await openOnDomain(page, site);
  await page.route("**/pets", (route) => route.abort());
  const notice = panel(page).getByRole("alert");
  await chooseServer(page, "http://api.ours.test");
  await execute(page);
  await expect(notice).toContainText("mixed content");
  await chooseServer(page, "https://{host}");
  await page.locator("[data-variable=host]").fill("docs.ours.test");
  await execute(page);
  await expect(notice).toContainText("same origin");
  await context.setOffline(true);
  await execute(page);
  await expect(notice).toContainText("You are offline.");
  faults.length = 0;
});
