import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { lookup } from "mrmime";
import { isInside } from "../inside.ts";
import { fail } from "../problem.ts";
import { decodeLeniently } from "../spec/pointer.ts";
import { listen } from "./listen.ts";

/** Serves a built site on loopback, under the base path that it was built for. */
export async function startPreview(folder: string, port: number | undefined): Promise<{ url: string; close(): void }> {
  if (!existsSync(join(folder, "index.html")))
    fail("not-found", "There is no built site here.", { file: folder, hint: "Run specsite build first." });
  const base = /"base":"([^"]*)"/.exec(readFileSync(join(folder, "index.html"), "utf8"))?.[1] ?? "/";
  const server = createServer((request, response) => {
    const { pathname, search } = new URL(`http://127.0.0.1${request.url}`);
    const path = join(
      folder,
      decodeLeniently(pathname.slice(base.length)).replaceAll("\0", ""),
      pathname.endsWith("/") ? "index.html" : "",
    );
    const found = pathname.startsWith(base) && existsSync(path) && isInside(realpathSync(folder), realpathSync(path));
    if (pathname === "/" && base !== "/") return void response.writeHead(302, { location: base }).end();
    if (found && statSync(path).isDirectory())
      return void response.writeHead(301, { location: `${pathname.replace(/^\/+/, "/")}/${search}` }).end();
    const file = found ? path : join(folder, "404.html");
    response
      .writeHead(found ? 200 : 404, { "content-type": lookup(file) ?? "application/octet-stream" })
      .end(readFileSync(file));
  });
  return { url: (await listen(server, port, 4173)) + base, close: () => server.close().closeAllConnections() };
}
