/** The development server. Vite gives it its file watcher, its socket to the browser and its check of the Host header. */
import { mkdtempSync, rmSync } from "node:fs";
import { createServer as createHttpServer } from "node:http";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createServer, normalizePath } from "vite";
import type { DevState } from "../../../site/data/page.ts";
import { inPackage } from "../../base/package-root.ts";
import { errorMessage, type Problem } from "../../base/problem.ts";
import type { ProjectOptions } from "../../config/resolve.ts";
import { listen } from "../../deploy/listen.ts";
import { createLiveSite } from "./live-site.ts";
import { respond } from "./respond.ts";
import { createWatcher } from "./watch.ts";

const VITE_BASE = "/__specsite/";
/** Editors and scanners write a file in several steps. */
const SETTLE_MS = 120;

export interface DevOptions extends ProjectOptions {
  port: number | undefined;
  /** Told of each build's problems. Gives the errors as text for the browser. */
  onBuilt(problems: Problem[], milliseconds: number): string[];
}

/** Serves a project on loopback, and keeps the browser up to date with its files. */
export async function startDev({ port, onBuilt, ...options }: DevOptions): Promise<string> {
  const http = createHttpServer();
  const origin = await listen(http, port, 5173);
  // An empty root, so that Vite neither serves the project's files nor watches its vendor folder.
  const root = mkdtempSync(join(tmpdir(), "specsite-dev-"));
  process.once("exit", () => rmSync(root, { recursive: true, force: true }));
  const vite = await createServer({
    configFile: false,
    envDir: false,
    publicDir: false,
    logLevel: "silent",
    appType: "custom",
    root,
    base: VITE_BASE,
    optimizeDeps: { noDiscovery: true },
    server: {
      middlewareMode: true,
      cors: false,
      ws: { server: http },
      fs: { allow: [inPackage("lib/site")] },
      watch: { ignored: ["**/vendor/**"] },
    },
  });

  const cwd = resolve(options.cwd ?? ".");
  const config = typeof options.config === "string" ? resolve(cwd, options.config) : options.config;
  const client = `${VITE_BASE}@fs/${encodeURI(normalizePath(inPackage("lib/site/dev-client.js")).replace(/^\//, ""))}`;
  const state: DevState = { build: "none", errors: [] };
  const changes = new Map<string, boolean>();
  let timer: NodeJS.Timeout | undefined;
  const watch = createWatcher(vite, (file, cameOrWent) => {
    changes.set(file, changes.get(file) || cameOrWent);
    clearTimeout(timer);
    timer = setTimeout(() => {
      building = building.then(() => (changes.size > 0 ? rebuild() : undefined));
    }, SETTLE_MS);
  });
  const site = createLiveSite({ ...options, config, cwd }, [client], watch);

  const rebuild = async () => {
    const started = performance.now();
    for (const [file, cameOrWent] of changes) {
      changes.delete(file);
      await site.changed(file, cameOrWent);
    }
    state.errors = onBuilt(await site.build(), performance.now() - started);
    if (state.errors.length === 0) state.build = String(Date.now());
    vite.ws.send("specsite:state", state);
  };

  let building = rebuild();
  vite.ws.on("specsite:hello", (_, browser) => browser.send("specsite:state", state));

  http.on("request", (request, response) =>
    vite.middlewares(request, response, () => {
      try {
        // Vite has taken its own base off the address.
        request.url = (request as { originalUrl?: string }).originalUrl ?? request.url;
        respond(request, response, site, state.build, client);
      } catch (error) {
        response.writeHead(500, { "content-type": "text/plain" }).end(errorMessage(error));
      }
    }),
  );
  await building;
  return origin + (site.base() ?? "/");
}
