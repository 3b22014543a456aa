/** Runs a built folder's own files in its host's runtime, on loopback. Each starter gives an origin and a `close`. */
import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { chmodSync, cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir, userInfo } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { fileHost, serve } from "../support/file-host.ts";
import { NGINX_APP, writeApacheApp } from "../support/laravel-servers.ts";
import { start } from "../support/project.ts";
import { startVercel } from "./vercel.ts";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const require = createRequire(import.meta.url);
const onPath = (name) =>
  [...process.env.PATH.split(delimiter), "/usr/sbin"].map((folder) => join(folder, name)).find(existsSync);
const fromNpm = (name) => existsSync(here(`node_modules/${name}`));

Object.assign(process.env, { WRANGLER_SEND_METRICS: "false", WRANGLER_WRITE_LOGS: "false", DENO_NO_UPDATE_CHECK: "1" });

export async function freePort() {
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
    const { CustomHeadersConfig, SecurityHeadersConfig: security } =
      Resources[uri.includes("/_specsite/") ? "AssetHeaders" : "PageHeaders"].Properties.ResponseHeadersPolicyConfig;
    const answer = await next(result.uri);
    // deploy.sh stores a Cache-Control with each asset, which stands unless the policy overrides it.
    const isStored = answer.ok && uri.includes("/_specsite/");
    const stored = isStored ? { "Cache-Control": /--cache-control '(.*)'/.exec(site.read("dist/deploy.sh"))[1] } : {};
    return relay(response, answer, {
      "Content-Security-Policy": security.ContentSecurityPolicy.ContentSecurityPolicy,
      "Referrer-Policy": security.ReferrerPolicy.ReferrerPolicy,
      ...(security.ContentTypeOptions && { "X-Content-Type-Options": "nosniff" }),
      ...Object.fromEntries(
        CustomHeadersConfig.Items.map(({ Header, Value, Override }) => [
          Header,
          (!Override && stored[Header]) || Value,
        ]),
      ),
    });
  });
}

/** Runs nginx with `blocks(port)` as its server blocks, one of which must answer plain HTTP on that port. */
export async function startNginx(site, blocks) {
  const port = await freePort();
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
    .map((name) => `${name}_temp_path ${site.path("nginx-tmp")};`)
    .join("");
  site.write({
    "nginx.conf": `daemon off; user ${userInfo().username} ${execFileSync("id", ["-gn"])}; pid ${site.path(`nginx-${port}.pid`)}; error_log ${site.path("nginx.log")}; events {} http { types { text/html html; text/css css; text/javascript js; application/json json; } access_log off; ${temporary} ${blocks(port)} }`,
  });
  return startProcess(onPath("nginx"), ["-e", site.path("nginx.log"), "-c", site.path("nginx.conf")], port);
}

function writeUsers(site, lines) {
  const file = site.path(`htpasswd-${randomUUID()}`);
  if (lines !== undefined) writeFileSync(file, lines);
  return file;
}

/** An emitted nginx file, in which only the paths that config has keys for are changed. */
const readNginxFile = (site, name, htpasswd) =>
  site
    .read(`dist/${name}`)
    .replaceAll("/srv/specsite", site.path("dist/site"))
    .replaceAll("/etc/nginx/specsite.htpasswd", writeUsers(site, htpasswd));

const nginx = (site, { htpasswd }) =>
  startNginx(site, (port) =>
    readNginxFile(site, "specsite.conf", htpasswd).replace("listen 80;", `listen 127.0.0.1:${port};`),
  );

/** Includes the locations in a server block, which is an app's if the site has a base path. */
const nginxInApp = (site, { htpasswd }) =>
  startNginx(
    site,
    (port) =>
      `server { listen 127.0.0.1:${port}; ${site.json("dist/specsite-deploy.json").base === "/" ? "" : NGINX_APP} ${readNginxFile(site, "specsite-locations.conf", htpasswd)} }`,
  );

const APACHE_MODULES =
  "mpm_event access_compat auth_basic authn_core authn_file authz_core authz_host authz_user autoindex cgid deflate dir expires filter headers mime negotiation rewrite";

/** A folder that Apache can read. Started as root, it runs as another user, who cannot enter the tests' own folder. */
export function makeServerFolder() {
  const folder = mkdtempSync(join(tmpdir(), "specsite-apache-"));
  chmodSync(folder, 0o755);
  return folder;
}

/** Runs Apache on `folder/public`. A `.php` file is run as a CGI script, which stands in for PHP. */
export async function startApache(folder, { allowOverride = "All", without = "" } = {}) {
  const port = await freePort();
  const modules = APACHE_MODULES.split(" ").filter((name) => name !== without);
  const file = join(folder, `apache-${port}.conf`);
  writeFileSync(
    file,
    `${modules.map((name) => `LoadModule ${name}_module /usr/lib/apache2/modules/mod_${name}.so`).join("\n")}
    ServerName 127.0.0.1
    Listen 127.0.0.1:${port}
    User nobody
    Group nogroup
    DefaultRuntimeDir ${folder}
    PidFile ${file}.pid
    ErrorLog ${folder}/error.log
    TypesConfig /dev/null
    AddType text/html .html
    DocumentRoot ${folder}/public
    DirectoryIndex index.php index.html
    <Directory ${folder}/public>
      Options Indexes FollowSymLinks MultiViews ExecCGI
      AllowOverride ${allowOverride}
    </Directory>
    <FilesMatch "^\\.ht">
      Require all denied
    </FilesMatch>
    <FilesMatch "\\.php$">
      SetHandler cgi-script
    </FilesMatch>`,
  );
  return startProcess(onPath("apache2"), ["-f", file, "-DFOREGROUND"], port);
}

/** Copies the site into a web root, which is an app's if the site has a base path. */
async function apache(site, { bcrypt }, options) {
  const folder = makeServerFolder();
  const { base } = site.json("dist/specsite-deploy.json");
  cpSync(site.path("dist/site"), join(folder, "public"), { recursive: true });
  if (base !== "/") writeApacheApp(join(folder, "public"));
  if (bcrypt !== undefined) writeFileSync(join(folder, "users"), bcrypt);
  const htaccess = join(folder, "public", decodeURIComponent(base), ".htaccess");
  writeFileSync(htaccess, readFileSync(htaccess, "utf8").replace("/etc/apache2/specsite.htpasswd", `${folder}/users`));
  const { origin, close } = await startApache(folder, options);
  return { origin, folder, close: () => [close(), rmSync(folder, { recursive: true, force: true, maxRetries: 5 })] };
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
  "edge-runtime": runtime("vercel", startVercel, fromNpm("edge-runtime")),
  njs: runtime("cloudfront", njs, onPath("njs")),
  nginx: runtime("nginx", nginx, onPath("nginx")),
  "nginx in an app": runtime("nginx", nginxInApp, onPath("nginx")),
  apache: runtime("apache", apache, existsSync("/usr/lib/apache2/modules")),
  preview: runtime("netlify", preview, true),
};
