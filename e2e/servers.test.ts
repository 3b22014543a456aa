/** nginx and Apache beside an app: redirects, what keeps the gate shut, and deploying more than once. */
import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:https";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { freePort, makeServerFolder, RUNTIMES, startApache, startNginx } from "./runtimes/start.ts";
import { APP_SCRIPT, NGINX_APP, writeApacheApp } from "./support/laravel-servers.ts";
import { project, spec } from "./support/project.ts";

const PASSWORD = "a-password-for-tests";
const makeLine = async (target) =>
  `${JSON.parse((await project().run(["passwd", "ana", "--stdin", "--json", "--target", target], { input: PASSWORD })).stdout).entry}\n`;
const users = { htpasswd: await makeLine("nginx"), bcrypt: await makeLine("apache") };
const login = { authorization: `Basic ${btoa(`ana:${PASSWORD}`)}` };
const ask = (url, headers = login) => fetch(url, { headers, redirect: "manual" });

async function build(site, config, title = "Pets") {
  site.write({
    "api.json": spec({ info: { title, version: "v1" } }),
    "specsite.config.json": { versions: [{ spec: "api.json" }], ...config },
  });
  const result = await site.run(["build"]);
  expect(result.status, result.stderr).toBe(0);
  return result.stdout;
}

describe.each([
  ["nginx in an app", "/api%20d%C3%B6cs/"],
  ["nginx", "/"],
  ["apache", "/api%20d%C3%B6cs/"],
  ["apache", "/"],
])("%s at %s", (name, base) => {
  const { target, begin, skip } = RUNTIMES[name];
  const it = test.skipIf(skip);
  const site = project();
  const server = {};
  beforeAll(async () => {
    if (skip) return;
    await build(site, {
      url: `https://example.com${base}`,
      deploy: { target, auth: "basic" },
      redirects: {
        "/old/": "/v1/",
        "/größe (a+b)": "/v1/#top",
        "/away/": "https://example.org/a%20b?from=docs#end",
        "/price/": "https://example.org/$uri",
      },
    });
    site.write({ [`dist/site${decodeURIComponent(base)}example.php`]: APP_SCRIPT });
    Object.assign(server, await begin(site, users));
  });
  afterAll(() => server.close?.());

  it.each([
    ["old", 301, `${base}v1/`],
    ["old/?ui=swagger&q=a%20b", 301, `${base}v1/?ui=swagger&q=a%20b`],
    ["größe (a+b)/", 301, `${base}v1/#top`],
    ["größe (a+b)?ui=swagger", 301, `${base}v1/?ui=swagger#top`],
    ["away", 301, "https://example.org/a%20b?from=docs#end"],
    ["away/?q=%26", 301, "https://example.org/a%20b?from=docs&q=%26#end"],
    ["latest?q=a%20b", 302, `${base}v1/?q=a%20b`],
    ["latest/a%20b/", 302, `${base}v1/a%20b/`],
  ])("%s redirects, behind the gate", async (path, status, to) => {
    const url = server.origin + base + path;
    const { status: given, headers } = await ask(url);
    // Apache writes a percent-encoded byte in lower case.
    const location = headers.get("location")?.replace(/%\w\w/g, (byte) => byte.toUpperCase());
    expect([given, location?.replace(server.origin, "")]).toEqual([status, to]);
    expect(headers.get("cache-control")).toBe("private, no-cache");
    expect((await ask(url, {})).status).toBe(401);
  });

  it("a move that the config cannot hold is left to its page", async () => {
    expect(await (await ask(`${server.origin}${base}price/`)).text()).toContain("https://example.org/$uri");
  });

  it.each(["_specsite/gone.js", "_specsite/", "missing.php", "v1/operations/", "v1/openapi", "old/below/"])(
    "%s gets the site's 404 page, which is not kept",
    async (path) => {
      const response = await ask(server.origin + base + path);
      expect([response.status, response.headers.get("cache-control")]).toEqual([404, "private, no-cache"]);
      expect(await response.text()).toContain("Page not found");
    },
  );

  it("a PHP file is not run, and an unchanged page is not sent again", async () => {
    expect(await (await ask(`${server.origin}${base}example.php`)).text()).toBe(APP_SCRIPT);
    const url = `${server.origin}${base}v1/`;
    const { headers } = await ask(url);
    expect(headers.get("content-encoding")).toBe("gzip");
    expect((await ask(url, { ...login, "if-none-match": headers.get("etag") })).status).toBe(304);
  });

  it.runIf(name === "apache")("a reader cannot fetch .htaccess", async () => {
    expect((await ask(`${server.origin}${base}.htaccess`)).status).toBeOneOf([401, 403]);
  });

  it.runIf(base !== "/")("the app keeps every other address", async () => {
    for (const path of ["/orders/7", `${base.slice(0, -1)}-old`, "/404.html"])
      expect(await (await ask(server.origin + path, {})).text()).toBe("The app");
  });

  it
    .runIf(name === "apache")
    .each([
      ...["auth_basic", "authn_core", "authn_file", "authz_user", "headers", "rewrite"].map((without) => ({ without })),
      ...["FileInfo Options Indexes", "AuthConfig"].map((allowOverride) => ({ allowOverride })),
    ])("Apache with %j stays closed", async (options) => {
    const { origin, close } = await begin(site, users, options);
    onTestFinished(close);
    const response = await ask(`${origin}${base}v1/openapi.json`, {});
    expect([401, 500]).toContain(response.status);
  });
});

/** Runs a command as the build prints it, with an `ssh` that runs its command on this machine. */
function runStep(site, command, folder = "dist") {
  site.write({ "bin/ssh": '#!/bin/sh\nshift\nexec sh -c "$*"\n' });
  chmodSync(site.path("bin/ssh"), 0o755);
  const env = { PATH: `${site.path("bin")}:${process.env.PATH}` };
  return spawnSync("sh", ["-c", command], { cwd: site.path(folder), env, encoding: "utf8" });
}

const lacksRsync = spawnSync("rsync", ["--version"]).error !== undefined && !process.env.REQUIRE_RUNTIMES;

describe.skipIf(lacksRsync)("upload.sh", () => {
  test.each([
    ["the app's public folder", "/app/public", "/"],
    ["the app's own folder", "", "/app/"],
  ])("refuses %s", async (_, root, base) => {
    const site = project({ "www/app/public/index.php": "app", "www/app/artisan": "app" });
    const nginx = { root: site.path("www") + root };
    await build(site, { url: `https://example.com${base}`, deploy: { target: "nginx", nginx } });
    expect(runStep(site, "sh upload.sh SERVER")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("not a specsite site"),
    });
    expect(site.files("www")).toEqual({ "app/public/index.php": "app", "app/artisan": "app" });
  });

  test("refuses to delete a site that is nested in its own", async () => {
    const before = { "_specsite/a.js": "ours", "partner/_specsite/a.js": "theirs" };
    const site = project(Object.fromEntries(Object.entries(before).map(([path, text]) => [`www/${path}`, text])));
    await build(site, { deploy: { target: "nginx", nginx: { root: site.path("www") } } });
    expect(runStep(site, "sh upload.sh SERVER")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("holds another site in ./partner"),
    });
    expect(site.files("www")).toEqual(before);
  });

  test.skipIf(RUNTIMES.nginx.skip)("two nginx deploys and a rollback keep TLS and the app", async () => {
    const site = project({ "www/index.php": "app", users: users.htpasswd });
    const [key, certificate, included] = ["key.pem", "certificate.pem", "docs.conf"].map((name) => site.path(name));
    const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=docs -addext subjectAltName=IP:127.0.0.1";
    execFileSync("openssl", [...request.split(" "), "-keyout", key, "-out", certificate], { stdio: "ignore" });
    const nginx = { root: site.path("www"), htpasswd: site.path("users") };
    const config = { url: "https://example.com/my docs/", deploy: { target: "nginx", auth: "basic", nginx } };

    async function deploy(folder) {
      cpSync(site.path(folder, "specsite-locations.conf"), included);
      const tls = await freePort();
      const { close } = await startNginx(
        site,
        (port) => `server { listen 127.0.0.1:${port}; listen 127.0.0.1:${tls} ssl; ${NGINX_APP}
          ssl_certificate ${certificate}; ssl_certificate_key ${key}; include ${included}; }`,
      );
      onTestFinished(close);
      expect(runStep(site, "sh upload.sh SERVER", folder)).toMatchObject({ status: 0, stderr: "" });
      expect(site.files("www/my docs")).toEqual(site.files(`${folder}/site/my docs`));
      expect(readdirSync(site.path("www")).sort()).toEqual(["index.php", "my docs"]);
      const url = `https://127.0.0.1:${tls}/my%20docs/v1/openapi.json`;
      const response = await new Promise((resolve, reject) =>
        get(url, { ca: readFileSync(certificate), headers: login, agent: false }, resolve).on("error", reject),
      );
      return JSON.parse(Buffer.concat(await response.toArray())).info.title;
    }

    await build(site, config, "Pets A");
    cpSync(site.path("dist"), site.path("first"), { recursive: true });
    expect(await deploy("dist")).toBe("Pets A");
    await build(site, config, "Pets B");
    site.write({ "dist/site/my docs/only-second.txt": "B" });
    expect(await deploy("dist")).toBe("Pets B");
    expect(await deploy("first")).toBe("Pets A");
  });

  test.skipIf(RUNTIMES.apache.skip)("no page goes to an Apache that ignores .htaccess", async () => {
    const [site, folder] = [project(), makeServerFolder()];
    onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
    const apache = { root: join(folder, "public"), htpasswd: join(folder, "users") };
    mkdirSync(apache.root);
    writeApacheApp(apache.root);
    writeFileSync(apache.htpasswd, users.bcrypt);
    await build(site, { url: "https://example.com/docs/", deploy: { target: "apache", auth: "basic", apache } });
    const [ignoring, obeying] = [await startApache(folder, { allowOverride: "None" }), await startApache(folder)];
    for (const { close } of [ignoring, obeying]) onTestFinished(close);

    expect(runStep(site, `sh upload.sh SERVER ${ignoring.origin}/docs/`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("no page was uploaded"),
    });
    expect(existsSync(join(apache.root, "docs/v1"))).toBe(false);
    expect(runStep(site, `sh upload.sh SERVER ${obeying.origin}/docs`)).toMatchObject({ status: 0, stderr: "" });
    expect((await ask(`${obeying.origin}/docs/v1/`)).status).toBe(200);
    expect(readdirSync(apache.root).sort()).toEqual([".htaccess", "docs", "index.php"]);
  });
});

test("Apache's password file cannot be in the web root", async () => {
  const apache = { root: "/home/shop/public", htpasswd: "/home/shop/private/../public/users" };
  const site = project({ "api.json": spec(), "specsite.config.json": { deploy: { apache } } });
  expect(await site.run(["build", "api.json", "--config", "specsite.config.json"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("must be outside deploy.apache.root"),
  });
});

test("passwd refuses a password whose end Apache would ignore", async () => {
  expect(
    await project().run(["passwd", "ana", "--stdin", "--target", "apache"], { input: PASSWORD.repeat(4) }),
  ).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("72 bytes"),
  });
});
