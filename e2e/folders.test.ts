/** Which of a project's folders and files reach the site. `zzq` marks what must not. */
import { existsSync, linkSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { operation, project, spec, start } from "./support/project.ts";

const findLeaks = (site) =>
  Object.entries(site.files())
    .filter(([name, text]) => /zzq-|-zzq/.test(name + text))
    .map(([name]) => name);

const nextApp = {
  "openapi.json": spec(),
  "package.json": { dependencies: { next: "15" } },
  "pages/plans.mdx": "# zzq-plans",
  "public/uploads/invoice.txt": "zzq-invoice",
};

test("an app's folders are taken only when config names them, and the summary counts them", async () => {
  const site = project(nextApp);
  const plain = await site.run(["build", "--strict"]);
  expect(plain.status, plain.stderr).toBe(0);
  expect(findLeaks(site)).toEqual([]);
  expect(plain.stderr).toMatch(/note pages: .*Next.js.*\n.*pages: pages/);
  expect(plain.stderr).toMatch(/note public: .*Next.js.*\n.*config key public/);
  expect(plain.stdout).toContain("0 pages; 0 static files");

  site.write({ "specsite.config.yaml": "pages: pages\npublic: public" });
  const named = await site.run(["build", "--report", "r.json"]);
  expect(named.stdout).toContain("1 page from pages/; 1 static file from public/");
  expect(site.json("r.json")).toMatchObject({
    pages: [{ folder: "pages", count: 1 }],
    staticFiles: [{ folder: "public", count: 1 }],
  });
  expect(findLeaks(site)).toEqual(expect.arrayContaining(["uploads/invoice.txt", "1.0/guides/plans/index.html"]));
});

test("dev leaves an app's folders alone too", async () => {
  const dev = start(["dev", "--port", "0"], { cwd: project(nextApp).root });
  try {
    const [url] = await dev.until(/http:\/\/127\.0\.0\.1:\d+\//);
    const ask = async (path) => (await fetch(url + path)).status;
    expect(await Promise.all(["1.0/", "1.0/guides/plans/", "uploads/invoice.txt"].map(ask))).toEqual([200, 404, 404]);
  } finally {
    dev.child.kill();
  }
});

test("pages: false takes no pages, and init then writes none", async () => {
  const site = project({ "openapi.json": spec(), "specsite.config.yaml": "pages: false", "pages/a.md": "zzq-a" });
  await site.run(["init"]);
  expect(existsSync(site.path("pages/index.mdx"))).toBe(false);
  expect((await site.run(["build"])).stdout).toContain("0 pages");
  expect(findLeaks(site)).toEqual([]);
});

test("init picks a pages folder that is free, and keeps to it", async () => {
  const site = project({ ...nextApp, "docs-pages/notes.md": "zzq-notes" });
  expect((await site.run(["init"])).stdout).toContain("Wrote docs-pages-2/index.mdx");
  expect((await site.run(["init"])).stdout).toContain("Kept docs-pages-2/index.mdx");
  expect((await site.run(["build"])).stdout).toContain("1 page from docs-pages-2/");
  expect(findLeaks(site)).toEqual([]);
});

test("a folder's page gives its audiences to the pages below it", async () => {
  const staff = "\n---\naudiences: [staff]\n---\n";
  const site = project({
    "openapi.json": spec(),
    "specsite.config.yaml": "audiences: { public: { exclude: { tags: [] } }, staff: {} }",
    "pages/index.mdx": `${staff}zzq-overview`,
    "pages/open.md": "See [the runbook](./staff/deep/run.md).",
    "pages/staff/index.mdx": `${staff}# zzq-staff`,
    "pages/staff/deep/run.md": "# zzq-run",
    "pages/staff/list.mdx": "---\noperation: listPets\n---\nzzq-attached",
    "pages/staff/shared.md": "---\naudiences: [public, staff]\n---\nFor both",
    "pages/ops.md": `${staff}# zzq-ops`,
    "pages/ops/deploy.md": "# zzq-deploy",
  });
  expect((await site.run(["build", "--audience", "public"])).stdout).toContain("2 pages from pages/");
  expect(findLeaks(site)).toEqual([]);
  expect((await site.run(["build", "--audience", "staff"])).stdout).toContain("8 pages from pages/");
  expect(await site.run(["build", "--strict"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/warning .*"audiences" and none was chosen/),
  });
});

test("a page cannot import a page or partial that is for another audience", async () => {
  const staff = "---\naudiences: staff\n---\nText";
  const site = project({
    "openapi.json": spec(),
    "specsite.config.yaml": "audiences: { public: {}, staff: {} }",
    "pages/open.mdx":
      'import A from "./_a.mdx"\nimport B from "./staff/b.mdx"\nimport C from "./_c.mdx"\n\n<A /><B /><C />',
    "pages/_a.mdx": staff,
    "pages/_c.mdx": "---\nauthor: Docs team\n---\nText",
    "pages/staff/index.mdx": staff,
    "pages/staff/b.mdx": "Text",
  });
  const { status, stderr } = await site.run(["build", "--audience", "public"]);
  expect([status, stderr.match(/imports \S+/g)]).toEqual([1, ["imports _a.mdx,", "imports b.mdx,"]]);
  expect((await site.run(["build", "--audience", "staff"])).status).toBe(0);
});

test("static files do not give away sources, secrets or what the site hides", async () => {
  const hidden = { get: operation("zzq-op", { "x-internal": true }) };
  const site = project({
    "api.json": spec({ paths: { ...spec().paths, "/a": hidden } }),
    ".secret": "zzq-dot",
    "pages/_partial.mdx": "zzq-partial",
    "public/.env": "A=zzq-env",
    "public/prod.env": "A=zzq-env",
    "public/old.yaml": "openapi: 3.0.0\ninfo: {title: zzq-old}",
    "public/parts/user.yml": "type: object\ndescription: zzq-user",
    "public/wide.json": Buffer.from('\ufeff{"swagger": "2.0", "host": "zzq-wide"}', "utf16le"),
    "public/swagger-init.js": 'load({"openapi":"3.0.0","info":{"title":"zzq-script"}})',
    "public/overlay.yaml": "overlay: 1.0.0\nactions: [{target: zzq-target, remove: true}]",
    "public/traffic.json": { log: { entries: [{ startedDateTime: "zzq-har" }] } },
    "public/specsite.config.yaml": "title: zzq-config",
    "public/manifest.json": { name: "Docs", icons: [{ src: "icon.png", type: "image/png" }] },
    "public/terms.txt": "Terms",
  });
  symlinkSync("../.secret", site.path("public/dot.txt"));
  symlinkSync("../pages", site.path("public/sources"));
  linkSync(site.path("api.json"), site.path("public/hard.bin"));
  const { stdout, stderr } = await site.run(["build", "api.json"]);
  expect(findLeaks(site)).toEqual([]);
  expect(stdout).toContain("2 static files from public/");
  expect(stderr).toMatch(/note public\/old.yaml: .*not copied/);
});

test("another spec among the static files is copied when nothing is hidden", async () => {
  const site = project({ "api.json": spec(), "public/partner.json": spec() });
  await site.run(["build", "api.json"]);
  expect(site.json("dist/partner.json")).toEqual(spec());
});
