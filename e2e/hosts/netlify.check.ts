import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repository } from "../support/project.ts";
import { createApp, runCommand } from "./app.ts";
import { startNetlifyApi } from "./netlify-api.ts";

const GATED = { deploy: { target: "netlify", auth: "basic" }, redirects: { "/old/": "/latest/" } };
const readRoutes = (app) => app.json("dist/.netlify/edge-functions-dist/manifest.json").routes;

test.concurrent.for([
  ["basic", { function: "gate", path: "/*" }],
  ["none", { function: "asset-cache", path: "/_specsite/*" }],
])(
  "netlify build runs no build of the app's, and routes to the edge function, with auth: %s",
  async ([auth, route]) => {
    const app = createApp({ deploy: { target: "netlify", auth } });
    await app.build();
    await runCommand(app, "npx netlify-cli build --offline");
    expect(readRoutes(app)).toMatchObject([route]);
  },
);

test.concurrent.for([
  ["an app", {}, ["v1", "v2", "v1"]],
  [
    "an app with npm workspaces",
    {
      "package.json": { workspaces: ["packages/*"] },
      "package-lock.json": {},
      "packages/ui/package.json": { name: "ui" },
    },
    ["v1"],
  ],
])(
  "the printed commands change only the docs' project, from inside %s",
  async ([, files, versions], { onTestFinished }) => {
    const app = createApp(GATED, files);
    const api = await startNetlifyApi();
    onTestFinished(api.close);
    const [create, setSecret] = await app.build();
    await runCommand(app, `${create} --account-slug team`, api.env);
    await runCommand(app, setSecret, api.env);
    expect(api.writes.map(({ url }) => url)).toEqual([
      "/api/v1/team/sites",
      "/api/v1/accounts/team/env?site_id=docs-id",
    ]);

    for (const version of versions) {
      api.writes.length = 0;
      await runCommand(app, (await app.build(version))[2], api.env);
      for (const { url } of api.writes) expect(url).toContain("/sites/docs-id/");
      const paths = Object.keys(api.writes.find(({ body }) => body?.files).body.files);
      expect(paths.filter((path) => /^v\d\/openapi.json$/.test(path))).toEqual([`${version}/openapi.json`]);
      expect(paths).toContain(".netlify/internal/edge-functions/manifest.json");
      expect(api.writes.flatMap(({ body }) => Object.keys(body?.functions ?? {}))).toEqual([]);
      expect(readRoutes(app)).toMatchObject([{ function: "gate", path: "/*" }]);
    }
    expect(app.json(".netlify/state.json")).toEqual({ siteId: "shop-id" });
  },
);

test("Netlify's matcher leads an old address on, with or without its slash, over the page that is there", async () => {
  const app = createApp({ deploy: { target: "netlify" }, redirects: { "/old/": "/v1/", "/start": "/v1/#top" } });
  await app.build();
  const { resolve } = createRequire(join(repository, "scripts/hosts/"));
  const { createRewriter } = await import(resolve("netlify-cli/dist/utils/rules-proxy.js"));
  const rewrite = await createRewriter({
    config: { redirects: [] },
    configPath: app.path("dist/netlify.toml"),
    distDir: app.path("dist/site"),
    projectDir: app.path("dist"),
    jwtSecret: "",
    jwtRoleClaim: "",
  });
  const match = (url) => rewrite({ url, headers: { host: "127.0.0.1" } });
  for (const url of ["/old", "/old/", "/old/?ui=swagger"])
    expect(await match(url), url).toMatchObject({ to: "/v1/", status: 301, force: true });
  expect(await match("/start/")).toMatchObject({ to: "/v1/#top", status: 301 });
  expect(await match("/latest/tags/a/")).toMatchObject({ to: "/v1/tags/a/", status: 302 });
  expect(await match("/old/more")).toBeNull();
});
