/** Decides which files and URLs a spec's refs may read. A spec is data from a scanner, and is not trusted. */
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { decodeText } from "../base/files/read-text.ts";
import { isInside } from "../base/paths.ts";
import type { Problem } from "../base/problem.ts";
import { isUrl, printableUrl } from "../base/urls.ts";
import type { ReadRefText } from "./bundle.ts";
import { type FetchOptions, fetchUrl } from "./fetch-url.ts";
import { DISK } from "./files.ts";
import type { Loading } from "./source.ts";

const parseOrigin = (url: string) => (URL.canParse(url) ? new URL(url).origin : undefined);

function isUnderUrl(allowed: string, url: string): boolean {
  return (
    parseOrigin(allowed) === parseOrigin(url) &&
    `${new URL(url).pathname}/`.startsWith(new URL(allowed).pathname.replace(/\/?$/, "/"))
  );
}

/** A reader for the refs of the spec at `home`, a path or a URL. */
export function refReader(
  home: string,
  { config, fetching, onRead }: Loading & { fetching: FetchOptions },
  problems: Problem[],
  files = DISK,
): ReadRefText {
  const allowed = config.refs.allow;
  const refuse = (location: string, from: string, why: string, allowable = true) => {
    const hint = allowable ? "To allow it, list its folder or origin under the config key refs.allow." : undefined;
    problems.push({
      code: "ref-refused",
      severity: "warning",
      message: `A $ref to ${printableUrl(files.name(location))} was not followed: ${why}.`,
      hint,
      file: printableUrl(files.name(from)),
    });
    return undefined;
  };

  return async (location, from) => {
    if (isUrl(location) && URL.canParse(location)) {
      const isHome = isUrl(home) && parseOrigin(home) === parseOrigin(location);
      if (!isHome && !allowed.some((entry) => isUrl(entry) && isUnderUrl(entry, location)))
        return refuse(location, from, "it is on another host");
      const { bytes, charset } = await fetchUrl(location, { ...fetching, headers: isHome ? fetching.headers : {} });
      return decodeText(bytes, printableUrl(location), problems, charset);
    }
    if (isUrl(from) || !isAbsolute(location))
      return refuse(location, from, "only a local spec may read a local file, and only by its path", false);

    const file = await files.followLinks(location);
    // Hidden files such as .env are in the project, but are no part of its docs.
    const isOpen = (folder: string) =>
      isInside(folder, file) &&
      !relative(folder, file)
        .split(sep)
        .some((name) => name.startsWith("."));
    const root = await DISK.followLinks(config.root);
    const follow = (folders: string[]) => Promise.all(folders.map((folder) => files.followLinks(folder)));
    const listed = await follow(allowed.filter((entry) => !isUrl(entry)).map((entry) => resolve(config.root, entry)));
    if (!listed.some((folder) => isInside(folder, file)) && !(await follow([root, dirname(home)])).some(isOpen))
      return refuse(location, from, "it is hidden, or outside the project");
    onRead?.(location);
    const bytes = await files.read(location);
    return bytes && decodeText(bytes, files.name(location), problems);
  };
}
