/** Serves a built folder on loopback as its host would. */
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { createServer, type IncomingMessage } from "node:http";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { isInside } from "../base/paths.ts";
import { fail } from "../base/problem.ts";
import { decodeLeniently } from "../base/urls.ts";
import { lookUpContentType } from "./content-type.ts";
import { assetsPath, cacheRules, DEPLOYMENT_FILE, type Deployment, FEED_TYPE } from "./deployment.ts";
import { findMoved } from "./find-moved.ts";
import { guard } from "./gate.ts";
import { listen } from "./listen.ts";

/** Files that a host reads as settings and never serves: `_headers`, `_redirects` and dotfiles. */
const UNSERVED = /(?:^|\/)(?:_headers|_redirects|\.(?!well-known\/).*)$/;

/** What a folder asks of its host. It is read for each request, so a new build that adds a gate has it at once. */
function deploymentIn(folder: string): Deployment {
  if (existsSync(join(folder, DEPLOYMENT_FILE))) return JSON.parse(readFileSync(join(folder, DEPLOYMENT_FILE), "utf8"));
  if (!existsSync(join(folder, "index.html")))
    fail("not-found", "There is no built site here.", { file: folder, hint: "Run specsite build first." });
  const base =
    /data-specsite="page">.*?"base":"([^"]*)"/.exec(readFileSync(join(folder, "index.html"), "utf8"))?.[1] ?? "/";
  return { target: "static", root: "", base, auth: false, headers: {}, redirects: [], moved: [], versions: [] };
}

/** The real path of a file or folder of the site, unless it is absent or a link leads outside. */
function find(site: string, path: string): string | undefined {
  try {
    const real = realpathSync(join(site, path));
    return !UNSERVED.test(path) && isInside(realpathSync(site), real) ? real : undefined;
  } catch {
    return undefined;
  }
}

function answer(request: IncomingMessage, folder: string, deployment: Deployment): Response {
  const { base, root, redirects } = deployment;
  const { pathname, search } = new URL(`http://127.0.0.1${request.url}`);
  const cache = cacheRules(deployment);
  const headers = new Headers({ ...deployment.headers, "cache-control": cache.other });
  const respond = (status: number, more: Record<string, string>, body?: Buffer) => {
    for (const [name, value] of Object.entries(more)) headers.set(name, value);
    return new Response(body && new Uint8Array(body), { status, headers });
  };

  if (request.method !== "GET" && request.method !== "HEAD") return respond(405, { allow: "GET, HEAD" });
  // A folder that an earlier release built has no `moved`.
  const movedTo = findMoved(deployment.moved ?? [], pathname, search);
  if (movedTo) return respond(301, { location: movedTo });
  const rule = redirects.find(({ from }) => `${pathname}/`.startsWith(from));
  if (rule) return respond(302, { location: rule.to + pathname.slice(rule.from.length) + search });
  if (base !== "/" && (pathname === "/" || `${pathname}/` === base)) return respond(302, { location: base + search });

  const site = join(folder, root && root + decodeLeniently(base));
  const path = decodeLeniently(pathname.slice(base.length)) + (pathname.endsWith("/") ? "index.html" : "");
  const found = pathname.startsWith(base) ? find(site, path) : undefined;
  if (found && statSync(found).isDirectory())
    return respond(301, { location: `${pathname.replace(/^\/+/, "/")}/${search}` });
  const file = found ?? find(site, "404.html");
  if (!file) return respond(404, {});

  const { size, mtimeMs } = statSync(file);
  const [etag, type] = [
    `W/"${size}-${mtimeMs}"`,
    found && deployment.feeds?.includes(pathname) ? FEED_TYPE : lookUpContentType(file),
  ];
  if (found && pathname.startsWith(assetsPath(deployment))) headers.set("cache-control", cache.immutable);
  if (found && request.headers["if-none-match"] === etag) return respond(304, { etag });
  const compress = /text|json|yaml|xml/.test(type) && /\bgzip\b/.test(request.headers["accept-encoding"] ?? "");
  const body = compress ? gzipSync(readFileSync(file), { level: 3 }) : readFileSync(file);
  return respond(
    found ? 200 : 404,
    { etag, vary: "accept-encoding", "content-type": type, ...(compress && { "content-encoding": "gzip" }) },
    body,
  );
}

/** Starts the server. A gated site takes its entries from `secret`. */
export async function startPreview(folder: string, port: number | undefined, secret?: string) {
  const first = deploymentIn(folder);
  const server = createServer(async (request, response) => {
    try {
      const deployment = deploymentIn(folder);
      const next = async () => answer(request, folder, deployment);
      const login = new Request(`http://127.0.0.1${request.url}`, {
        headers: { authorization: request.headers.authorization ?? "" },
      });
      const result = await (deployment.auth ? guard(login, secret, next) : next());
      response
        .writeHead(result.status, Object.fromEntries(result.headers))
        .end(Buffer.from(await result.arrayBuffer()));
    } catch {
      response.writeHead(500, { "cache-control": "no-store" }).end();
    }
  });
  return {
    url: (await listen(server, port, 4173)) + first.base,
    deployment: first,
    close: () => server.close().closeAllConnections(),
  };
}
