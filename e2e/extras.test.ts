import { createHash } from "node:crypto";
import { beforeAll, expect, test } from "vitest";
import { json, operation, project, spec } from "./support/project.ts";

const fence = (code) => `\`\`\`mermaid\n${code}\n\`\`\``;
const SVG = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const pets = operation("listPets", {
  tags: ["Paging", "Pets"],
  description: `${fence("graph LR\nA-->B")}\n\n${fence("gantt\ntitle x")}\n\n![a](/here.svg) ![b](gone.png)`,
  "x-stability-level": "beta",
  "x-sunset": "2030-12-05T00:00:00Z",
  "x-badges": [{ name: "<Staff>", color: "red;top:0" }, "Paid"],
  parameters: [{ name: "page", in: "query", "x-experimental": true, schema: { type: "integer" } }],
  responses: { 200: { description: "OK", ...json({ properties: { age: { type: "integer", "x-alpha": true } } }) } },
});
const config = {
  url: "https://docs.pets.example/",
  versions: [{ id: "v1", spec: "api.json" }],
  editUrl: "https://git.example/edit/main",
  socialImage: "brand.svg",
  head: [
    { tag: "script", content: "window.a = 1 < 2;\r\n" },
    { tag: "script", attrs: { src: "https://stats.example/s.js", defer: true } },
  ],
};
const site = project({
  "api.json": spec({
    info: { title: "Pets", version: "1", "x-logo": { url: "./brand.svg" } },
    tags: [{ name: "Paging", description: "Lists have pages.", "x-traitTag": true }],
    paths: { "/pets": { get: pets }, "/purge": { post: operation("purgeSecrets", { "x-internal": true }) } },
  }),
  "brand.svg": SVG,
  "public/here.svg": SVG,
  "pages/my flow.md": `# Flow\n\n${fence("graph LR\nC-->D")}\n\n${fence("pie")}`,
  "specsite.config.json": config,
});
let printed = "";
beforeAll(async () => {
  const { status, stdout, stderr } = await site.run(["build"]);
  expect(status, stderr).toBe(0);
  printed = stdout + stderr;
});
const read = (path) => site.read(`dist/v1/${path}`);

test.each([
  ["operations/list-pets/", "graph LR\nA-->B"],
  ["guides/my-flow/", "graph LR\nC-->D"],
])("%s draws its diagram, and its twin keeps the code", (route, code) => {
  expect(read(`${route}index.html`)).toMatch(/<figure class="diagram".*?<svg[^>]*graphics-document/s);
  expect(read(`${route}index.html`)).toContain("language-mermaid");
  expect(read(`${route}index.md`)).toContain(fence(code));
});

test("warnings name the diagrams that stay as code, and the missing image", () => {
  for (const text of ['"gantt" is not a kind', '"pie" is not a kind', "my flow.md:8", "the image gone.png"])
    expect(printed).toContain(text);
  expect(printed).not.toContain("here.svg");
});

test("badges are in the page and its twin, as text", () => {
  expect(read("operations/list-pets/index.html")).toContain('<span class="badge">&lt;Staff&gt;</span>');
  const twin = read("operations/list-pets/index.md");
  for (const text of ["(Beta) (Sunset 2030-12-05) (\\<Staff\\>) (Paid)", "(integer, Experimental)", "(integer, Alpha)"])
    expect(twin).toContain(text);
});

test("a trait has a page, and its operations are listed under their other tag", () => {
  const groups = JSON.parse(read("nav.json")).find(({ label }) => label === "Endpoints").children;
  expect(groups.map(({ label, children = [] }) => [label, children.length])).toEqual([
    ["Paging", 0],
    ["Pets", 1],
  ]);
  expect(read("tags/paging/index.html")).toContain("operations/list-pets/");
});

test("a guide has the spec's logo, an edit link and a link preview", () => {
  const page = read("guides/my-flow/index.html");
  expect(page).toMatch(/<img[^>]*src="\/_specsite\/brand-\w+\.svg"/);
  expect(page).toContain('href="https://git.example/edit/main/pages/my%20flow.md"');
  expect(page).toMatch(/og:image" content="https:\/\/docs\.pets\.example\/_specsite\/brand-/);
  expect(page).toContain('property="og:description"');
});

test("llms-full.txt has every page and nothing hidden", () => {
  const full = read("llms-full.txt");
  expect(full).toContain("# Flow\n\nURL: https://docs.pets.example/v1/guides/my-flow/\n");
  expect(full).toContain("`GET /pets` (Beta)");
  expect(full).not.toMatch(/purge/i);
  expect(site.read("dist/latest/llms-full.txt")).toContain("(https://docs.pets.example/v1/llms-full.txt)");
  expect(site.read("dist/llms.txt")).toContain("/v1/llms-full.txt)");
});

test("the policy allows the head's scripts, and the config's logo wins", async () => {
  site.write({ "own.svg": SVG, "other.json": { ...config, logo: "own.svg" } });
  const { status, stderr } = await site.run([
    "build",
    "--config",
    "other.json",
    "--target",
    "cloudflare",
    "--out",
    "out",
  ]);
  expect(status, stderr).toBe(0);
  const page = site.read("out/site/v1/index.html");
  const [, script] = /<script>(window\.a.*?)<\/script><script src="https:\/\/stats\.example\/s\.js" defer>/s.exec(page);
  expect(script).toBe("window.a = 1 < 2;\n");
  const hash = createHash("sha256").update(script).digest("base64");
  expect(site.read("out/site/_headers")).toContain(`'sha256-${hash}' https://stats.example;`);
  expect(page).toMatch(/<img[^>]*src="\/_specsite\/own-/);
});

test.each([
  [{ head: [{ tag: "script", attrs: { src: "/a.js", onload: "go()" } }] }, "blocks event attributes"],
  [{ head: [{ tag: "script", content: "<script>go()</script>" }] }, "only what goes inside the script"],
  [{ url: undefined }, "a link preview needs its full address"],
  [
    {
      deploy: { target: "cloudflare" },
      head: Array.from({ length: 40 }, (_, n) => ({ tag: "script", content: `go(${n})` })),
    },
    "cloudflare takes 1970",
  ],
])("bad config %# is an error", async (change, message) => {
  site.write({ "bad.json": { ...config, ...change } });
  const { status, stderr } = await site.run(["build", "--config", "bad.json", "--out", "bad"]);
  expect(stderr).toContain(message);
  expect(status).not.toBe(0);
});
