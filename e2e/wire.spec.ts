/** Swagger UI's try-it sends each request of the table as the code samples do. */
import { expect, test } from "./support/test.ts";
import { FILE, startRecorder, WIRE_CASES, wireSpecs } from "./support/wire-cases.ts";

/** A browser lets no page set the Cookie header, or answer a digest challenge. These cases must say what is missing. */
const UNSENDABLE = [
  [/^cookie-keys$/, "the cookie lang, the cookie sid, the cookie csrf"],
  [/^cookie-/, "the cookie color"],
  [/^digest$/, "digest credentials"],
];
/** Swagger UI asks for a value for each path parameter, and will not send an empty one. */
const REFUSED = ["path-matrix-empty"];

const UPLOAD = { name: FILE.name, mimeType: "application/octet-stream", buffer: Buffer.from(FILE.content) };

/** Clicks without waiting for the page to settle, which would take most of the test's time. */
const press = (locator) => locator.dispatchEvent("click");

/** Enters a case's credentials in the Authorize dialog, in place of the last case's. */
async function signIn(page, block, credentials) {
  await block.locator(".authorization__btn").click();
  const dialog = page.locator(".modal-ux");
  const logouts = dialog.getByRole("button", { name: "Remove authorization" });
  await dialog.waitFor();
  while ((await logouts.count()) > 0) await logouts.first().click();
  for (const [name, secret] of Object.entries(credentials)) {
    const form = dialog.locator("form", { has: page.locator("h4 code", { hasText: new RegExp(`^${name}$`) }) });
    // An OAuth token comes from a login, which try-it.spec.ts tests, and Swagger UI has no form for digest.
    if (name === "oauth" || name === "digest") continue;
    for (const [index, text] of (typeof secret === "string" ? [secret] : Object.values(secret)).entries())
      await form.locator("input").nth(index).fill(text);
    await form.getByRole("button", { name: "Apply credentials" }).click();
  }
  await dialog.locator(".close-modal").click();
}

/** Small specs of a few cases each. In a long list, Swagger UI removes operations that drift off the screen. */
function splitCases(origin) {
  const SIZE = 25;
  return wireSpecs(origin).flatMap((spec) => {
    const all = WIRE_CASES.filter(({ openapi = "3.0.3" }) => openapi === spec.openapi);
    return Array.from({ length: Math.ceil(all.length / SIZE) }, (_, index) => {
      const cases = all.slice(index * SIZE, (index + 1) * SIZE);
      const paths = Object.fromEntries(cases.map(({ path }) => [path, spec.paths[path]]));
      return { id: `v${spec.openapi}-${index}`, spec: { ...spec, paths }, cases };
    });
  });
}

async function sendCase(page, recorder, { id, path, credentials, want }) {
  const block = page.locator(".opblock", { has: page.locator(`[data-path="${path}"]`) });
  await press(block.locator(".opblock-summary-control"));
  const execute = block.locator("button.execute");
  await execute.waitFor();
  const notice = await block.locator(".browser-notice").allInnerTexts();
  const missing = UNSENDABLE.find(([pattern]) => pattern.test(id))?.[1];
  expect.soft(notice, id).toEqual(missing ? [expect.stringContaining(`Not sent from here: ${missing}.`)] : []);

  if (id !== "digest") {
    if (credentials) await signIn(page, block, credentials);
    for (const picker of await block.locator("input[type=file]").all()) await picker.setInputFiles(UPLOAD);
    if (id === "query-empty") await block.getByLabel("Send empty value").check();
    await press(execute);
    await block.locator(".live-responses-table, .validation-errors, .invalid").first().waitFor();
    const { cookies: _cookies, ...sendable } = want;
    expect.soft(recorder.arrivals.get(id), id).toEqual(REFUSED.includes(id) ? undefined : sendable);
  }
  await press(block.locator(".opblock-summary-control"));
}

test("try-it sends what the code samples send, and names what a browser cannot", async ({ page, host }) => {
  test.setTimeout(300_000);
  const recorder = await startRecorder();
  try {
    const parts = splitCases(recorder.origin);
    expect(parts.flatMap(({ cases }) => cases)).toHaveLength(WIRE_CASES.length);
    const versions = parts.map(({ id }) => ({ id, spec: `${id}.json` }));
    const files = Object.fromEntries(parts.map(({ id, spec }) => [`${id}.json`, spec]));
    const site = await host({ ...files, "specsite.config.json": { versions } });
    for (const { id, cases } of parts) {
      await page.goto(`${site.url}${id}/all/?ui=swagger&try`);
      for (const each of cases) await test.step(each.id, () => sendCase(page, recorder, each));
    }
  } finally {
    recorder.close();
  }
});
