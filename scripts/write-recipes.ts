/** `npm run recipes`: writes the commands that a build prints into docs/deploy.md. */
import { readFileSync, writeFileSync } from "node:fs";
import { RECIPES_PAGE, rewriteRecipes } from "./deploy-recipes.ts";

writeFileSync(RECIPES_PAGE, await rewriteRecipes(readFileSync(RECIPES_PAGE, "utf8")));
