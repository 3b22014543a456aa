import { DRAWN_OPERATION, SHOWN_ERROR } from "../scripts/driver-selectors.ts";
import { json, operation, ref, spec } from "./support/project.ts";
import { DRIVERS, expect, ready, selector, sidebar, test, title } from "./support/test.ts";

const WRAPPERS = { redoc: ".redoc-wrap", swagger: ".swagger-ui" };

for (const ui of DRIVERS) {
  const other = DRIVERS.find((id) => id !== ui);

  test(`${ui} draws an operation from its slice, and only it is loaded`, async ({ page, example }) => {
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(`${example.url}v2/operations/create-order/?ui=${ui}`);
    const slot = await ready(page, ui);
    await expect(slot.locator(WRAPPERS[ui])).toContainText("Idempotency-Key");
    await expect(page.getByRole("main").getByText("Turns a cart into an order")).toHaveCount(1);
    expect(requests.filter((url) => url.includes(`/${other}-`) || /(openapi|spec)\.(json|yaml)/.test(url))).toEqual([]);

    await selector(page, "UI").selectOption(other);
    await ready(page, other);
    await expect(title(page)).toHaveText("Create an order");
    await page.goto(`${example.url}v2/operations/get-cart/`);
    await ready(page, other);
  });

  test(`${ui} draws webhooks, schemas and the whole API`, async ({ page, example }) => {
    const pages = {
      "v2/webhooks/order-paid/": "created_at",
      "v2/schemas/order/": "shipping_cost",
      "v1/schemas/order/": "shipping_cost",
      "v2/all/": "Refund an order",
    };
    for (const [path, text] of Object.entries(pages)) {
      await page.goto(`${example.url}${path}?ui=${ui}`);
      await expect((await ready(page, ui)).locator(WRAPPERS[ui])).toContainText(text);
    }
  });

  test(`${ui} follows the theme, which is remembered`, async ({ page, example }) => {
    await page.goto(`${example.url}v2/operations/get-order/?ui=${ui}`);
    const text = page.locator(WRAPPERS[ui]).getByText("orderId", { exact: false }).locator("visible=true").first();
    await expect(text).toHaveCSS("color", "rgb(28, 34, 48)");
    await page.getByRole("button", { name: /dark theme/ }).click();
    await expect(text).toHaveCSS("color", "rgb(227, 231, 238)");
    await page.reload();
    await expect(text).toHaveCSS("color", "rgb(227, 231, 238)");
  });

  test(`when ${ui} fails, the plain rendering stays and ${other} is offered`, async ({ page, example, faults }) => {
    await page.route(`**/${ui}-*.js`, (route) => route.abort());
    await page.goto(`${example.url}v2/operations/create-order/?ui=${ui}`);
    await expect(page.locator("[data-driver]")).toHaveAttribute("data-state", "failed");
    await expect(page.locator(SHOWN_ERROR[ui])).toBeVisible();
    await expect(page.locator(DRAWN_OPERATION[ui])).toHaveCount(0);
    await expect(page.getByText("Idempotency-Key").last()).toBeVisible();
    await page.getByRole("alert").getByRole("button").click();
    await ready(page, other);
    faults.length = 0;
  });

  test(`text in a spec stays text in ${ui}`, async ({ page, host }) => {
    const html =
      '</script><img src=x: onerror="window.ran=1"><script>window.ran=1</script><style>body{display:none}</style>';
    const text = `Sum {1 + 1}, Bearer <token>, <b>bold</b> [x](javascript:window.ran=1) <SecurityDefinitions /> <form><input></form> ${html}`;
    const site = await host(
      {
        "api.json": spec({
          info: {
            title: html,
            version: "1",
            description: text,
            contact: { name: html, url: "javascript:window.ran=1" },
          },
          tags: [{ name: html, description: text }],
          components: {
            securitySchemes: { id: { type: "openIdConnect", openIdConnectUrl: "https://id.pets.example/config" } },
          },
          security: [{ id: [] }],
          paths: {
            "/pets": {
              get: operation("listPets", {
                summary: html,
                description: text,
                tags: [html],
                parameters: [{ name: html, in: "query", description: text, schema: { type: "string", default: html } }],
                responses: {
                  200: {
                    description: text,
                    ...json(
                      { type: "object" },
                      { examples: { far: { externalValue: "https://files.pets.example/a.json" } } },
                    ),
                  },
                },
              }),
            },
          },
        }),
      },
      ["api.json"],
    );
    for (const path of ["1/operations/list-pets/", "1/all/"]) {
      await page.goto(`${site.url}${path}?ui=${ui}`);
      const slot = await ready(page, ui);
      await expect(slot).toContainText("Sum {1 + 1}, Bearer <token>, bold");
      await expect(page.locator("main :is([onerror], form, style, a[href^='javascript:window'])")).toHaveCount(0);
      expect(await page.evaluate(() => window.ran)).toBeUndefined();
    }
  });

  test(`${ui} opens densely linked schemas, which pages share`, async ({ page, host }) => {
    const names = Array.from({ length: 60 }, (_, n) => `Model${n}`);
    const schemas = Object.fromEntries(
      names.map((name) => [
        name,
        { type: "object", properties: Object.fromEntries(names.map((to) => [`to${to}`, ref(to)])) },
      ]),
    );
    const paths = {
      "/a": { get: operation("a", { responses: { 200: { description: "OK", ...json(ref("Model0")) } } }) },
    };
    const site = await host({ "api.json": spec({ paths, components: { schemas } }) }, ["api.json"]);
    expect(Object.keys(site.files()).filter((name) => name.includes("packs/"))).toHaveLength(1);
    for (const path of ["1.0/operations/a/", "1.0/schemas/model7/", "1.0/all/"]) {
      await page.goto(`${site.url}${path}?ui=${ui}`);
      // A schema's page lists every field. The others may show only the sample, which stops at 60 values.
      await expect(await ready(page, ui)).toContainText(path.includes("schemas") ? "Model59" : "Model10");
    }
  });
}

test("Swagger UI leaves the back button's scrolling and links to headings to the router", async ({ page, example }) => {
  await page.goto(`${example.url}v2/operations/create-order/?ui=swagger`);
  await ready(page, "swagger");
  const after = await page.evaluate(() => {
    const link = document.body.appendChild(Object.assign(document.createElement("a"), { href: "#here", id: "here" }));
    const isDefaultKept = link.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
    return { isDefaultKept, restoration: history.scrollRestoration };
  });
  expect(after).toEqual({ isDefaultKept: true, restoration: "manual" });
});

test("pointing at a link fetches that page's pack, unless the reader uses no driver", async ({ page, host }) => {
  const properties = Object.fromEntries(Array.from({ length: 900 }, (_, n) => [`field${n}`, { type: "string" }]));
  const responses = { 200: { description: "OK", ...json(ref("Large")) } };
  const paths = {
    "/a": { get: operation("a", { summary: "Read little" }) },
    "/b": { get: operation("b", { summary: "Read much", responses }) },
  };
  const site = await host({
    "api.json": spec({ paths, components: { schemas: { Large: { type: "object", properties } } } }),
    "specsite.config.json": { versions: [{ id: "v1", spec: "api.json" }], ui: { drivers: ["redoc", "plain"] } },
  });
  const packs = [];
  page.on("request", (request) => request.url().includes("/packs/") && packs.push(request.url()));
  const link = sidebar(page).getByRole("link", { name: "Read much" });

  await page.goto(`${site.url}v1/operations/a/?ui=redoc`);
  await ready(page, "redoc");
  await selector(page, "UI").selectOption("plain");
  await ready(page, "plain");
  await link.click();
  await expect(title(page)).toHaveText("Read much");
  await page.mouse.move(700, 5);
  await page.goto(`${site.url}v1/operations/a/?ui=redoc`, { waitUntil: "networkidle" });
  await ready(page, "redoc");
  expect(packs).toEqual([]);
  await link.hover();
  await expect.poll(() => packs).toHaveLength(1);
});

test("on a phone, Redoc cuts nothing off a contact that wraps", async ({ page, example }) => {
  await page.setViewportSize({ width: 360, height: 800 });
  await page.goto(`${example.url}v2/all/?ui=redoc`);
  const redoc = await ready(page, "redoc");
  const heading = await redoc.getByRole("heading", { level: 1 }).boundingBox();
  const contact = await redoc.getByRole("link", { name: "developers@shop.example" }).boundingBox();
  expect(contact.x).toBeCloseTo(heading.x);
});

test("after leaving Redoc, scrolling leaves the address alone", async ({ page, example }) => {
  await page.goto(`${example.url}v2/all/`);
  await ready(page, "redoc");
  await page.mouse.wheel(0, 1500);
  await expect(page).toHaveURL(/#tag/);
  await page.getByRole("link", { name: "Shop API" }).click();
  await sidebar(page).getByRole("link", { name: "Create an order" }).click();
  await ready(page, "redoc");
  await page.mouse.move(700, 600);
  await page.mouse.wheel(0, 700);
  await expect.poll(() => page.evaluate(() => history.state?.scroll)).toBeGreaterThan(0);
  await expect(page).toHaveURL(`${example.url}v2/operations/create-order/`);
});
