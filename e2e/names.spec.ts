import { json, operation, ref, spec } from "./support/project.ts";
import { DRIVERS, expect, hostSite, ready, test } from "./support/test.ts";

const responses = { 200: { description: "OK", ...json(ref("def-0")) } };
const RAW = spec({
  paths: {
    "/v1/pets": { get: operation("listPets", { tags: ["v1"], responses }) },
    "/v1/users": { get: operation("listUsers", { tags: ["UsersController"] }) },
  },
  components: { schemas: { "def-0": { title: "Pet", type: "object", properties: { name: { type: "string" } } } } },
});

test("both drivers show the new names of groups and schemas", async ({ page }) => {
  const site = await hostSite({
    "openapi.json": RAW,
    "specsite.config.yaml": "versions: [{ id: v1, spec: openapi.json }]",
  });
  for (const ui of DRIVERS) {
    await page.goto(`${site.url}v1/all/?ui=${ui}`);
    const slot = await ready(page, ui);
    await expect(slot.getByRole("heading", { name: /\bUsers\b/ }).first()).toBeVisible();
    await expect(slot).not.toContainText(/UsersController|def-0/, { useInnerText: true });
  }
  await site.close();
});
