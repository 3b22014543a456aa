import { relative, sep } from "node:path";
import type { Config } from "../config/resolve.ts";
import type { Version } from "../model/version.ts";
import type { Placement } from "./place.ts";

/** Gives each guide the address where its file is edited, when config has `editUrl`. */
export function withEditUrls(
  guides: Version["guides"],
  placements: Placement[],
  { editUrl, root }: Config,
): Version["guides"] {
  if (!editUrl) return guides;
  const template = editUrl.includes("{path}") ? editUrl : `${editUrl.replace(/\/$/, "")}/{path}`;
  const paths = new Map(
    placements.map(({ route, page }) => [
      route,
      relative(root, page.file).split(sep).map(encodeURIComponent).join("/"),
    ]),
  );
  return guides.map((guide) => ({ ...guide, editUrl: template.replaceAll("{path}", paths.get(guide.route) ?? "") }));
}
