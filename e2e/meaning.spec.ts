/** Both drivers and the mock hold to the one meaning of a schema. */
import { json, operation, ref, spec } from "./support/project.ts";
import { test as base, expect, hostSite, ready } from "./support/test.ts";

const text = { type: "string" };
const object = (properties, rest = {}) => ({ type: "object", properties, ...rest });
const option = (title, field) => object({ [field]: text }, { title, required: [field] });
const vehicles = {
  oneOf: [ref("Van"), ref("Bike")],
  discriminator: { propertyName: "kind", mapping: { cargo: "Van", pedal: "Bike" } },
};

/** For each schema: what Redoc shows, what Swagger UI's schema tab shows, and the sample. */
const CASES = {
  limits: [
    object({
      seats: { allOf: [{ type: "integer", minimum: 10, maximum: 20 }, ref("Count")] },
      size: { allOf: [{ type: "string", enum: ["m"] }, { enum: ["s", "m", "l"] }] },
    }),
    /seats integer \[ 10 \.\. 20 \] size string Value: "m"/,
    /seats ?integer ?\[10, 20\].*#0 ?"m"(?!.*"l")/,
    { seats: 10, size: "m" },
  ],
  groups: [
    {
      allOf: [
        { oneOf: [option("Card", "pan"), option("Bank", "iban")] },
        { oneOf: [option("Home", "street"), option("Shop", "branch")] },
      ],
    },
    /One of Card ?Bank One of Home ?Shop/,
    /Card.*One of.*Home.*Shop.*Bank.*One of.*Home.*Shop/,
    { pan: "example-pan", street: "123 Main Street" },
  ],
  keys: [
    vehicles,
    /kind required string cargo pedal/,
    /kind is cargo for Van kind is pedal for Bike/,
    { kind: "cargo" },
  ],
  beside: [
    { ...object({ plate: text }), ...vehicles },
    /One of cargo ?pedal.*Value: "cargo".*plate/,
    /plate.*cargo.*pedal/,
    { plate: "example-plate", kind: "cargo" },
  ],
  values: [
    object({
      gear: { type: "integer", enum: [1, 2], "x-enum-varnames": ["LOW"], "x-enum-descriptions": ["For hills"] },
      note: { anyOf: [text, { type: "null" }] },
      spot: { prefixItems: [{ type: "number" }, text] },
    }),
    /1 LOW: For hills 2 note string or null spot Array/,
    /1: LOW: For hills.*note ?string \| null.*\[number, string\]/,
    { gear: 1, note: "A short note.", spot: [1, "example-spot"] },
  ],
};

const answering = (id, content, rest = {}) => [
  `/${id}`,
  { post: operation(id, { responses: { 200: { description: "OK", content } }, ...rest }) },
];
const API = spec({
  openapi: "3.1.0",
  paths: Object.fromEntries([
    ...Object.entries(CASES).map(([id, [schema]]) =>
      answering(id, json(schema).content, { requestBody: json(schema) }),
    ),
    answering("xml", { "application/xml": { schema: ref("Stop") } }),
    answering("shared", json(ref("Stop")).content),
    answering("named", json(ref("Stop"), { examples: { a: { $ref: "#/components/examples/Pier" } } }).content),
    answering("word", json({ type: "string", example: "Pier" }).content),
  ]),
  components: {
    examples: { Pier: { value: { id: 3 } } },
    schemas: {
      Count: { minimum: 1, maximum: 100 },
      Van: object({ kind: text }, { required: ["kind"] }),
      Bike: object({ kind: text }, { required: ["kind"] }),
      Stop: object({ id: { type: "integer", minimum: 1, multipleOf: 5, xml: { attribute: true } } }),
    },
  },
});

const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const config = { versions: [{ id: "v1", spec: "api.json" }], tryIt: { mock: "first" } };
      const site = await hostSite({ "api.json": API, "specsite.config.json": config });
      await use(`${site.url}v1/operations/`);
      site.close();
    },
    { scope: "worker" },
  ],
});

const readText = async (locator) => (await locator.innerText()).replace(/\s+/g, " ");

async function askMock(page) {
  await page.getByRole("button", { name: "Execute" }).click();
  return page.locator(".live-responses-table .highlight-code pre").innerText();
}

for (const [id, [, redoc, swagger, sample]] of Object.entries(CASES)) {
  test(`both drivers and the mock agree on ${id}`, async ({ page, site }) => {
    await page.goto(`${site}${id}/?ui=redoc`);
    const slot = await ready(page, "redoc");
    expect(await readText(slot)).toMatch(redoc);
    expect(JSON.parse(await page.locator("[data-box=response] pre").first().innerText())).toEqual(sample);

    await page.goto(`${site}${id}/?ui=swagger&try`);
    expect(JSON.parse(await page.locator("textarea.body-param__text").inputValue())).toEqual(sample);
    expect(JSON.parse(await askMock(page))).toEqual(sample);
    const model = page.locator(".model-example").first();
    await model.getByRole("tab", { name: "Schema" }).click();
    await model.getByRole("button", { name: "Collapse all" }).first().click();
    await model.getByRole("button", { name: "Expand all" }).first().click();
    await expect.poll(() => readText(model)).toMatch(swagger);
  });
}

test("the mock gives XML for XML, a shared sample, an example behind a ref, and a text as JSON", async ({
  page,
  site,
}) => {
  const answers = { xml: '<Stop id="5"/>', shared: '{ "id": 5 }', named: '{ "id": 3 }', word: '"Pier"' };
  for (const [id, want] of Object.entries(answers)) {
    await page.goto(`${site}${id}/?ui=swagger&try`);
    expect((await askMock(page)).replace(/\s+/g, " ").trim()).toBe(want);
  }
});
