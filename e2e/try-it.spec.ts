import { createHash } from "node:crypto";
import { serve } from "./support/file-host.ts";
import { json, operation, project, spec, start } from "./support/project.ts";
import { test as base, DRIVERS, expect, ready, sidebar } from "./support/test.ts";
import { startRecorder } from "./support/wire-cases.ts";

/** An API that says which credentials it got, with an OAuth server that demands PKCE. */
const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  api: async ({}, use) => {
    const login = {};
    const server = await serve(async (request, response) => {
      const { pathname, searchParams } = new URL(request.url, server.origin);
      response
        .setHeader("access-control-allow-origin", "*")
        .setHeader("access-control-allow-headers", "authorization, *")
        .setHeader("content-type", "application/json");
      if (pathname === "/authorize") {
        Object.assign(login, Object.fromEntries(searchParams));
        return response
          .writeHead(302, {
            location: `${login.redirect_uri}?${new URLSearchParams({ code: "c0de", state: login.state })}`,
          })
          .end();
      }
      if (pathname !== "/token" || request.method !== "POST")
        return response.end(JSON.stringify({ saw: `${pathname} ${request.headers.authorization}` }));
      const form = new URLSearchParams(Buffer.concat(await request.toArray()).toString());
      const isProven =
        form.get("code") === "c0de" &&
        createHash("sha256").update(form.get("code_verifier")).digest("base64url") === login.code_challenge;
      return response
        .writeHead(isProven ? 200 : 400)
        .end(JSON.stringify({ access_token: `for-${login.client_id}`, token_type: "Bearer" }));
    });
    await use(server.origin);
    server.close();
  },
});

const files = (api, scheme, config = {}) => ({
  "specsite.config.json": { versions: [{ id: "v1", spec: "api.json" }], ...config },
  "api.json": spec({
    servers: [{ url: `${api}/live` }, { url: `${api}/staging` }],
    security: [{ login: [] }],
    components: { securitySchemes: { login: scheme } },
    paths: { "/pets": { get: operation("listPets") }, "/vets": { get: operation("listVets") } },
  }),
});
const bearer = { type: "http", scheme: "bearer" };

async function execute(page) {
  await page.getByRole("button", { name: "Execute" }).click();
  return page.locator(".live-responses-table");
}

test("one click in Redoc is ready to send, and the server and token last for this tab", async ({
  page,
  context,
  host,
  api,
}) => {
  const site = await host(files(api, bearer));
  await page.goto(`${site.url}v1/operations/list-pets/`);
  await ready(page, "redoc");
  await page.getByRole("link", { name: "Try it" }).click();
  await page.locator(".servers select").selectOption(`${api}/staging`);
  await page.getByRole("button", { name: "Authorize" }).click();
  await page.locator(".modal-ux input").fill("s3cret");
  await page.getByRole("button", { name: "Apply credentials" }).click();
  await page.getByRole("button", { name: "Close", exact: true }).first().click();

  await page.keyboard.press("Escape");
  await sidebar(page).getByRole("link", { name: "List vets" }).click();
  await expect(page).toHaveURL(/list-vets/);
  await page.reload();
  await page.getByRole("link", { name: "Try it" }).and(page.locator("[aria-haspopup]")).click();
  await expect(await execute(page)).toContainText("/staging/vets Bearer s3cret");
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain("s3cret");

  const other = await context.newPage();
  await other.goto(`${site.url}v1/operations/list-vets/?ui=swagger&try`);
  await expect(await execute(other)).toContainText("/live/vets undefined");
  await page.goBack();
  await ready(page, "redoc");
});

for (const ui of DRIVERS)
  test(`OAuth 2.0 with PKCE works under a base path, in ${ui}`, async ({ page, host, api }) => {
    const flows = { authorizationCode: { authorizationUrl: `${api}/authorize`, tokenUrl: `${api}/token`, scopes: {} } };
    const site = await host(files(api, { type: "oauth2", flows }, { tryIt: { oauth: { clientId: "docs" } } }));
    await page.goto(`${site.url}v1/operations/list-pets/?ui=${ui}&try`);
    await page.getByRole("button", { name: "Authorize" }).click();
    await page.getByRole("button", { name: "Apply given OAuth2 credentials" }).click();
    await expect(page.getByText("Authorized")).toBeVisible();
    await page.reload();
    await expect(await execute(page)).toContainText("Bearer for-docs");
  });

test("Mock answers from examples and samples, with the chosen status, and sends nothing", async ({ page, example }) => {
  await page.goto(`${example.url}v2/operations/get-order/?ui=swagger&try`);
  await expect(page.getByText("No request is sent.")).toBeVisible();
  const requests = [];
  page.on("request", (request) => request.url().includes("/orders/1") && requests.push(request.url()));
  await expect(await execute(page)).toContainText(/200.*"shipping_cost": 495.*x-specsite-mock/s);
  await page.getByLabel("Mock status").selectOption("404");
  await expect(await execute(page)).toContainText(/404.*"message"/s);
  expect(requests).toEqual([]);
});

test("config can turn try-it off", async ({ page, host, api }) => {
  const site = await host(files(api, bearer, { tryIt: false }));
  await page.goto(`${site.url}v1/operations/list-pets/?ui=swagger&try`);
  await ready(page, "swagger");
  await expect(page.getByText(/Try it|Execute|Authorize|Mock/)).toHaveCount(0);
});

test("dev fills in a token from the environment, and a build never has it", async ({ page, api }) => {
  const site = project(files(api, bearer));
  const env = { SPECSITE_TOKEN: "from-the-env" };
  await site.run(["build"], { env });
  expect(Object.values(site.files()).join()).not.toContain("from-the-env");
  const dev = start(["dev", "--port", "0"], { cwd: site.root, env });
  try {
    await page.goto(`${(await dev.until(/Serving at (\S+)/))[1]}v1/operations/list-pets/?ui=swagger&try`);
    await expect(await execute(page)).toContainText("Bearer from-the-env");
  } finally {
    dev.child.kill();
  }
});

test("try-it sends what the reader changed, and nothing for what is left empty", async ({ page, host }) => {
  const recorder = await startRecorder();
  const [text, file] = [{ type: "string" }, { type: "string", format: "binary" }];
  const object = (properties) => ({ type: "object", properties });
  const form = object({
    title: { ...text, example: "Old" },
    meta: object({ id: { type: "integer" } }),
    thumb: { ...text, format: "byte", example: "AA==" },
    cover: file,
    scans: { type: "array", items: file },
    pages: { type: "array", items: object({ scan: file }) },
  });
  const parameters = [
    { name: "filter", in: "query", style: "deepObject", schema: object({ name: text }) },
    { name: "ids[]", in: "query", schema: { anyOf: [{ type: "array", items: text }, { type: "null" }] } },
    { name: "Authorization", in: "header", schema: text, example: "Token abc" },
    { name: "Origin", in: "header", schema: text },
  ];
  const responses = { 204: { description: "Done" }, 422: { description: "Invalid", ...json(object({})) } };
  const requestBody = { content: { "multipart/form-data": { schema: { ...form, required: ["title", "pages"] } } } };
  const paths = { "/books": { post: operation("addBook", { parameters, requestBody, responses }) } };
  const api = spec({ openapi: "3.1.0", servers: [{ url: recorder.origin }], paths });
  const site = await host({ "api.json": api }, ["api.json"]);
  await page.goto(`${site.url}1.0/operations/add-book/?ui=swagger&try`);
  await expect(page.getByText("Not sent from here: the header Origin.")).toBeVisible();

  const row = (name) => page.locator(`[data-property-name="${name}"]`);
  const upload = (name) => ({ name, mimeType: "image/png", buffer: Buffer.from(name) });
  await row("title").locator("input[type=text]").fill("");
  await row("title").locator("input[type=text]").blur();
  await execute(page);
  await expect(row("title").locator(".invalid")).toBeVisible();
  await row("title").locator("input[type=text]").fill('{"not": "parsed"}');
  await row("title").locator("input[type=text]").blur();
  await row("meta").locator("textarea").fill('{ "id": 9007199254740993 }');
  await row("scans").getByRole("button", { name: /^Add/ }).click();
  await row("scans").getByRole("button", { name: /^Add/ }).click();
  await row("scans").locator("input[type=file]").nth(0).setInputFiles(upload("a.png"));
  await row("scans").locator("input[type=file]").nth(1).setInputFiles(upload("b.png"));
  await row("pages[0][scan]").locator("input[type=file]").setInputFiles(upload("c.png"));
  await expect(await execute(page)).toContainText("200");
  recorder.close();

  const sent = (name, filename) => ({ name, filename, type: "image/png", content: filename });
  expect(recorder.arrivals.get("books")).toMatchObject({
    url: "/books",
    headers: { authorization: "Token abc" },
    parts: [
      { name: "title", content: '{"not": "parsed"}' },
      { name: "meta", type: "application/json" },
      { name: "thumb", content: "AA==" },
      sent("scans", "a.png"),
      sent("scans", "b.png"),
      sent("pages[0][scan]", "c.png"),
    ],
  });
  expect(recorder.raw.get("books").text).toContain('{"id":9007199254740993}');
  expect(recorder.raw.get("books").headers.accept).toBe("application/json");
  await expect(page.locator(".curl-command")).toContainText(/-F 'meta=\{"id":\d+\};type=application\/json'.*@a\.png/s);
});
