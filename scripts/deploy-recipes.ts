/** Keeps the commands in docs/deploy.md the same as those that `specsite build` prints. */
import { load } from "js-yaml";
import type { UserConfig } from "../builder/config/schema.ts";
import { TARGET_NAMES, type TargetName } from "../builder/config/target-names.ts";
import { emitDeployment } from "../builder/deploy/deploy.ts";
import { dryOutput } from "../builder/output/dry-output.ts";
import { loadConfig } from "../builder/pipeline/load-config.ts";

/** The page that holds the recipes. */
export const RECIPES_PAGE = new URL("../docs/deploy.md", import.meta.url);

/** A shell block, with any `<!-- printed for: CONFIG -->` on the line before it. */
const BLOCK = /^(?:<!-- printed for: (.*) -->\n+)?```sh\n([\s\S]*?)^```$/gm;

async function listCommands(target: TargetName, written: UserConfig = {}): Promise<string[]> {
  const deploy = { target, auth: "basic" as const, ...written.deploy };
  const config = await loadConfig({ config: { url: "https://docs.example.com/", ...written, deploy } }, []);
  return emitDeployment(config, { title: "Shop", apis: [] }, { inlineScript: "", moved: [] }, dryOutput());
}

async function rewriteHost(section: string, target: TargetName): Promise<string> {
  const blocks = [...section.matchAll(BLOCK)];
  if (blocks.length === 0) throw new Error(`The recipe for ${target} in docs/deploy.md has no sh block.`);
  let text = section;
  for (const [index, { 0: whole, 1: config, index: start }] of [...blocks.entries()].reverse()) {
    if (index > 0 && config === undefined) continue;
    const commands = await listCommands(target, config === undefined ? {} : (load(config) as UserConfig));
    const block = `${whole.slice(0, whole.indexOf("```sh"))}\`\`\`sh\n${commands.join("\n")}\n\`\`\``;
    text = text.slice(0, start) + block + text.slice(start + whole.length);
  }
  return text;
}

async function rewriteWorkflow(section: string): Promise<string> {
  const isDeploy = (line: string) => /^[^#]*npx .*wrangler.* deploy\b/.test(line);
  const command = (await listCommands("cloudflare")).find(isDeploy);
  const step = section.split("\n").find(isDeploy);
  if (!command || !step) throw new Error("The workflow in docs/deploy.md and the build must both run wrangler deploy.");
  return section.replace(step, () => `${step.slice(0, step.indexOf("run: "))}run: ${command}`);
}

/**
 * The page with its commands made anew. A host's recipe is the first `sh` block under the `###` heading that starts
 * with its name. A block after `<!-- printed for: { url: https://example.com/docs/ } -->` is made for that config.
 */
export async function rewriteRecipes(page: string): Promise<string> {
  const sections = page.split(/^(?=#{2,3} )/m);
  for (const name of [...TARGET_NAMES.filter((target) => target !== "static"), "github actions" as const]) {
    const index = sections.findIndex((section) => section.toLowerCase().startsWith(`### ${name}`));
    const section = sections[index];
    if (section === undefined) throw new Error(`docs/deploy.md has no heading "### ${name}".`);
    sections[index] = await (name === "github actions" ? rewriteWorkflow(section) : rewriteHost(section, name));
  }
  return sections.join("");
}
