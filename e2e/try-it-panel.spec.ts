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
      const otherHost = api.origin.replace("127.0.0.1", "localhost");
      const site = await hostSite({
        "specsite.config.json": { versions: [{ id: "v1", spec: "api.json" }], tryIt: { credentials: "include" } },
        "api.json": spec({
          servers: [
            { url: `${api.origin}/live` },
            { url: `${api.origin}/t/{tenant}`, variables: { tenant: { default: "demo" } } },
            { url: `${api.origin}/closed` },
            { url: `${otherHost}/other` },
          ],
          security: [{ login: [] }],
          components: { securitySchemes: { login: { type: "http", scheme: "bearer" } } },
          paths: { "/pets": { post: operation("addPet", { parameters, requestBody }) } },
        }),
      });
      await use({ page: `${site.url}v1/operations/add-pet/`, api: api.origin, otherHost, calls });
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

test("Sanctum's cookie goes, decoded, to its own host and to no other", async ({ page, context, site }) => {
  await page.route(`${site.otherHost}/**`, (route) => route.continue());
  await context.addCookies([{ name: "XSRF-TOKEN", value: "a%2Bb%3D", url: site.api }]);
  await page.goto(`${site.page}?try`);
  await execute(page);
  await expect(answer(page)).toContainText("saw /live/pets");
  expect(site.calls.at(-1).headers["x-xsrf-token"]).toBe("a+b=");
  await chooseServer(page, `${site.otherHost}/other`);
  await execute(page);
  await expect(answer(page)).toContainText("saw /other/pets");
  expect(site.calls.at(-1).headers).not.toHaveProperty("x-xsrf-token");
});
