/** The changelog, its feed, and release notes. */
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { json, operation, project, ref, spec } from "./support/project.ts";

const pets = (maxLength: number, summary = "Add a pet") =>
  spec({
    paths: {
      "/pets": {
        get: operation("listPets", { responses: { 200: { description: "OK", ...json(ref("Pet")) } } }),
        post: operation("addPet", { summary, requestBody: json(ref("Pet")) }),
      },
    },
    components: { schemas: { Pet: { type: "object", properties: { name: { type: "string", maxLength } } } } },
  });

const SPECS = { "1.json": pets(30), "2.json": pets(20, "<b>Add</b> ]]> & \u0001"), "3.json": pets(10) };
const VERSIONS =
  "[{ id: v3, spec: 3.json }, { id: v2, spec: 2.json, date: 2025-03-31, default: true }, { id: v1, spec: 1.json, date: '2024-01-02T01:00:00+02:00' }]";
const listAll = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]);

test("one changelog tells every version, with its notes and a feed", async () => {
  const site = project({
    ...SPECS,
    "specsite.config.yaml": `url: https://docs.example/api/\naudiences: { public: {}, staff: {} }\nversions: ${VERSIONS}`,
    "pages/changelog.md": "My own log. See [the other](/changelog/).",
    "pages/two.md":
      "---\nchanges: v2\ntitle: Shorter names\n---\n## Why\n\nRead [my log](./changelog.md).\n\n```sh\n# as it is\n```",
    "pages/staff.md": "---\nchanges: v2\naudiences: staff\n---\nFor staff only.",
    "pages/typo.md": "---\nchanges: v22\n---\nLost.",
  });
  const { status, stdout, stderr } = await site.run(["build", "--audience", "public"]);
  expect(status, stderr).toBe(0);
  expect(stdout + stderr).toContain('There is no version "v22"');

  const twin = site.read("dist/v2/changelog/index.md");
  expect(listAll(twin, /^## (.*)/gm)).toEqual(["v3", "v2: Shorter names (2025-03-31)", "v1 (2024-01-02)"]);
  expect(twin).toContain("### Why");
  expect(twin).toContain("\n# as it is");
  expect(site.read("dist/v2/changelog/index.html")).toContain('href="/api/v2/guides/changelog/">my log');
  expect(site.read("dist/v2/changes/index.md")).toContain("## Why");
  expect(site.read("dist/v3/changes/index.md")).not.toContain("Why");
  expect(site.read("dist/v1/guides/changelog/index.md")).toContain("My own log.");
  for (const other of ["v1", "v3", "latest"]) {
    expect(site.read(`dist/${other}/changelog/index.html`)).toContain("/api/v2/changelog/");
    expect(site.read(`dist/${other}/changelog/index.html`)).not.toContain("Shorter names");
  }
  for (const file of ["nav.json", "search.json"])
    expect(site.read(`dist/v1/${file}`)).toContain('"route":"changelog/"');

  const feed = site.read("dist/changes.xml");
  const address = "https://docs.example/api/";
  expect(listAll(feed, /<id>(.*)<\/id>/g)).toEqual(
    ["changes.xml", "v3/changes/", "v2/changes/", "v1/changes/"].map((path) => address + path),
  );
  expect(listAll(feed, /<updated>(.*)<\/updated>/g)).toEqual([
    ...Array(3).fill("2025-03-31T00:00:00Z"),
    "2024-01-01T23:00:00Z",
  ]);
  expect(feed).toContain(`href=&quot;${address}v2/guides/changelog/`);
  expect(feed).toContain("&amp;lt;b&amp;gt;Add");
  for (const absent of ["href=&quot;/", "\u0001", "]]>"]) expect(feed).not.toContain(absent);
  expect(site.read("dist/v1/index.html")).toContain(`href="${address}changes.xml"`);
  for (const text of [feed, twin, site.read("dist/v2/changes/index.html"), site.read("dist/v2/search.json")])
    expect(text).not.toContain("For staff only");
});

test.each([
  ["no url", `versions: ${VERSIONS}`, []],
  ["one version", "url: https://docs.example\nversions: [{ spec: 1.json }]", []],
  [
    "several APIs",
    `url: https://docs.example\napis: [{ id: a, versions: [{ spec: 1.json }] }, { id: b, versions: ${VERSIONS} }]`,
    ["b/changes.xml"],
  ],
])("the feeds of a site with %s", async (_, config, want) => {
  const site = project({ ...SPECS, "specsite.config.yaml": config });
  expect((await site.run(["build"])).status).toBe(0);
  const paths = ["changes.xml", "a/changes.xml", "b/changes.xml"];
  expect(paths.filter((path) => existsSync(site.path("dist", path)))).toEqual(want);
});

test.each([
  [900, []],
  [1100, ["unmarked-fields"]],
])("a chain of %i schemas that became one has its new field marked, or a note", async (length, codes) => {
  const link = (next, more = {}) => ({ type: "object", properties: { next: ref(next), ...more } });
  const api = (first, schemas) =>
    spec({ paths: { "/a": { post: operation("send", { requestBody: json(ref(first)) }) } }, components: { schemas } });
  const chain = Array.from({ length }, (_, n) => [`Step${n}`, link(`Step${(n + 1) % length}`)]);
  const site = project({
    "1.json": api("Step0", Object.fromEntries(chain)),
    "2.json": api("Node", { Node: link("Node", { name: { type: "string" } }) }),
    "specsite.config.yaml": "versions: [{ id: v2, spec: 2.json }, { id: v1, spec: 1.json }]",
  });
  const { status, stderr } = await site.run(["build", "--report", "report.json"]);
  expect(status, stderr).toBe(0);
  const notes = site.json("report.json").problems.filter(({ code }) => code === "unmarked-fields");
  expect(notes.map(({ code }) => code)).toEqual(codes);
  expect(site.read("dist/v2/operations/send/index.md").includes("Added in v2")).toBe(codes.length === 0);
});
