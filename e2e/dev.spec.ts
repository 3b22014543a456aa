import { rmSync } from "node:fs";
import { get } from "node:http";
import { operation, project, spec, start } from "./support/project.ts";
import { test as base, expect, ready, sidebar, title } from "./support/test.ts";

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  dev: async ({}, use) => {
    const servers = [];
    await use(async (files) => {
      const site = project(files);
      const server = start(["dev", "--port", "0", "--base", "/docs/"], { cwd: site.root });
      servers.push(server);
      const [, url] = await server.until(/Serving at (http:\/\/127\.0\.0\.1:\S+)/);
      return { ...site, url };
    });
    for (const { child } of servers) child.kill();
  },
});

const config = (title, version = { spec: "api.json" }) => ({ title, versions: [{ id: "v1", ...version }] });
const page1 = (text) =>
  `---\noperation: listPets\n---\nimport { Badge } from "../parts/badge.tsx"\n\n${"Filler.\n\n".repeat(40)}${text} <Badge />`;
const badge = (text) => `export const Badge = () => <b>${text}</b>;`;
const withParameter = (name) =>
  spec({
    paths: {
      "/pets": { get: operation("listPets", { parameters: [{ name, in: "query", schema: { type: "string" } }] }) },
    },
  });

test("changes to a page, a component, the spec and the config show in place", async ({ page, dev }) => {
  const site = await dev({
    "specsite.config.json": config("First"),
    "api.json": spec(),
    "pages/a.mdx": page1("Old words"),
    "parts/badge.tsx": badge("Old badge"),
  });
  await page.goto(`${site.url}v1/operations/list-pets/?ui=swagger`);
  await ready(page, "swagger");
  await page.evaluate(() => scrollTo(0, 1200));

  const edits = [
    [{ "pages/a.mdx": page1("New words") }, "New words"],
    [{ "parts/badge.tsx": badge("New badge") }, "New badge"],
    [{ "api.json": withParameter("breed") }, "breed"],
    [{ "pages/more/b.md": "# Fresh guide" }, "Fresh guide"],
    [{ "specsite.config.json": config("Second title") }, "Second title"],
  ];
  for (const [files, text] of edits) {
    site.write(files);
    await expect(page.getByText(text).first()).toBeVisible();
    await ready(page, "swagger");
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(1200);
  }
  await expect(sidebar(page).getByText("Fresh guide")).toBeVisible();
  rmSync(site.path("pages/more/b.md"));
  await expect(sidebar(page).getByText("Fresh guide")).toHaveCount(0);
});

test("errors show in the browser and clear when mended, from the very start", async ({ page, dev }) => {
  const site = await dev({ "specsite.config.json": config("Pets"), "api.json": '{"openapi": "3.0.3", "paths": {"/pe' });
  await page.goto(site.url);
  await expect(page.getByRole("alert")).toContainText("api.json:1:");
  site.write({ "api.json": spec() });
  await expect(title(page)).toHaveText("Pets");

  for (const [broken, message, mended] of [
    [{ "pages/index.mdx": "Hello {id}" }, "pages/index.mdx:1:7", { "pages/index.mdx": "Hello" }],
    [
      { "pages/index.mdx": "![a](./a.svg)" },
      "a.svg leads to no file",
      { "pages/a.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>' },
    ],
    [{ "api.json": "" }, "The file is empty", { "api.json": spec() }],
    [{ "specsite.config.json": { titel: "x" } }, 'Did you mean "title"', { "specsite.config.json": config("Pets") }],
  ]) {
    site.write(broken);
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(title(page)).toHaveText("Pets");
    site.write(mended);
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});

test("a change to watched source runs the scanner again", async ({ page, dev }) => {
  const site = await dev({
    "specsite.config.json": config("Pets", { command: "node scan.cjs", spec: "out/api.json", watch: ["app/**/*.php"] }),
    "scan.cjs":
      'const fs = require("fs"); fs.mkdirSync("out", { recursive: true }); fs.copyFileSync("app/Http/routes.php", "out/api.json")',
    "app/Http/routes.php": spec(),
  });
  await page.goto(`${site.url}v1/operations/list-pets/`);
  await ready(page, "redoc");
  site.write({ "app/Http/routes.php": withParameter("colour") });
  await expect(page.locator("[data-driver]")).toContainText("colour");
});

test("it serves no project file, and answers no other host name", async ({ dev }) => {
  const site = await dev({ "openapi.json": spec(), "notes.txt": "MY-NOTES" });
  const { origin } = new URL(site.url);
  for (const path of ["/docs/notes.txt", `/__specsite/@fs${site.path("notes.txt")}`])
    expect(await (await fetch(origin + path)).text()).not.toContain("MY-NOTES");
  const response = await new Promise((resolve) => get(site.url, { headers: { host: "elsewhere.example" } }, resolve));
  expect(response.resume().statusCode).toBe(403);
});
