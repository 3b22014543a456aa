import { expect, test } from "vitest";
import { loadSiteServer } from "../../base/site-app.ts";
import { appRenderer } from "./app-html.ts";

const versions = [
  { id: "v2", label: "v2", url: "/v2/", deprecated: false },
  { id: "v1", label: "v1", url: "/v1/", deprecated: true },
];
const site = {
  title: "<!--region plain-->",
  base: "/",
  links: [],
  ui: { default: "redoc", drivers: ["redoc", "swagger"], options: {} },
  tryIt: { enabled: true },
  apis: [{ id: "", title: "API", versions, defaultVersion: "v2" }],
  stamp: "1",
};

test("a page in a shared frame is what React would render for it alone", async () => {
  const server = await loadSiteServer();
  const render = appRenderer(site, server);
  for (const name of ["one", "two"]) {
    const operation = { id: name, method: name === "one" ? "get" : "put", path: `/${name}` };
    const kinds = [
      { kind: "operation", view: { kind: "operation", ...operation }, operation, tag: `tags/${name}/` },
      { kind: "schema", view: { kind: "schema", name } },
      { kind: "schema" },
      { kind: "guide", prose: [{ url: `/${name}.js`, styles: [], embeds: {} }] },
    ];
    const regions = {
      article: `$& ${name}`,
      plain: `<!--region pager-->${name}`,
      aside: name,
      pager: "",
      sidebar: `<li>${name}`,
    };
    for (const { id } of versions) {
      for (const kind of kinds) {
        const page = { title: name, api: "", version: id, route: `${name}/`, nav: "nav.json", prose: [], ...kind };
        expect(render(page, regions)).toBe(server.renderApp({ site, page, regions, slice: "", documentTitle: name }));
      }
    }
  }
});
