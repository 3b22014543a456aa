import { renameSync, rmSync } from "node:fs";
import { fileHost } from "./support/file-host.ts";
import { project, spec, start } from "./support/project.ts";
import { expect, ready, test, title } from "./support/test.ts";

const FILES = {
  "openapi.json": spec(),
  "pages/new.md": "# New\n\n## Limits\n\nTen a second.",
  "pages/links.md": "# Links\n\n[To the rates](/guides/rates), [old](/v1/guides/old/) and [the spec](/swagger.json).",
  "specsite.config.yaml": `url: https://docs.example.com/docs/
versions: [{ id: v1, spec: openapi.json }]
redirects:
  /v1/guides/old/: /v1/guides/new/
  /v1/guides/rates: /v1/guides/old/#limits
  /café.html: /v1/guides/new/?from=cafe
  /swagger.json: /v1/openapi.json
`,
};

const VISITS = [
  ["v1/guides/old/?ui=swagger#limits", "v1/guides/new/?ui=swagger#limits"],
  ["latest/guides/old/", "v1/guides/new/"],
  ["v1/guides/rates/?a=1#other", "v1/guides/new/?a=1#limits"],
  ["café.html?a=1", "v1/guides/new/?from=cafe&a=1"],
];

async function visitOldAddresses(page, home) {
  for (const [given, want] of VISITS) {
    await page.goto(home + given);
    await expect(page).toHaveURL(home + want);
    await expect(title(page)).toHaveText("New");
  }
  await page.goto(`${home}v1/operations/list-pets/`);
  await ready(page, "redoc");
  await page.getByRole("navigation", { name: "Pages" }).getByRole("link", { name: "Links" }).click();
  await page.getByRole("link", { name: "To the rates" }).click();
  await expect(page).toHaveURL(`${home}v1/guides/new/#limits`);
}

async function withServer(site, args, use) {
  const server = start([...args, "--port", "0"], { cwd: site.root });
  try {
    await use((await server.until(/http:\/\/127\.0\.0\.1:\d+\/docs\//))[0]);
  } finally {
    server.child.kill();
  }
}

/** Replaces the deploy record in one step: preview reads it for each request, and the open page is still fetching. */
function replaceDeployment(site, deployment) {
  site.write({ "next-deploy.json": deployment });
  renameSync(site.path("next-deploy.json"), site.path("dist/specsite-deploy.json"));
}

async function askForSpec(home) {
  const { status, headers } = await fetch(`${home}swagger.json?a=1`, { redirect: "manual" });
  return [status, headers.get("location")];
}

test("old addresses lead on at a plain file host", async ({ page }) => {
  const site = project(FILES);
  const { status, stderr } = await site.run(["build"]);
  expect([status, stderr]).toEqual([0, expect.stringContaining("a static host cannot redirect")]);
  expect(site.read("dist/v1/guides/old/index.md")).toContain("/docs/v1/guides/new/index.md");
  const host = await fileHost(site.path("dist"), "/docs/");
  try {
    await visitOldAddresses(page, `${host.origin}/docs/`);
  } finally {
    host.close();
  }
});

test("preview redirects as a host does, and with no rules the pages lead on under the policy", async ({ page }) => {
  const site = project(FILES);
  expect(await site.run(["build", "--target", "netlify", "--strict"])).toMatchObject({ status: 0 });
  await withServer(site, ["preview"], async (home) => {
    expect(await askForSpec(home)).toEqual([301, "/docs/v1/openapi.json?a=1"]);
    const deployment = site.json("dist/specsite-deploy.json");
    replaceDeployment(site, { ...deployment, moved: undefined });
    await visitOldAddresses(page, home);
    replaceDeployment(site, deployment);
    rmSync(site.path("dist", deployment.root, "docs/v1/guides/rates"), { recursive: true });
    await visitOldAddresses(page, home);
  });
});

test("dev redirects too", async () => {
  await withServer(project(FILES), ["dev"], async (home) => {
    expect(await askForSpec(home)).toEqual([302, "/docs/v1/openapi.json?a=1"]);
  });
});
