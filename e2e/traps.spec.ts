import { readdirSync } from "node:fs";
import { DRAWN_OPERATION, SHOWN_ERROR } from "../scripts/driver-selectors.ts";
import { repository } from "./support/project.ts";
import { DRIVERS, expect, ready, sidebar, test, title } from "./support/test.ts";

const TRAPS = `
openapi: 3.2.0
info: { title: Traps, version: 1.10 }
servers: [{ url: "https://api.traps.example" }]
paths:
  /orders:
    get:
      operationId: listOrders
      tags: [주문 API, 상품 API]
      security: [{ ghost: [] }]
      parameters:
        - { name: after, in: query, schema: { type: integer, maximum: 9223372036854775807 }, example: 1234567890123456789 }
      responses:
        default: { description: Third answer }
        400: { description: Second answer }
        2XX:
          description: First answer
          content: { application/json: { schema: { $ref: "#/components/schemas/Loop" } } }
    query:
      operationId: queryOrders
      tags: [pet/list]
      parameters:
        - { name: filter, in: querystring, content: { application/x-www-form-urlencoded: { schema: { type: string } } } }
      responses: { 404: { description: None found } }
    additionalOperations:
      PURGE: { operationId: purgeOrders, tags: [Pet/List], responses: { 204: { description: All gone } } }
components:
  schemas:
    Loop:
      allOf:
        - $ref: "#/components/schemas/Loop"
        - properties:
            next: { oneOf: [{ $ref: "#/components/schemas/Loop" }, { type: string }] }
            owner: { $ref: "#/components/schemas/Missing" }
`;

for (const ui of DRIVERS) {
  test(`the traps hold in ${ui}`, async ({ page, host }) => {
    const site = await host({ "api.yaml": TRAPS }, ["api.yaml"]);
    expect(site.result.stderr).toMatch(/cannot list a QUERY operation/);
    expect(site.read("dist/1.10/openapi.json")).toContain('"maximum": 9223372036854775807');
    expect(site.read("dist/1.10/openapi.yaml")).toContain("example: 1234567890123456789\n");
    expect(site.read("dist/1.10/operations/list-orders/index.html")).toMatch(
      /≤ 9223372036854775807.*First answer.*does not define it.*Second answer.*Third answer/s,
    );

    await page.goto(`${site.url}1.10/operations/list-orders/?ui=${ui}`);
    const slot = await ready(page, ui);
    await expect(slot).toContainText(/1234567890123456789.*First answer.*Second answer.*Third answer/s);
    await expect(page.getByText("the security scheme “ghost”, which the spec does not define")).toBeVisible();
    await expect(sidebar(page).getByRole("link", { name: "List orders" })).toHaveCount(2);

    for (const tag of ["주문 API", "상품 API", "pet/list", "Pet/List"]) {
      await sidebar(page).getByRole("link", { name: tag, exact: true }).click();
      await expect(title(page)).toHaveText(tag);
      await page.reload();
      await expect(title(page)).toHaveText(tag);
    }
    for (const [path, text] of Object.entries({
      "operations/query-orders/": /filter.*None found/s,
      "operations/purge-orders/": "All gone",
      "schemas/loop/": "next",
      "all/": "List orders",
    })) {
      await page.goto(`${site.url}1.10/${path}?ui=${ui}`);
      await expect(await ready(page, ui)).toContainText(text);
    }
  });

  test(`every scanner's fixture is drawn by ${ui}`, async ({ page, host }) => {
    const folder = `${repository}e2e/fixtures/scanners/`;
    const site = await host({}, [...readdirSync(folder).map((name) => folder + name), "--report", "r.json"]);
    for (const { url, operations, webhooks } of site.json("r.json").versions) {
      await page.goto(`${site.origin}${url}all/?ui=${ui}`);
      const slot = await ready(page, ui);
      await expect(slot.locator(DRAWN_OPERATION[ui]), url).toHaveCount(operations.length + webhooks.length);
      await expect(page.locator(SHOWN_ERROR[ui]), url).toHaveCount(0);
    }
  });
}
