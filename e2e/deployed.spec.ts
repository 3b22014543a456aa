import { readFileSync, renameSync } from "node:fs";
import { request } from "node:http";
import { RUNTIMES } from "./runtimes/start.ts";
import { serve } from "./support/file-host.ts";
import { project, repository, spec } from "./support/project.ts";
import { driveCalculator, expect, ready, selector, sidebar, test, title } from "./support/test.ts";

test("a reader logs in through workerd, uses both drivers and MDX under the policy, and try-it keeps the password back", async ({
  page,
  faults,
}) => {
  test.skip(RUNTIMES.workerd.skip, "Run npm ci in e2e/runtimes");
  const example = readFileSync(`${repository}specsite.config.yaml`, "utf8")
    .replaceAll("example/", `${repository}example/`)
    .replace("mock: first", "mock: false");
  const site = project({
    "specsite.config.yaml": `${example}\nservers: [/api]\ndeploy: { target: cloudflare, auth: basic }`,
  });
  expect((await site.run(["build", "--base", "/docs/"])).status).toBe(0);
  const { user, password, entry } = JSON.parse((await site.run(["passwd", "ana", "--json"])).stdout);
  const edge = await RUNTIMES.workerd.begin(site, { secret: entry });

  // One origin for the docs and the API, which is when a browser would share the login.
  const seenByApi = [];
  const front = await serve((incoming, response) => {
    const { url, method, headers } = incoming;
    if (!url.startsWith("/api/"))
      return incoming.pipe(
        request(edge.origin + url, { method, headers }, (answer) =>
          answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
        ),
      );
    seenByApi.push(headers.authorization);
    return response.writeHead(401, { "www-authenticate": 'Basic realm="specsite"' }).end("No entry");
  });
  try {
    await page.goto(`${front.origin.replace("//", `//${user}:${password}@`)}/docs/`);
    await expect.poll(() => page.evaluate(() => document.URL).catch(() => "@")).not.toContain("@");
    await sidebar(page).getByRole("link", { name: "List products" }).click();
    await ready(page, "redoc");
    await driveCalculator(page);
    await selector(page, "UI").selectOption("swagger");
    const slot = await ready(page, "swagger");
    await slot.getByRole("button", { name: "Try it out" }).click();
    expect(faults).toEqual([]);
    await slot.getByRole("button", { name: "Execute" }).click();
    await expect(slot.locator(".live-responses-table")).toContainText("No entry");
    expect(seenByApi).toEqual([undefined]);
    expect(faults.splice(0)).toEqual([expect.stringContaining("401")]);

    await page.goto(`${front.origin}/docs/latest/all/?ui=redoc`);
    await ready(page, "redoc");
  } finally {
    front.close();
    await edge.close();
  }
});

test("a tab left open across a redeploy recovers by itself", async ({ page, host, faults }) => {
  const site = await host({ "api.json": spec() }, ["api.json"]);
  await page.goto(`${site.url}1.0/operations/list-pets/`);
  await ready(page, "redoc");

  // A later release of specsite: every script has another name, and the old ones are gone.
  const redeploy = (mark) => {
    const files = site.files();
    const scripts = Object.keys(files)
      .filter((name) => /^_specsite\/[^/]+\.js$/.test(name))
      .map((name) => name.slice(10));
    for (const [name, text] of Object.entries(files)) {
      site.write({
        [`dist/${name}`]: scripts
          .reduce((renamed, script) => renamed.replaceAll(script, mark + script), text)
          .replace('"stamp":"', `$&${mark}`),
      });
    }
    for (const script of scripts)
      renameSync(site.path("dist/_specsite", script), site.path("dist/_specsite", mark + script));
  };
  redeploy("a");
  await selector(page, "UI").selectOption("swagger");
  await ready(page, "swagger");

  redeploy("b");
  await sidebar(page).getByRole("link", { name: "Overview" }).click();
  await expect(title(page)).toHaveText("Pets");
  await expect(page.locator("script[type=module]").last()).toHaveAttribute("src", /\/bastart/);
  faults.length = 0;
});
