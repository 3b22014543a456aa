/** Runs a built folder's own files in its host's runtime, on loopback. Each starter gives an origin and a `close`. */
import { execFileSync, spawn } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { fileHost, serve } from "../support/file-host.ts";
import { start } from "../support/project.ts";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const require = createRequire(import.meta.url);
const onPath = (name) =>
  [...process.env.PATH.split(delimiter), "/usr/sbin"].map((folder) => join(folder, name)).find(existsSync);
const fromNpm = (name) => existsSync(here(`node_modules/${name}`));

Object.assign(process.env, { WRANGLER_SEND_METRICS: "false", WRANGLER_WRITE_LOGS: "false", DENO_NO_UPDATE_CHECK: "1" });

async function freePort() {
  const { origin, close } = await serve(() => {});
  close();
  return new URL(origin).port;
}

async function startProcess(command, args, port, env = {}) {
  const child = spawn(command, args, {
    env: { ...process.env, ...env },
    stdio: ["ignore", "ignore", "inherit"],
    detached: true,
  });
  const origin = `http://127.0.0.1:${port}`;
  for (let tries = 0; !(await fetch(origin).catch(() => false)); tries++) {
    if (tries > 300 || child.exitCode !== null) throw new Error(`${command} did not start.`);
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  return { origin, close: () => process.kill(-child.pid) };
}

async function relay(response, answer, more = {}) {
  const { connection: _a, "transfer-encoding": _b, ...headers } = Object.fromEntries(answer.headers);
  response.writeHead(answer.status, { ...headers, ...more }).end(Buffer.from(await answer.arrayBuffer()));
}

/** Stands in for the part of a host that is not public: `decide` runs the function, and may pass a path on to the files. */
async function behind(folder, decide) {
  const files = await fileHost(folder);
  const front = await serve((request, response) => decide(request, response, (path) => fetch(files.origin + path)));
  return { origin: front.origin, close: () => [front, files].map((server) => server.close()) };
}

async function workerd(site, { secret }) {
  const { workerOptions, main } = require("wrangler").unstable_getMiniflareWorkerOptions(
    site.path("dist/wrangler.jsonc"),
  );
  const script = main ? { scriptPath: main, modulesRoot: site.root } : { script: "export default {}" };
  const bindings = secret === undefined ? {} : { SPECSITE_USERS: secret };
  const runtime = new (require("miniflare").Miniflare)({
    ...workerOptions,
    ...script,
    modules: true,
    bindings,
    cf: false,
    host: "127.0.0.1",
    port: 0,
  });
  return { origin: (await runtime.ready).origin, close: () => runtime.dispose() };
}

async function deno(site, { secret }) {
  const [files, port] = [await fileHost(site.path("dist/site")), await freePort()];
  site.write({
    "deno-host.js": `import gate, { config } from "./dist/netlify/edge-functions/gate.js";
      if (config.path !== "/*" || config.onError !== "fail") throw new Error("The gate would not cover every path.");
      globalThis.Netlify = { env: { get: (name) => Deno.env.get(name) } };
      Deno.serve({ hostname: "127.0.0.1", port: ${port}, onListen() {} }, (request) =>
        gate(request, { next: () => fetch("${files.origin}" + new URL(request.url).pathname) }));`,
  });
  const args = [
    "run",
    "--no-remote",
    "--no-config",
    "--allow-net=127.0.0.1",
    "--allow-env=SPECSITE_USERS",
    site.path("deno-host.js"),
  ];
  const server = await startProcess(here("node_modules/.bin/deno"), args, port, {
    SPECSITE_USERS: secret,
    DENO_DIR: site.path("deno"),
  });
  return { origin: server.origin, close: () => [server, files].map(({ close }) => close()) };
}

function edgeRuntime(site, { secret }) {
  const code = site.read("dist/.vercel/output/functions/_middleware.func/index.js").replace("export default ", "");
  const runtime = new (require("edge-runtime").EdgeRuntime)({
    initialCode: `${code}; addEventListener("fetch", (event) => event.respondWith(middleware(event.request)));`,
    extend: (context) => Object.assign(context, { process: { env: { SPECSITE_USERS: secret } } }),
  });
  return behind(
    site.path("dist/.vercel/output/static"),
    async ({ url, method, headers: { authorization = "" } }, response, next) => {
      const answer = await runtime.dispatchFetch(`http://127.0.0.1${url}`, { method, headers: { authorization } });
      if (answer.headers.has("x-middleware-next"))
        await relay(response, await next(url), Object.fromEntries(answer.headers));
      else await relay(response, answer);
    },
  );
}

function njs(site, { secret }) {
  const { Resources } = site.json("dist/template.json");
  const store = secret === undefined ? "throw new Error('No such key')" : `return ${JSON.stringify(secret)}`;
  site.write({
    "njs/cloudfront": `export default { kvs: function () { return { get: async function () { ${store}; } }; } };`,
  });
  return behind(site.path("dist/site"), async ({ url, method, headers }, response, next) => {
    const [uri, query] = url.split("?");
    const wrapped = (entries) => Object.fromEntries(entries.map(([name, value]) => [name, { value }]));
    const request = {
      method,
      uri,
      headers: wrapped(Object.entries(headers)),
      querystring: wrapped([...new URLSearchParams(query)]),
    };
    const call = `Promise.resolve(handler(${JSON.stringify({ request })})).then(function (result) { console.log(JSON.stringify(result)); });`;
    writeFileSync(site.path("njs/run.js"), Resources.Function.Properties.FunctionCode + call);
    const result = JSON.parse(execFileSync(onPath("njs"), ["-p", site.path("njs"), site.path("njs/run.js")]));
    if (result.statusCode)
      return response
        .writeHead(
          result.statusCode,
          Object.fromEntries(Object.entries(result.headers).map(([name, { value }]) => [name, value])),
        )
        .end(result.body);
    const { Items } =
      Resources[uri.includes("/_specsite/") ? "AssetHeaders" : "PageHeaders"].Properties.ResponseHeadersPolicyConfig
        .CustomHeadersConfig;
    return relay(
      response,
      await next(result.uri),
      Object.fromEntries(Items.map(({ Header, Value }) => [Header, Value])),
    );
  });
}

async function nginx(site, { htpasswd }) {
  const port = await freePort();
  const users = site.path(`htpasswd-${port}`);
  if (htpasswd !== undefined) writeFileSync(users, htpasswd);
  // Only the three settings that config has keys for are changed.
  const block = readFileSync(site.path("dist/specsite.conf"), "utf8")
    .replace("listen 80;", `listen 127.0.0.1:${port};`)
    .replace("/srv/specsite", site.path("dist/site"))
    .replace("/etc/nginx/specsite.htpasswd", users);
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
    .map((name) => `${name}_temp_path ${site.path("nginx-tmp")};`)
    .join("");
  site.write({
    "nginx.conf": `daemon off; master_process off; pid ${site.path("nginx.pid")}; events {} http { types { text/html html; text/css css; text/javascript js; application/json json; } access_log off; ${temporary} ${block} }`,
  });
  return startProcess(onPath("nginx"), ["-e", site.path("nginx.log"), "-c", site.path("nginx.conf")], port);
}

async function preview(site, { secret }) {
  const server = start(["preview", "--port", "0"], { cwd: site.root, env: { SPECSITE_USERS: secret } });
  return { origin: (await server.until(/http:\/\/127\.0\.0\.1:\d+/))[0], close: () => server.child.kill() };
}

const runtime = (target, begin, isInstalled) => ({
  target,
  begin,
  skip: !isInstalled && !process.env.REQUIRE_RUNTIMES,
});

/** A runtime that is not installed is skipped, unless REQUIRE_RUNTIMES is set. */
export const RUNTIMES = {
  workerd: runtime("cloudflare", workerd, fromNpm("miniflare")),
  deno: runtime("netlify", deno, fromNpm("deno")),
  "edge-runtime": runtime("vercel", edgeRuntime, fromNpm("edge-runtime")),
  njs: runtime("cloudfront", njs, onPath("njs")),
  nginx: runtime("nginx", nginx, onPath("nginx")),
  preview: runtime("netlify", preview, true),
};
