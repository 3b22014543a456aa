/** Groups and schemas that get better names: old names and addresses keep working, and the download keeps them. */
import { expect, test } from "vitest";
import { json, operation, project, ref, spec } from "./support/project.ts";

const RAW = spec({
  info: { title: "Laravel", version: "1.0" },
  paths: {
    "/v1/pets": {
      get: operation("listPets", { tags: ["v1"], responses: { 200: { description: "OK", ...json(ref("def-0")) } } }),
    },
    "/v1/toys": { get: operation("listToys", { tags: ["v1"] }) },
    "/v1/users": { get: operation("listUsers", { tags: ["UsersController"] }) },
  },
  components: { schemas: { "def-0": { title: "Pet", type: "object", properties: { name: { type: "string" } } } } },
});

async function build(files = {}, config = {}) {
  const versions = [{ id: "v1", spec: "openapi.json" }];
  const site = project({ "openapi.json": RAW, "specsite.config.json": { versions, ...config }, ...files });
  const result = await site.run(["build", "--strict"]);
  expect(result.status, result.stderr).toBe(0);
  const endpoints = site.json("dist/v1/nav.json").find(({ label }) => label === "Endpoints");
  return { ...site, result, groups: endpoints.children.map(({ label }) => label) };
}

test("pages have the new names, old addresses lead on, and the download is the scanner's", async () => {
  const site = await build({ "pages/a.md": "# A\n\n[Users](/tags/users-controller/) and [all](/tags/v1/)" });
  expect(site.groups).toEqual(["Pets", "Toys", "Users"]);
  expect(site.read("dist/v1/operations/list-pets/index.html")).not.toContain("def-0");
  expect(site.read("dist/v1/schemas/def-0/index.html")).toContain("/v1/schemas/pet/");
  expect(site.read("dist/latest/tags/users-controller/index.html")).toContain("/v1/tags/users/");
  expect(site.read("dist/v1/tags/v1/index.html")).toContain('href="/v1/"');
  expect(site.json("dist/v1/openapi.json")).toEqual(RAW);
  expect(site.result.stdout + site.result.stderr).toContain("info.title");
});

test.each([
  ["def-0", "UsersController"],
  ["Pet", "Users"],
])("pages may name the schema %s and the tag %s", async (schema, tag) => {
  const site = await build({
    "pages/pet.md": `---\nschema: ${schema}\nfields: { name: What it answers to. }\n---\nA companion.`,
    "pages/users.mdx": `---\ntag: ${tag}\n---\n<SchemaTable name="${schema}" />`,
  });
  expect(site.read("dist/v1/schemas/pet/index.html")).toContain("A companion.");
  expect(site.read("dist/v1/tags/users/index.html")).toContain("What it answers to.");
  expect(site.json("dist/v1/openapi.json").components.schemas).toMatchObject({
    "def-0": { description: "A companion.", properties: { name: { description: "What it answers to." } } },
  });
});

test.each([
  [{}, ["v1", "Users"]],
  [{ "pages/pets.md": "---\ntag: Pets\n---\nCats." }, ["v1", "Pets", "Toys", "Users"]],
])("a tag that a page describes keeps its page, beside %j", async (others, groups) => {
  const site = await build({ "pages/first.md": "---\ntag: v1\n---\nThe first version.", ...others });
  expect(site.groups).toEqual(groups);
  expect(site.read("dist/v1/tags/v1/index.html")).toContain("The first version.");
});

test.each([
  [{ tagOrder: ["UsersController", "v1"] }, ["Users", "Pets", "Toys"]],
  [{ tagOrder: ["Toys", "Users"] }, ["Toys", "Users", "Pets"]],
  [{ exclude: { tags: ["Users"] } }, ["Pets", "Toys"]],
  [{ exclude: { tags: ["v1"] } }, ["Users"]],
  [{ rename: { tags: { v1: "Shop", Users: "People" } } }, ["Shop", "People"]],
])("the config %j gives %j", async (config, groups) => {
  expect((await build({}, config)).groups).toEqual(groups);
});
