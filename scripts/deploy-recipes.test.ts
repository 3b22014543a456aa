import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { RECIPES_PAGE, rewriteRecipes } from "./deploy-recipes.ts";

const page = readFileSync(RECIPES_PAGE, "utf8");

test("docs/deploy.md has the commands that a build prints", async () => {
  expect(page, "Run `npm run recipes` to write them anew.").toBe(await rewriteRecipes(page));
});

test("a command that was changed by hand is put back, in a recipe and in the workflow", async () => {
  const current = await rewriteRecipes(page);
  const edited = current.replace(/^(?:npx| +- run: npx) .*wrangler.* deploy\b.*$/gm, "$& --by-hand");
  expect(edited.match(/--by-hand/g)?.length).toBeGreaterThan(1);
  expect(await rewriteRecipes(edited)).toBe(current);
});

test("a block can name the config that it is for", async () => {
  const block = "<!-- printed for: { deploy: { nginx: { root: /var/elsewhere } } } -->\n```sh\n```\n";
  const rewritten = await rewriteRecipes(page.replace(/^### nginx.*\n/m, `$&${block}`));
  expect(rewritten).toContain("SERVER:/var/elsewhere");
});
