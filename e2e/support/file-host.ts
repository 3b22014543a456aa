import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { lookup } from "mrmime";

/** Starts a server on a free loopback port. */
export async function serve(handler) {
  const server = createServer(handler);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}

/** The plainest file host: index.html for folders, and no rewrites, redirects or 404 page. */
export async function fileHost(folder, base = "/") {
  const host = await serve((request, response) => {
    const path = decodeURIComponent(request.url.split("?")[0]).replace(/\/$/, "/index.html");
    try {
      if (!path.startsWith(base)) throw new Error("Outside the base path.");
      const body = readFileSync(join(folder, path.slice(base.length)));
      response.writeHead(200, { "content-type": lookup(path) ?? "application/octet-stream" }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  return { ...host, url: host.origin + base };
}
