import { json, operation, ref, spec } from "./support/project.ts";
import { DRIVERS, expect, ready, test } from "./support/test.ts";

const text = { type: "string" };
const shop = (properties, parameters, paths = {}) =>
  spec({
    paths: { "/pets": { post: operation("addPet", { parameters, requestBody: json(ref("Pet")) }) }, ...paths },
    components: {
      schemas: { Pet: { type: "object", properties }, Owner: { type: "object", properties: { name: text } } },
    },
  });
const dry = { name: "dry", in: "query", schema: text };
const toys = { "/toys": { get: operation("listToys") } };
const files = {
  "specsite.config.json": {
    ui: { drivers: [...DRIVERS, "plain"] },
    versions: ["v3", "v2", "v1"].map((id) => ({ id, spec: `${id}.json` })),
    pages: "pages",
  },
  "pages/add.mdx": '---\noperation: listToys\n---\n\n<SchemaTable name="Pet" />\n',
  "v1.json": shop({ tag: text }, []),
  "v2.json": shop({ tag: text, owner: ref("Owner") }, [], toys),
  "v3.json": shop({ tag: { ...text, deprecated: true }, owner: ref("Owner") }, [dry], toys),
};

test("every driver and the Markdown say when something came, and no download does", async ({ page, host }) => {
  const site = await host(files);
  const findVisible = (words) => page.getByRole("main").getByText(words).filter({ visible: true });
  const marks = ["Added in v2", "Deprecated in v3", "Added in v3"];
  for (const ui of [...DRIVERS, "plain"]) {
    await page.goto(`${site.url}v3/operations/add-pet/?ui=${ui}`);
    if (ui !== "plain") await ready(page, ui);
    for (const mark of marks) await expect(findVisible(mark), `${mark} in ${ui}`).toHaveCount(1);
  }
  for (const version of ["v2", "v3"]) {
    await page.goto(`${site.url}${version}/operations/list-toys/?ui=redoc`);
    await ready(page, "redoc");
    await expect(findVisible(/(?:Added|New) in v2/)).toHaveCount(1);
  }

  const read = async (path) => {
    const response = await page.request.get(site.url + path);
    expect(response.ok(), path).toBe(true);
    return response.text();
  };
  for (const mark of marks) expect(await read("v3/operations/add-pet/index.md")).toContain(mark);
  expect(await read("v3/schemas/pet/index.md")).toContain("Added in v2");
  for (const path of ["v3/openapi.json", "v3/openapi.yaml", "v1/operations/add-pet/index.md"])
    expect(await read(path)).not.toMatch(/(?:Added|Deprecated) in|x-specsite-(?:added|deprecated)/);
});
