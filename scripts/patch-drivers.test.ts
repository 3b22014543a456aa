import { build } from "vite";
import { expect, test } from "vitest";
import { project } from "../e2e/support/project.ts";
import { applyPatch, patchDrivers } from "./patch-drivers.ts";

const patch = (rest) => ({ name: "no wait", package: "ui", file: "index.js", replace: "0", matches: 1, ...rest });

test.each([
  [{ find: "35" }, "wait(35)", "wait(0)"],
  [{ find: "(3.5)", replace: "$&.then()" }, "a(3.5);b(345)", "a(3.5).then();b(345)"],
  [{ find: "35", matches: 2 }, "a(35);b(35)", "a(0);b(0)"],
  [{ find: /(\w)\(35\)/, replace: "$1()", matches: 2 }, "a(35);b(35)", "a();b()"],
  [{ find: /wait/gi, replace: "go", matches: 2 }, "wait();WAIT()", "go();go()"],
])("%o changes %s to %s", (given, code, want) => {
  expect(applyPatch(code, patch(given))).toBe(want);
});

test.each([
  [{ find: "35" }, "wait(40)", "expected 1 of 35, but found 0"],
  [{ find: "35" }, "a(35);b(35)", "expected 1 of 35, but found 2"],
  [{ find: /3\d/ }, "a(35);b(36)", "expected 1 of /3\\d/, but found 2"],
  [{ find: /35/, matches: 2 }, "a(35)", "expected 2 of /35/, but found 1"],
])("%o is refused for %s", (given, code, want) => {
  expect(() => applyPatch(code, patch(given))).toThrow(want);
});

test("the error names the patch and the file, and says what to do", () => {
  expect(() => applyPatch("", patch({ find: "35" }))).toThrowErrorMatchingInlineSnapshot(`
    [Error: The patch "no wait" does not fit ui/index.js: expected 1 of 35, but found 0.
      hint: If you upgraded ui, read its new code, then correct the patch in scripts/driver-patches.ts, or delete it if it is no longer needed. Otherwise run "npm ci" to restore the pinned version.]
  `);
});

async function compile(patches) {
  const { root, path } = project({
    "main.js": 'import "ui/index.js"; import "other-ui/index.js";',
    "node_modules/ui/index.js": "wait(35);",
    "node_modules/other-ui/index.js": "sleep(35);",
  });
  const { output } = await build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [patchDrivers(patches)],
    build: { write: false, rolldownOptions: { input: path("main.js") } },
  });
  return output[0].code;
}

test("a compile patches only the named package", async () => {
  expect(await compile([patch({ find: "35" })])).toMatch(/wait\(0\).*sleep\(35\)/s);
});

test.each([
  [{ find: "40" }, '"no wait" does not fit ui/index.js: expected 1 of 40, but found 0'],
  [{ find: "35", file: "moved.js" }, '"no wait" does not fit ui/moved.js: nothing imports that file'],
])("a compile fails for %o", async (given, want) => {
  await expect(compile([patch(given)])).rejects.toThrow(want);
});
