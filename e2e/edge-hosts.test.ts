import { createRequire } from "node:module";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createApp } from "./hosts/app.ts";
import { RUNTIMES } from "./runtimes/start.ts";

const require = createRequire(new URL("runtimes/", import.meta.url));
const redirects = {
  "/old/": "/v1/",
  "/café": "/v1/#top",
  "/status": "https://status.example.com/now",
  "/a+b.c/": "/v1/",
};

for (const name of ["workerd", "edge-runtime", "deno"]) {
  const { target, begin, skip } = RUNTIMES[name];
  describe.skipIf(skip).each(name === "deno" ? ["basic"] : ["basic", "none"])(`${target} with auth: %s`, (auth) => {
    const app = createApp({ url: "https://example.com/docs/", deploy: { target, auth }, redirects });
    const server = {};
    const ask = (path, headers = server.login) => fetch(server.origin + path, { headers, redirect: "manual" });
    beforeAll(async () => {
      await app.build();
      const { entry, password } = JSON.parse((await app.run(["passwd", "ana", "--json"])).stdout);
      const login = auth === "basic" ? { authorization: `Basic ${btoa(`ana:${password}`)}` } : {};
      Object.assign(server, await begin(app, { secret: entry }), { login });
    });
    afterAll(() => server.close?.());

    test("a script is cached for a year, and a 404 beside it is not", async () => {
      const script = /type="module" src="([^"]+)"/.exec(await (await ask("/docs/v1/")).text())[1];
      expect((await ask(script)).headers.get("cache-control")).toMatch(/max-age=31536000, immutable$/);
      const { status, headers } = await ask("/docs/_specsite/gone.js");
      expect([status, headers.get("cache-control")]).toEqual([
        404,
        auth === "basic" ? "private, no-cache" : "public, max-age=0, must-revalidate",
      ]);
    });

    test.each(["/docs/v1/", "/docs/missing/"])("%s has the security headers", async (path) => {
      expect(Object.fromEntries((await ask(path)).headers)).toMatchObject({
        "content-security-policy": expect.stringContaining("script-src 'self'"),
        "x-frame-options": "SAMEORIGIN",
      });
    });

    test("YAML has its type", async () => {
      expect((await ask("/docs/v1/openapi.yaml")).headers.get("content-type")).toBe("application/yaml; charset=utf-8");
    });

    test.skipIf(name === "deno").each([
      ["/docs/old/?ui=swagger", "/docs/v1/?ui=swagger"],
      ["/docs/old", "/docs/v1/"],
      ["/docs/caf%C3%A9/?a=1", "/docs/v1/?a=1#top"],
      ["/docs/status?a=1", "https://status.example.com/now?a=1"],
      ["/docs/a+b.c", "/docs/v1/"],
      ["/docs/aab-c", null],
      ["/docs/OLD/", null],
      ["/docs/old/more", null],
    ])("%s leads to %s", async (path, location) => {
      const { status, headers } = await ask(path);
      expect([status, headers.get("location")]).toEqual([location ? 301 : 404, location]);
      if (auth === "basic") expect((await ask(path, {})).status).toBe(401);
    });

    test.runIf(target === "vercel")("Vercel's own checker accepts the routes", () => {
      const { normalizeRoutes, routesSchema } = require("@vercel/routing-utils");
      const { routes } = app.json("dist/.vercel/output/config.json");
      expect(normalizeRoutes(routes).error).toBeNull();
      const ajv = new (require("ajv"))();
      expect(ajv.validate(routesSchema, routes), ajv.errorsText()).toBe(true);
    });
  });
}

test("an open site on Netlify has only the files that exist cached for a year", async () => {
  const app = createApp({ deploy: { target: "netlify" } });
  await app.build();
  expect(app.read("dist/netlify.toml")).not.toContain("immutable");
  const source = app.read("dist/netlify/edge-functions/asset-cache.js");
  const { default: handle } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
  const readCaching = async (status) =>
    (await handle(null, { next: async () => new Response(null, { status }) })).headers.get("cache-control");
  expect(await readCaching(200)).toBe("public, max-age=31536000, immutable");
  expect(await readCaching(404)).toBe("public, max-age=0, must-revalidate");
});
