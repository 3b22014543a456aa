/** The header's logo from a spec's `info.x-logo`, for a site whose config names none. */
import { statSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { followLinks } from "../../base/files/identity.ts";
import { readBytes } from "../../base/files/read-text.ts";
import { shortHash } from "../../base/hash.ts";
import { asObject } from "../../base/json.ts";
import { isInside } from "../../base/paths.ts";
import type { Problem } from "../../base/problem.ts";
import { decodeLeniently, splitLink } from "../../base/urls.ts";
import { publicFolder } from "../../config/public-folder.ts";
import type { Config } from "../../config/resolve.ts";
import { addAsset, type Output } from "../../output/output.ts";
import type { Shell } from "./shell.ts";

/** A spec may come from anywhere, so it can name only an image that is in the project and in no hidden folder. */
function findImage(address: string, specFile: string, config: Config): string | undefined {
  const path = decodeLeniently(splitLink(address)[0]);
  const root = followLinks(config.root);
  const folders = [dirname(specFile), publicFolder(config) ?? join(root, "public"), root];
  return folders
    .map((folder) => followLinks(join(folder, path)))
    .filter((file) => /\.(?:svg|png|jpe?g|gif|webp|avif|ico)$/i.test(file) && isInside(root, file))
    .filter((file) => !/(?:^|[\\/])\./.test(relative(root, file)))
    .find((file) => {
      try {
        return statSync(file).isFile();
      } catch {
        return false;
      }
    });
}

/** The shell for one version's pages: the site's own, with that version's logo if it needs one. */
export function withSpecLogo(
  shell: Shell,
  { info, file, checkedOut = file }: { info: object; file: string; checkedOut?: string | undefined },
  config: Config,
  output: Output,
  problems: Problem[],
): Shell {
  const { url } = asObject(asObject(info)["x-logo"]);
  if (config.logo || typeof url !== "string" || url === "") return shell;
  let address = /^(?:https?:\/\/|\/\/|data:image\/)/i.test(url) ? url : undefined;
  const image = address ? undefined : findImage(url, checkedOut, config);
  if (image) address = config.base + addAsset(output, basename(image), readBytes(image));
  if (!address) {
    problems.push({
      code: "missing-image",
      severity: "warning",
      message: `The logo ${url} is not an image in the project, so the header has none.`,
      hint: "Put the file beside the spec or in public/, or set logo in the config.",
      file,
      pointer: "/info/x-logo/url",
    });
    return shell;
  }
  // A new stamp makes the router load the page afresh when the reader comes from a version with another logo.
  const stamp = shortHash(shell.site.stamp + address);
  return { ...shell, site: { ...shell.site, logo: { light: address, dark: address }, stamp } };
}
