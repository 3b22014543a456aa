import { realpathSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { readBytes } from "../base/files/read-text.ts";
import { inPackage } from "../base/package-root.ts";
import { isInside } from "../base/paths.ts";
import type { Problem } from "../base/problem.ts";
import { isWebRoot, publicFolder } from "../config/public-folder.ts";
import type { Config } from "../config/resolve.ts";
import type { Output } from "../output/output.ts";

const filesIn = (cwd: string) =>
  globSync(["**", ".well-known/**"], { cwd, ignore: ["**/node_modules/**"], expandDirectories: false }).sort();

/**
 * Copies the project's static files, then the package's. `withheld` names files and folders that must not be
 * published as they are, such as a spec before its filters.
 */
export function emitPublicFiles(config: Config, withheld: string[], output: Output, problems: Problem[]): void {
  const folder = publicFolder(config);
  const skip = (file: string, message: string, hint: string, severity: Problem["severity"] = "warning") =>
    problems.push({ code: "public-file", severity, message, hint, file });
  if (!folder && config.public === undefined && isWebRoot(join(config.root, "public"))) {
    const hint = "To copy static files into the site, name another folder with the config key public.";
    skip(join(config.root, "public"), "This folder is a PHP app's web root, so it was not copied.", hint, "note");
  }

  const own = inPackage("public");
  for (const path of folder && folder !== own ? filesIn(folder) : []) {
    const file = join(folder ?? "", path);
    if (withheld.some((other) => isInside(other, file))) continue;
    if (
      !isInside(realpathSync(config.root), realpathSync(file)) &&
      !isInside(realpathSync(folder ?? ""), realpathSync(file))
    ) {
      skip(file, "This links to a file outside the project, so it was not copied.", "Copy the file into the folder.");
    } else if (output.has(path) || output.has(`${path}/index.html`)) {
      skip(file, "The site has a file of its own at this address, so this one was not copied.", "Rename or move it.");
    } else output.add(path, () => readBytes(file));
  }
  for (const path of filesIn(own)) if (!output.has(path)) output.add(path, () => readBytes(join(own, path)));
}
