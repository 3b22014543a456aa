import type { IncomingMessage, ServerResponse } from "node:http";
import { html } from "../../base/html.ts";
import { decodeLeniently } from "../../base/urls.ts";
import { lookUpContentType } from "../../deploy/content-type.ts";
import { findMoved } from "../../deploy/find-moved.ts";
import type { LiveSite } from "./live-site.ts";

/** Answers a request from the site in memory. Each page says which build it is from, and has any token for try-it. */
export function respond(
  request: IncomingMessage,
  response: ServerResponse,
  site: LiveSite,
  build: string,
  client: string,
): void {
  const { pathname, search } = new URL(`http://127.0.0.1${request.url}`);
  const token = process.env.SPECSITE_TOKEN;
  const tags = html`<meta name="specsite-build" content="${build}">${token && html`<meta name="specsite-token" content="${token}">`}`;
  const send = (status: number, name: string, content: string | Uint8Array) => {
    const body = name.endsWith(".html")
      ? content.toString().replace("<title>", () => `${tags.markup}<title>`)
      : content;
    response
      .writeHead(status, {
        "content-type": lookUpContentType(name),
        "cache-control": "no-cache",
      })
      .end(body);
  };

  const base = site.base();
  if (base === undefined) {
    const waiting = html`<!doctype html><html lang="en"><meta charset="utf-8"><title>specsite</title><link rel="icon" href="data:,">
      <script type="module" src="${client}"></script><p>The site will appear here once it builds.</p></html>`;
    send(200, "index.html", waiting.markup);
    return;
  }
  const path = decodeLeniently(pathname.slice(base.length));
  const name = path === "" || path.endsWith("/") ? `${path}index.html` : path;
  const file = site.file(name);
  const movedTo = findMoved(site.moved(), pathname, search);
  if (!pathname.startsWith(base)) response.writeHead(302, { location: base }).end();
  // Not 301, which the browser would remember after the config has changed.
  else if (movedTo) response.writeHead(302, { location: movedTo }).end();
  else if (file) send(200, name, file());
  else if (site.file(`${path}/index.html`)) response.writeHead(302, { location: `${pathname}/${search}` }).end();
  else send(404, "404.html", site.file("404.html")?.() ?? "");
}
