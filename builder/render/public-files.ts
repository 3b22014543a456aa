import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { followLinks, identifyFile } from "../base/files/identity.ts";
import { readBytes } from "../base/files/read-text.ts";
import { inPackage } from "../base/package-root.ts";
import { isInside } from "../base/paths.ts";
import type { Problem } from "../base/problem.ts";
import { listStaticFiles, publicFolder } from "../config/public-folder.ts";
import type { Config } from "../config/resolve.ts";
import { type FileKind, guessFileKind, readAscii } from "../load/file-kind.ts";
import type { Output } from "../output/output.ts";

/** What the static files must not give away. */
export interface Withheld {
  /** The files that the site is made from, such as a spec before its filters. */
  inputs: string[];
  /** Whether any version leaves out something that its spec has. */
  hidesSomething: boolean;
}

type Refusal = Pick<Problem, "severity" | "hint"> & { reason: string };

const NEVER_COPIED: Record<Exclude<FileKind, "spec">, string> = {
  config: "a config file",
  secrets: "a file of secrets",
  "server code": "a server's source code",
  recording: "a HAR recording, which holds cookies and tokens",
  "route list": "a list of the app's routes",
};

const HIDING_MARK = /x-(?:internal|excluded|scalar-ignore|fern-ignore)["']? ?:(?! ?false)/i;

function refuseLink(file: string, real: string, folder: string, root: string): Refusal | undefined {
  if (real === file) return undefined;
  const home = [folder, root].find((candidate) => isInside(candidate, real));
  const hint = "Copy the file into the folder.";
  if (!home) return { severity: "warning", reason: "This links to a file outside the project", hint };
  const isHidden = /(?:^|[\\/])\.(?!well-known[\\/])/.test(relative(home, real));
  return isHidden ? { severity: "warning", reason: "This links to a hidden file", hint } : undefined;
}

function refuseContent(file: string, real: string, hidesSomething: boolean): Refusal | undefined {
  const text = readAscii(real);
  const kind = guessFileKind(real, text) ?? (real === file ? undefined : guessFileKind(file, text));
  if (kind === undefined) return undefined;
  if (kind !== "spec")
    return { severity: "warning", reason: `This looks like ${NEVER_COPIED[kind]}`, hint: "Move it out of the folder." };
  if (!hidesSomething && !HIDING_MARK.test(text)) return undefined;
  return {
    severity: "note",
    reason: "This looks like a spec or a part of one, and may show what is meant to be hidden",
    hint: "Readers can download each version's own openapi.json.",
  };
}

function copyFolder(folder: string, config: Config, withheld: Withheld, output: Output, problems: Problem[]): number {
  const [realFolder, realRoot] = [followLinks(folder), followLinks(config.root)];
  const inputs = new Set(withheld.inputs.flatMap((file) => identifyFile(file) ?? []));
  const pagesFolders = config.apis.flatMap(({ pages }) => (pages.folder ? followLinks(pages.folder) : []));
  const versions = config.apis.flatMap((api) => api.versions);
  // Overlays and transforms can remove things too, and another copy of the spec would have its secrets unmasked.
  const mayHide =
    withheld.hidesSomething ||
    [config, ...versions].some(({ overlays, transforms }) => overlays?.length || transforms?.length) ||
    problems.some(({ code }) => code === "secrets");
  let copied = 0;
  for (const path of listStaticFiles(folder)) {
    const [file, direct] = [join(folder, path), join(realFolder, path)];
    const real = followLinks(file);
    const isPageSource = pagesFolders.some((pages) => isInside(pages, real));
    if (isPageSource || inputs.has(identifyFile(file) ?? "")) continue;
    const clash: Refusal | undefined =
      output.has(path) || output.has(`${path}/index.html`)
        ? { severity: "warning", reason: "The site has a file of its own at this address", hint: "Rename or move it." }
        : undefined;
    const refusal = refuseLink(direct, real, realFolder, realRoot) ?? clash ?? refuseContent(direct, real, mayHide);
    if (refusal) {
      const { reason, ...rest } = refusal;
      problems.push({ code: "public-file", ...rest, message: `${reason}, so it was not copied.`, file });
    } else {
      output.add(path, () => readBytes(file));
      copied++;
    }
  }
  return copied;
}

/** Copies the project's static files, then the package's. Gives the project's folder and how many came from it. */
export function emitPublicFiles(
  config: Config,
  withheld: Withheld,
  output: Output,
  problems: Problem[],
): { folder: string; count: number }[] {
  const [folder, own, usual] = [publicFolder(config), inPackage("public"), join(config.root, "public")];
  if (config.app && config.public === undefined && usual !== own && existsSync(usual)) {
    problems.push({
      code: "public-file",
      severity: "note",
      message: `This folder is the ${config.app.name} app's web root (${config.app.evidence}), so it was not copied.`,
      hint: "To copy static files into the site, name this folder or another with the config key public. Or set public: false.",
      file: usual,
    });
  }
  const copied =
    folder && folder !== own ? [{ folder, count: copyFolder(folder, config, withheld, output, problems) }] : [];
  for (const path of listStaticFiles(own)) if (!output.has(path)) output.add(path, () => readBytes(join(own, path)));
  return copied;
}
