import { expect, test } from "vitest";
import { json, operation, project, ref, spec } from "./support/project.ts";

const pets = (version, prefix) =>
  spec({
    info: { title: "Pets", version },
    paths: {
      [`${prefix}/pets/{id}`]: {
        parameters: [{ name: "id", in: "path", required: true, schema: { type: "string" } }],
        get: operation("getPet", {
          tags: ["Pets"],
          description: "Scanned.",
          responses: { 200: { description: "OK", ...json(ref("Pet")) } },
        }),
        put: operation("putPet", { tags: ["Pets"], requestBody: json(ref("Pet")) }),
      },
    },
    components: {
      schemas: {
        Pet: {
          type: "object",
          properties: { toys: { type: "array", items: { type: "object", properties: { name: { type: "string" } } } } },
        },
      },
    },
  });

async function build(pages) {
  const site = project({ "a.json": pets("v1", "/v1"), "b.json": pets("v2", "/v2"), ...pages });
  return { ...site, ...(await site.run(["build", "a.json", "b.json", "--base", "/docs/"])) };
}

test("pages attach by front matter, and their plain form is in the downloads", async () => {
  const site = await build({
    "pages/a.mdx":
      "---\noperation: GET /v2/pets/{petId}\ntitle: Fetch a pet\n---\n<Callout>After, with <OperationLink id='putPet' />.</Callout>",
    "pages/b.md": "---\noperation: getPet\nmode: prepend\nversions: v1\n---\nBefore {id}.",
    "pages/c.mdx":
      "---\noperation: putPet\nmode: replace\nparameters: {id: Which pet}\nresponses: {200: Saved}\nfields: {toys.*.name: A toy's name}\n---\nInstead.",
    "pages/d.mdx":
      "---\ntag: Pets\n---\n# Animals\n\n<Tabs><Tab label='One'>First</Tab><Tab label='Two'>Second</Tab></Tabs>",
    "pages/e.mdx": "---\nschema: Pet\nfields: {toys: What it plays with}\n---\nAny animal.",
  });
  expect([site.status, site.stderr]).toEqual([0, expect.not.stringContaining("warning")]);
  const [v1, v2] = ["v1", "v2"].map((id) => site.json(`dist/${id}/openapi.json`));
  expect(v1.paths["/v1/pets/{id}"].get).toMatchObject({
    summary: "Fetch a pet",
    description:
      'Before {id}.\n\nScanned.\n\n> **Note**\n>\n> After, with [Update pet](/docs/v1/operations/put-pet/ "PUT /v1/pets/{id}").',
  });
  expect(v2.paths["/v2/pets/{id}"].get.description).toMatch(/^Scanned.*\/docs\/v2\/operations\/put-pet\//s);
  expect(v2.paths["/v2/pets/{id}"].put).toMatchObject({
    description: "Instead.",
    parameters: [{ description: "Which pet" }],
    responses: { 200: { description: "Saved" } },
    requestBody: json({ properties: { toys: { items: { properties: { name: { description: "A toy's name" } } } } } }),
  });
  expect(v2.components.schemas.Pet.description).toBe("Any animal.");
  expect(v2.components.schemas.Pet.properties.toys).toEqual({
    ...pets().components.schemas.Pet.properties.toys,
    description: "What it plays with",
  });
  expect(v2.tags).toEqual([
    { name: "Pets", "x-displayName": "Animals", description: "**One**\n\nFirst\n\n**Two**\n\nSecond" },
  ]);
  expect(site.read("dist/v1/operations/get-pet/index.html")).toMatch(
    /<h1>Fetch a pet<.*Before \{id\}.*Scanned.*After/s,
  );
  expect(site.read("dist/v2/all/spec.json")).toContain("Instead.");
});

test("folders become groups, in the order that front matter gives", async () => {
  const site = await build({
    "pages/zebra.md": "---\norder: 1\n---\n",
    "pages/apple.md": "# First apple",
    "pages/how-to/index.md": "---\ntitle: Recipes\norder: 2\n---\n",
    "pages/how-to/b.md": "---\norder: 1\n---\n",
    "pages/how-to/a.md": "",
    "pages/_partial.md": "",
  });
  expect(site.json("dist/v2/nav.json").slice(1, 4)).toEqual([
    { label: "Zebra", route: "guides/zebra/" },
    {
      label: "Recipes",
      route: "guides/how-to/",
      children: [
        { label: "B", route: "guides/how-to/b/" },
        { label: "A", route: "guides/how-to/a/" },
      ],
    },
    { label: "First apple", route: "guides/apple/" },
  ]);
});

test("every mistake is reported at once, with its file and line", async () => {
  const site = await build({
    "pages/brace.mdx": "---\ntitle: A\n---\n\nCall /users/{id} now.",
    "pages/json.mdx": 'Send {"a": 1}.',
    "pages/tag.mdx": "Text\n\n<Callout>",
    "pages/unknown.mdx": "\n<Calout />",
    "pages/meta.mdx": "---\ntitle: A\noperaton: getPet\n---",
    "pages/both.mdx": "---\ntag: Pets\nschema: Pet\n---",
    "pages/links.mdx":
      "## Here\n[a](./gone.mdx)\n[b](#hear)\n[c](./fine.md#nope)\n[d](/operations/nope/)\n![e](./gone.png)\n<OperationLink id='getPets' />\n[ok](/operations/get-pet) [ok](/v1/) [ok](./fine#yes)",
    "pages/fine.md": "## Yes",
    "pages/orphan.mdx": "---\ntitle: A\noperation: getPett\n---",
    "pages/part.mdx": "---\noperation: getPet\nparameters: {ids: Which}\n---",
    "pages/partial.mdx": 'import Part from "./_part.mdx"\n\n<Part />',
    "pages/_part.mdx": "\n\n[a](./missing.md)",
  });
  expect(site.status).toBe(1);
  for (const message of [
    /error pages\/brace.mdx:5:13: \{id\} is read as code.*\n {2}hint: .*backticks/,
    /error pages\/json.mdx:1:\d+: .*\n {2}hint: .*backticks/,
    /error pages\/tag.mdx:3:1: .*closing tag/,
    /error pages\/unknown.mdx:2:1: There is no component <Calout>.*\n {2}hint: Did you mean "Callout"/,
    /error pages\/meta.mdx:3: Unknown key "operaton".*\n {2}hint: Did you mean "operation"/,
    /error pages\/both.mdx:3: A page cannot have both/,
    /error pages\/links.mdx:2:1: The link .\/gone.mdx/,
    /error pages\/links.mdx:3:1: The link #hear.*\n {2}hint: The nearest match is "#here"/,
    /error pages\/links.mdx:4:1: The link .\/fine.md#nope/,
    /error pages\/links.mdx:5:1: The link \/operations\/nope\//,
    /error pages\/links.mdx:6:1: The image .\/gone.png/,
    /error pages\/links.mdx:7:1: No version has the operation "getPets".*\n {2}hint: The nearest match is "getPet"/,
    /warning pages\/orphan.mdx:3: No version has the operation "getPett".*\n {2}hint: The nearest match is "getPet"/,
    /warning pages\/part.mdx:3: "ids" under parameters.*\n {2}hint: The nearest match is "id"/,
    /error pages\/_part.mdx:3:1: The link .\/missing.md/,
  ]) {
    expect(site.stderr).toMatch(message);
  }
  expect(site.stderr).not.toContain("links.mdx:8");
});

test.each([
  [{ "pages/a.mdx": '\nimport { A } from "./gone.tsx"\n\n<A />' }, /error pages\/a.mdx:2.*gone.tsx/],
  [
    { "pages/a.mdx": 'import { A } from "./a.tsx"\n\n<A />', "pages/a.tsx": "\nexport const A = () => <b>;" },
    /error pages\/a.tsx:2/,
  ],
])("a mistake in imported code names its file: %#", async (files, message) => {
  expect(await build(files)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test("a project's own build settings do not reach its pages", async () => {
  const site = await build({
    "tsconfig.json": { extends: "./gone.json", compilerOptions: { jsx: "preserve", jsxImportSource: "vue" } },
    "postcss.config.js": "throw new Error('Read')",
    "vite.config.js": "throw new Error('Read')",
    "pages/a.mdx": 'import { A } from "./a.tsx"\nimport "./a.css"\n\n<A />',
    "pages/a.tsx": "export const A = () => <b>Mine</b>;",
    "pages/a.css": "b { color: red }",
  });
  expect(site.status, site.stderr).toBe(0);
  expect(site.read("dist/v2/guides/a/index.html")).toContain("<b>Mine</b>");
});
