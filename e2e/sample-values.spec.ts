/** Code samples, both drivers, try-it and the mock show the same made-up values. */
import { json, operation, ref, spec } from "./support/project.ts";
import { test as base, expect, hostSite, ready } from "./support/test.ts";

const text = { type: "string" };
const person = { type: "object", properties: { name: text, email: { ...text, example: "string" } } };
const PERSON = { name: "Jane Doe", email: "jane.doe@example.com" };
const parameters = [
  { name: "team", in: "path", required: true, schema: { type: "integer" } },
  { name: "tags", in: "query", required: true, schema: { type: "array", items: text } },
  { name: "city", in: "query", required: true, schema: text, example: "string" },
  { name: "note", in: "query", schema: text, example: "string" },
];
const responses = { 200: { description: "OK", ...json(ref("User")) } };
const API = spec({
  paths: { "/teams/{team}/users": { post: operation("join", { parameters, requestBody: json(person), responses }) } },
  components: { schemas: { User: person } },
});
const ADDRESS = "/teams/1/users?tags=featured&city=Springfield";

const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const config = { versions: [{ id: "v1", spec: "api.json" }], tryIt: { mock: "first" } };
      const site = await hostSite({ "api.json": API, "specsite.config.json": config });
      await use(`${site.url}v1/`);
      site.close();
    },
    { scope: "worker" },
  ],
});

test("Redoc shows the code samples' values, and none as a field's example", async ({ page, site }) => {
  await page.goto(`${site}operations/join/?ui=redoc`);
  const slot = await ready(page, "redoc");
  await expect(page.locator("main")).toContainText(ADDRESS);
  await expect(page.locator(".samples pre").first()).toContainText(JSON.stringify(PERSON, null, 2));
  expect(JSON.parse(await page.locator("[data-box=response] pre").innerText())).toEqual(PERSON);
  await expect(slot).not.toContainText("Example:");

  await page.goto(`${site}schemas/user/?ui=redoc`);
  expect(JSON.parse(await page.locator("[data-box=schema] pre").innerText())).toEqual(PERSON);

  await page.goto(`${site}all/?ui=redoc`);
  const shown = await (await ready(page, "redoc")).locator(".redoc-json").allInnerTexts();
  expect(shown.map((each) => JSON.parse(each))).toEqual([PERSON, PERSON]);
});

test("try-it starts from the same values, and the mock answers with them", async ({ page, site }) => {
  await page.goto(`${site}operations/join/?ui=swagger&try`);
  const slot = await ready(page, "swagger");
  await expect(slot.locator(".parameter__example")).toHaveCount(0);
  expect(JSON.parse(await slot.locator("textarea.body-param__text").inputValue())).toEqual(PERSON);
  await page.getByRole("button", { name: "Execute" }).click();
  await expect(slot.locator(".request-url pre")).toHaveText(`https://mock.invalid${ADDRESS}`);
  expect(JSON.parse(await slot.locator(".live-responses-table .highlight-code pre").innerText())).toEqual(PERSON);
});

test("the download has none of them", async ({ request, site }) => {
  const download = await (await request.get(`${site}openapi.json`)).json();
  expect(download.components.schemas.User).toEqual(person);
  expect(JSON.stringify(download)).not.toMatch(/Jane|Springfield|x-specsite/);
});
