import { repository } from "./support/project.ts";
import { DRIVERS, expect, ready, test } from "./support/test.ts";

/** Colours in the drivers' own code that do not suit the dark theme. An upgrade can bring one back with no other sign. */
const STOCK_COLOURS = {
  redoc: {
    color: [
      "rgb(0, 0, 0)",
      "rgb(14, 124, 134)",
      "rgb(38, 50, 56)",
      "rgba(38, 50, 56, 0.7)",
      "rgb(74, 139, 179)",
      "rgb(112, 112, 112)",
      "rgb(119, 119, 119)",
      "rgb(230, 68, 65)",
    ],
    backgroundColor: ["rgb(255, 255, 255)"],
    backgroundImage: ["rgb(255, 255, 255)"],
    borderTopColor: ["rgb(221, 221, 221)", "rgba(38, 50, 56, 0.5)"],
    borderBottomColor: ["rgb(159, 180, 190)", "rgba(38, 50, 56, 0.3)"],
  },
  swagger: { color: ["rgb(211, 99, 99)"] },
};

/** Lists the elements that have one of the colours. A warning badge is rightly black on yellow. */
const findColours = (root, colours) =>
  [...root.querySelectorAll(":not([type=warning])")].flatMap((element) =>
    Object.entries(colours)
      .map(([property, values]) => [property, values.find((v) => getComputedStyle(element)[property].includes(v))])
      .filter(([, value]) => value)
      .map(([property, value]) => `${property} is ${value} in ${element.outerHTML.slice(0, 100)}`),
  );

for (const ui of DRIVERS) {
  test(`${ui} keeps none of its light colours in the dark theme`, async ({ page, host }) => {
    const site = await host({
      "specsite.config.json": {
        versions: [{ spec: `${repository}e2e/fixtures/colours.yaml` }],
        ui: { redoc: { schemasExpansionLevel: "all" } },
      },
    });
    await page.emulateMedia({ colorScheme: "dark" });
    await page.goto(`${site.url}1/operations/add-pet/?ui=${ui}`);
    const driver = (await ready(page, ui)).locator(".driver");
    await expect(driver).toContainText("X-Left");
    if (ui === "redoc") {
      await driver.getByText("Authorizations:").click();
      await expect(driver.getByText("See more")).toBeVisible();
    }
    expect(await driver.evaluate(findColours, STOCK_COLOURS[ui])).toEqual([]);

    // Only the layout for the whole API has the driver's own samples, and they take the sample column's colours.
    const inColumn = await page
      .locator("[data-box=response] b:text-is('3')")
      .evaluate((b) => getComputedStyle(b).color);
    const keyInColumn = await page
      .locator("[data-box=response] code")
      .first()
      .evaluate((code) => getComputedStyle(code).color);
    await page.goto(`${site.url}1/all/?ui=${ui}`);
    await ready(page, ui);
    if (ui === "swagger") await driver.locator(".opblock-post .opblock-summary-control").first().click();
    await expect(driver.locator(":is(.redoc-json, pre) :is(span, b):text-is('3')").first()).toHaveCSS(
      "color",
      inColumn,
    );
    await expect(driver.getByText('"count"').first()).toHaveCSS("color", keyInColumn);
  });
}
