/** The stock viewers, each given the whole of GitHub's spec. */
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { inPackage } from "../builder/base/package-root.ts";
import { type BenchBrowser, serveFolder } from "./browser.ts";
import { load } from "./loads.ts";
import { dependency, GITHUB, report, work } from "./measure.ts";

const STOCK = {
  Redoc: {
    files: [inPackage("node_modules/redoc/bundles/redoc.standalone.js")],
    html: '<redoc spec-url="spec.json"></redoc><script src="redoc.standalone.js"></script>',
    hash: "#tag/repos/operation/repos/get",
  },
  "Swagger UI": {
    files: ["swagger-ui-bundle.js", "swagger-ui.css"].map((name) => dependency(`swagger-ui-dist/${name}`)),
    html: `<link rel="stylesheet" href="swagger-ui.css"><div id="ui"></div><script src="swagger-ui-bundle.js"></script>
      <script>const ui = SwaggerUIBundle({ url: "spec.json", dom_id: "#ui", docExpansion: "none", validatorUrl: null, onComplete() {
        for (const key of [["operations-tag", "repos"], ["operations", "repos", "repos/get"]]) ui.layoutActions.show(key, true);
        ui.layoutActions.scrollToVirtualizedOperation(["operations", "repos", "repos/get"]);
      } })</script>`,
    // Its own deep links cannot name an operation whose id has a slash.
    hash: "",
  },
  Scalar: {
    files: [dependency("@scalar/api-reference/dist/browser/standalone.js")],
    html: `<div id="ui"></div><script src="standalone.js"></script>
      <script>Scalar.createApiReference("#ui", { url: "spec.json", telemetry: false, withDefaultFonts: false })</script>`,
    hash: "#tag/repos/GET/repos/{owner}/{repo}",
  },
};

/** The same cold link in each stock viewer, given the whole spec. These are slow, so each runs once. */
export async function benchStock(browser: BenchBrowser): Promise<void> {
  for (const [name, { files, html, hash }] of Object.entries(STOCK)) {
    const folder = work("peers", name);
    mkdirSync(folder, { recursive: true });
    for (const file of files) copyFileSync(file, `${folder}/${file.split("/").at(-1)}`);
    copyFileSync(GITHUB, `${folder}/spec.json`);
    writeFileSync(`${folder}/index.html`, `<!doctype html><meta charset="utf-8">${html}`);
    const server = await serveFolder(folder);
    for (const file of [...files, "spec.json"])
      await (await fetch(`${server.origin}/${file.split("/").at(-1)}`)).arrayBuffer();
    const { text = Number.NaN, paint } = await load(browser, `${server.origin}/${hash}`, "text");
    report(
      `Cold link in stock ${name}, whole spec`,
      text / 1000,
      " s",
      `one run; first paint at ${paint?.toFixed(0)} ms`,
    );
    server.close();
  }
}
