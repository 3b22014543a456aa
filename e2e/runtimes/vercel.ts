/** Runs a Vercel build on loopback: its middleware in edge-runtime, and its routes in a stand-in for Vercel's router. */
import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { lookup } from "mrmime";
import { serve } from "../support/file-host.ts";

const require = createRequire(import.meta.url);
const OUTPUT = "dist/.vercel/output";

function loadMiddleware(site, name, secret) {
  const code = site.read(`${OUTPUT}/functions/${name}.func/index.js`).replace("export default ", "");
  return new (require("edge-runtime").EdgeRuntime)({
    initialCode: `${code}; addEventListener("fetch", (event) => event.respondWith(middleware(event.request)));`,
    extend: (context) => Object.assign(context, { process: { env: { SPECSITE_USERS: secret } } }),
  });
}

function findStatic(site, path) {
  return [path, `${path}/index.html`]
    .map((name) => site.path(OUTPUT, "static", decodeURIComponent(name)))
    .find((name) => statSync(name, { throwIfNoEntry: false })?.isFile());
}

/** The middleware's headers win over those of the routes, which is the worse case for caching. */
export function startVercel(site, { secret }) {
  const { routes } = site.json(`${OUTPUT}/config.json`);
  const name = routes.find(({ middlewarePath }) => middlewarePath)?.middlewarePath;
  const middleware = name && loadMiddleware(site, name, secret);
  return serve(async ({ url, method, headers: { authorization = "" } }, response) => {
    const address = new URL(`http://127.0.0.1${url}`);
    const headers = new Headers();
    let fromMiddleware = {};
    const send = (status, body) =>
      response.writeHead(status, { ...Object.fromEntries(headers), ...fromMiddleware }).end(body);
    for (const route of routes) {
      const file = route.handle === "filesystem" && findStatic(site, address.pathname);
      if (file && !headers.has("content-type")) headers.set("content-type", lookup(file) ?? "application/octet-stream");
      if (file) return send(200, readFileSync(file));
      const match = route.src && new RegExp(route.src, route.caseSensitive ? "" : "i").exec(address.pathname);
      if (!match) continue;
      if (route.middlewarePath) {
        const answer = await middleware.dispatchFetch(address.href, { method, headers: { authorization } });
        fromMiddleware = Object.fromEntries(answer.headers);
        if (!answer.headers.has("x-middleware-next")) return send(answer.status, await answer.text());
      }
      for (const [header, value] of Object.entries(route.headers ?? {}))
        headers.set(
          header,
          value.replace(/\$(\d)/g, (_, group) => match[group]),
        );
      if (headers.has("location"))
        headers.set("location", headers.get("location").replace(/#|$/, `${address.search}$&`));
      if (!route.continue) return send(route.status, route.dest && readFileSync(findStatic(site, route.dest)));
    }
  });
}
