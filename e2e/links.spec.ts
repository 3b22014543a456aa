import { json, operation, ref, spec } from "./support/project.ts";
import { DRIVERS, expect, hostSite, ready, selector, test, title } from "./support/test.ts";

const text = { type: "string" };
const object = (properties) => ({ type: "object", properties });
const parameter = (place, name) => ({ in: place, name, required: place === "path", schema: text });
const filler = Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`f${index}`, text]));
const things = Array.from({ length: 160 }, (_, index) => [
  `/things${index}`,
  {
    get: operation(`getThing${index}`, {
      tags: [`t${index % 3}`],
      description: "[Boats](#tag/boats/operation/addBoat)",
    }),
  },
]);

const makeSpec = (openapi) =>
  spec({
    openapi,
    info: {
      title: "Boats",
      version: "1",
      description: `# Paging\n\n${"Words.\n\n".repeat(60)}<a name="limits"></a>Limits.`,
    },
    paths: {
      "/boats/{id}": {
        post: operation("addBoat", {
          tags: ["boats"],
          parameters: [
            parameter("path", "id"),
            parameter("query", "filter[a.b]"),
            parameter("header", "X-Key"),
            parameter("cookie", "x"),
          ],
          requestBody: json({
            allOf: [
              ref("Boat"),
              object({ pay: { oneOf: [object({ card: text }), object({ bank: object({ iban: text }) })] } }),
            ],
          }),
          responses: {
            200: {
              description: "OK",
              headers: { "X-Rate": { schema: text } },
              ...json(object({ data: { type: "array", items: ref("Boat") }, total: text })),
            },
            422: { description: "Bad", ...json(object({ message: text, code: text })) },
          },
        }),
      },
      ...Object.fromEntries(things),
    },
    components: { schemas: { Boat: object({ ...filler, address: object({ city: text, "город 1": text }) }) } },
  });

const site = {};
test.beforeAll(async () => {
  const hosted = await hostSite({
    "a.json": makeSpec("3.0.3"),
    "b.json": makeSpec("3.1.0"),
    "specsite.config.yaml":
      "versions: [{ id: v2, spec: b.json }, { id: v1, spec: a.json }]\nui: { drivers: [redoc, swagger, plain] }",
  });
  Object.assign(site, hosted);
});
test.afterAll(() => site.close());

async function expectField(page, address) {
  const link = page.locator("[data-linked] .field-link").first();
  await expect(link).toHaveAttribute("aria-label", `Link to ${address}`);
  await expect(link).toBeInViewport();
}

const FIELDS = [
  ["query.filter[a.b]"],
  ["path.id"],
  ["header.x-key", "header.X-Key"],
  ["cookie.x"],
  ["body.address.город 1"],
  ["body.pay.bank.iban"],
  ["body.pay.card"],
  ["body.pay.bank.gone", "body.pay.bank"],
  ["response.200.data[].address.city", "response.200.data.address.city"],
  ["response.200.header.X-Rate"],
  ["response.422.code"],
];

async function visitFields(page) {
  await expectField(page, "body.address.city");
  for (const [hash, address = hash] of FIELDS) {
    await page.evaluate((next) => location.assign(`#${next}`), hash);
    await expectField(page, address);
  }
}

for (const ui of [...DRIVERS, "plain"]) {
  for (const version of ["v1", "v2"])
    test(`${ui} opens and shows each field of ${version}`, async ({ page }) => {
      await page.goto(`${site.url}${version}/operations/add-boat/?ui=${ui}#body.address.city`);
      await ready(page, ui);
      await visitFields(page);
      await page.goto(`${site.url}${version}/schemas/boat/?ui=${ui}#field.address.city`);
      await ready(page, ui);
      await expectField(page, "field.address.city");
    });

  test(`${ui} lands on an operation of /all/ by either tool's link`, async ({ page }) => {
    for (const hash of ["tag/t2/operation/getThing122", "/t2/getThing122"]) {
      await page.goto("about:blank");
      await page.goto(`${site.url}v1/all/?ui=${ui}#${hash}`);
      const slot = await ready(page, ui);
      const shown = {
        redoc: '[id="operation/getThing122"] h2',
        swagger: '.is-open [data-path="/things122"]',
        plain: 'a[href$="thing122/"]',
      }[ui];
      await expect(slot.locator(shown)).toBeInViewport();
    }
  });
}

test("plain brings the fields of a schema that its page only links to", async ({ page, host }) => {
  const others = Array.from({ length: 500 }, (_, index) => [`Other${index}`, text]);
  const schemas = {
    Boat: object({ ...filler, secret: { ...text, writeOnly: true }, owner: { oneOf: [ref("Club"), ref("Crew")] } }),
    Club: object({ name: text, parent: ref("Club") }),
    Crew: { type: "array", items: ref("Sailor") },
    Sailor: object({ rank: text }),
    ...Object.fromEntries(others),
  };
  const get = operation("getBoat", { responses: { 200: { description: "OK", ...json(ref("Boat")) } } });
  const large = await host({
    "a.json": spec({ paths: { "/boat": { get } }, components: { schemas } }),
    "specsite.config.yaml": "versions: [{ id: v1, spec: a.json }]\nui: { drivers: [plain] }",
  });
  expect(large.read("dist/v1/operations/get-boat/index.html")).not.toContain("<b>owner</b>");
  for (const [route, asked, shown = asked] of [
    ["operations/get-boat", "response.200.owner.rank"],
    ["operations/get-boat", "response.200.owner.parent.parent.name"],
    ["operations/get-boat", "response.200.owner.gone", "response.200.owner"],
    ["schemas/club", "field.parent.name"],
  ]) {
    await page.goto(`${large.url}v1/${route}/#${asked}`);
    await expectField(page, shown);
    await expect(page.locator(".plain b", { hasText: "secret" })).toHaveCount(0);
  }
});

test("a search hit and a field's own link lead to the field, and another driver keeps it", async ({ page }) => {
  await page.goto(`${site.url}v1/operations/get-thing1/`);
  await ready(page, "redoc");
  await page.keyboard.press("/");
  await page.getByRole("combobox", { name: "Search the docs" }).fill("iban");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/add-boat\/#body\.pay\.bank\.iban$/);
  await ready(page, "redoc");
  await expectField(page, "body.pay.bank.iban");
  await page.getByRole("link", { name: "Link to body.f3" }).click();
  await selector(page, "UI").selectOption("swagger");
  await ready(page, "swagger");
  await expect(page).toHaveURL(/\?ui=swagger#body\.f3$/);
  await expectField(page, "body.f3");
});

test("old bookmarks and the links of descriptions reach their pages", async ({ page }) => {
  for (const [from, to] of [
    ["#operation/addBoat", "v2/operations/add-boat/"],
    ["v1/?ui=swagger#/t1/getThing1", "v1/operations/get-thing1/?ui=swagger"],
    ["latest/#/schemas/Boat", "v2/schemas/boat/"],
    ["v1/#section/Paging", "v1/#paging"],
  ]) {
    await page.goto(site.url + from);
    await expect(page).toHaveURL(site.url + to);
  }
  await page.goto(`${site.url}v2/#limits`);
  await expect(page.getByText("Limits.")).toBeInViewport();
  await page.goto(`${site.url}v1/operations/get-thing1/`);
  await page.locator("article").getByRole("link", { name: "Boats" }).click();
  await expect(title(page)).toHaveText(/boat/i);
  await expect(page).toHaveURL(`${site.url}v1/operations/add-boat/`);
});
