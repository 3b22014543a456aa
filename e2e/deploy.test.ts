import { symlinkSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { checkLimits } from "../builder/deploy/deploy.ts";
import { RUNTIMES } from "./runtimes/start.ts";
import { serve } from "./support/file-host.ts";
import { project, spec } from "./support/project.ts";

async function build(deploy, title = "Pets") {
  const site = project({
    "api.json": spec({ info: { title, version: "v1" } }),
    "specsite.config.json": { deploy, versions: [{ spec: "api.json" }] },
  });
  return { ...site, ...(await site.run(["build"])) };
}

test("auth on a static host is an error that names the hosts that can do it", async () => {
  expect(await build({ auth: "basic" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("cloudflare, netlify, vercel, cloudfront, nginx"),
  });
});

test.for(["workerd", "nginx", "apache", "preview"])(
  "an open site in %s is cached publicly, and can be framed by the origins in config",
  async (name, { skip }) => {
    const { target, begin } = RUNTIMES[name];
    skip(RUNTIMES[name].skip);
    const site = await build({ target, frameAncestors: ["https://portal.example.com"] });
    const { origin, close } = await begin(site, {});
    onTestFinished(close);
    const page = await fetch(`${origin}/latest/`);
    expect([page.url, page.headers.get("cache-control"), page.headers.get("x-frame-options")]).toEqual([
      `${origin}/v1/`,
      "public, max-age=0, must-revalidate",
      null,
    ]);
    expect(page.headers.get("content-security-policy")).toContain("frame-ancestors 'self' https://portal.example.com");
    const script = await fetch(origin + /type="module" src="([^"]+)"/.exec(await page.text())[1]);
    expect(script.headers.get("cache-control")).toBe("public, max-age=31536000, immutable");

    const verdict = await site.run(["verify", origin]);
    expect([verdict.status, verdict.stdout]).toEqual([
      1,
      expect.stringMatching(/FAIL the spec: \S+\/v1\/openapi.json is OPEN/),
    ]);
  },
);

test("verify names the one file that a gate misses, and a 401 that is not ours", async () => {
  const { origin, close } = await serve(({ url }, response) => {
    const realm = url.includes("missing") ? "other" : "specsite";
    response.writeHead(url.endsWith(".js") ? 200 : 401, { "www-authenticate": `Basic realm="${realm}"` }).end();
  });
  onTestFinished(close);
  const { status, stdout } = await project().run(["verify", origin]);
  expect([status, stdout.match(/FAIL.*/g)]).toEqual([
    1,
    [expect.stringMatching(/a script.*OPEN/), expect.stringMatching(/a missing path.*not from specsite/)],
  ]);
});

test("preview serves nothing outside the published folder", async () => {
  const site = await build({ target: "cloudflare" });
  symlinkSync(site.path("api.json"), site.path("dist/site/link.json"));
  const { origin, close } = await RUNTIMES.preview.begin(site, {});
  onTestFinished(close);
  for (const path of [
    "/wrangler.jsonc",
    "/..%2fwrangler.jsonc",
    "/..%2f..%2fapi.json",
    "/link.json",
    "/_headers",
    "/%00",
  ]) {
    expect((await fetch(origin + path)).status, path).toBe(404);
  }
});

test("Vercel's gate is its first route, before any file is served", async () => {
  const { routes } = (await build({ target: "vercel", auth: "basic" })).json("dist/.vercel/output/config.json");
  expect(routes[0]).toEqual({ src: "/(.*)", middlewarePath: "_middleware", continue: true });
  const redirect = routes.find(({ status }) => status === 302);
  expect("/latest/tags/a/".replace(new RegExp(redirect.src), redirect.headers.Location)).toBe("/v1/tags/a/");
  expect(routes.slice(-2)).toMatchObject([{ handle: "filesystem" }, { status: 404, dest: "/404.html" }]);
});

test("a site beyond its host's limits gets a warning", () => {
  const problems = [];
  checkLimits(
    "cloudflare",
    new Map(Array.from({ length: 20_001 }, (_, n) => [`site/${n}`, n === 7 ? 27e6 : 1])),
    problems,
  );
  expect(problems.map(({ message }) => message)).toEqual([
    expect.stringContaining("20,001 files"),
    expect.stringContaining("site/7 is 27.0 MB"),
  ]);
  expect(problems[0].hint).toContain("set keep beside a git glob");
});

test.each([
  [["ana", "--stdin"], 1, "at least 16 characters"],
  [["a:b"], 2, "A user's name"],
  [["ana", "--expires", "2030-02-30"], 2, "must be a date"],
  [["ana", "--expires", "2030-01-01", "--target", "nginx"], 2, "no expiry dates"],
])("passwd refuses %j", async (args, status, words) => {
  expect(await project().run(["passwd", ...args], { input: "short" })).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringContaining(words),
  });
});
