import { json, operation, spec } from "./support/project.ts";
import { DRIVERS, expect, ready, test } from "./support/test.ts";

const FORM = `import { useState } from "react";
export function Form() {
  const [state, setState] = useState({ name: "", size: "s", gift: false, count: 0, sent: 0 });
  const set = (change) => setState({ ...state, ...change });
  return (
    <form onSubmit={(event) => { event.preventDefault(); set({ sent: state.sent + 1 }); }}>
      <label>Name <input value={state.name} onChange={(event) => set({ name: event.target.value })} /></label>
      <select aria-label="Size" value={state.size} onChange={(event) => set({ size: event.target.value })}><option>s</option><option>l</option></select>
      <label>Gift <input type="checkbox" checked={state.gift} onChange={(event) => set({ gift: event.target.checked })} /></label>
      <button type="button" onClick={() => set({ count: state.count + 1 })}>More</button>
      <button>Send</button>
      <output>{Object.values(state).join()}</output>
    </form>
  );
}`;

test("a component keeps what the reader did before any script loaded", async ({ page, host }) => {
  const site = await host({
    "openapi.json": spec(),
    "form.tsx": FORM,
    "pages/order.mdx": `import { Form } from "../form.tsx";\n\n<Form />\n\n<Tabs><Tab label="One">First</Tab><Tab label="Two">Second</Tab></Tabs>`,
  });
  let release = () => {};
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route("**/*.js", (route) => held.then(() => route.continue()));
  await page.goto(`${site.url}1.0/guides/order/`, { waitUntil: "commit" });
  await page.getByRole("tab", { name: "Two" }).click();
  await page.getByLabel("Size").selectOption("l");
  await page.getByText("Gift").click();
  await page.getByRole("button", { name: "More" }).dblclick();
  await page.getByRole("button", { name: "Send" }).click();
  await page.getByLabel("Name").pressSequentially("Ad");
  await expect(page.locator("output")).toHaveText(",s,false,0,0");
  release();
  await expect(page.locator("output")).toHaveText("Ad,l,true,2,1");
  await expect(page.getByRole("tabpanel")).toContainText("Second");
  await page.keyboard.type("a");
  await expect(page.locator("output")).toHaveText("Ada,l,true,2,1");
});

test("each driver shows badges and diagrams", async ({ page, host }) => {
  const description = "```mermaid\ngraph LR\nAsked-->Given\n```";
  const post = operation("addPet", {
    "x-badges": "Staff",
    parameters: [{ name: "dry", in: "query", "x-beta": true, description, schema: { type: "string" } }],
    requestBody: json({ properties: { age: { type: "integer", description: "In years.", "x-sunset": "2030-01-01" } } }),
  });
  const site = await host({ "openapi.json": spec({ paths: { "/pets": { post } } }) });
  for (const ui of DRIVERS) {
    await page.goto(`${site.url}1.0/operations/add-pet/?ui=${ui}`);
    const slot = await ready(page, ui);
    await expect(page.getByText("Staff").filter({ visible: true })).toHaveCount(1);
    await expect(slot.getByRole("note").getByText("Beta")).toBeVisible();
    await expect(slot.locator("svg text", { hasText: "Given" }).filter({ visible: true })).toHaveCSS(
      "fill",
      "rgb(28, 34, 48)",
    );
    await expect(slot.getByRole("note").getByText("Sunset 2030-01-01")).toBeVisible();
  }
  await page.goto(`${site.url}1.0/all/?ui=redoc`);
  await expect((await ready(page, "redoc")).getByText("Staff")).toHaveCount(1);
});
