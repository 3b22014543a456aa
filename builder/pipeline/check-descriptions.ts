/** Warns of what a spec's descriptions cannot show: a diagram that stays as code, and an image that the site lacks. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fromHtml } from "hast-util-from-html";
import { visit } from "unist-util-visit";
import type { Spec } from "../../site/data/openapi.ts";
import type { Place, Problem } from "../base/problem.ts";
import { decodeLeniently, splitLink } from "../base/urls.ts";
import { isExternal } from "../config/head-schema.ts";
import type { Config } from "../config/resolve.ts";
import { renderDescription } from "../content/description.ts";
import { diagramProblem } from "../content/diagram/draw.ts";
import { listDiagramFaults } from "../content/diagram/in-html.ts";
import { toPointer } from "../openapi/pointer.ts";
import { walk } from "../openapi/walk.ts";
import type { Output } from "../output/output.ts";

/** An image on the site's own origin that a description shows. */
export interface DescribedImage extends Place {
  src: string;
}

/** Checks a spec's diagrams, and gives its images, which can be checked only when the site has all its files. */
export function checkDescriptions(spec: Spec, file: string, problems: Problem[]): DescribedImage[] {
  const images: DescribedImage[] = [];
  walk(spec, "root", ({ description }, _kind, path) => {
    if (typeof description !== "string" || !/mermaid|!\[|<img/i.test(description)) return;
    const place = { file, pointer: toPointer([...path, "description"]) };
    const markup = renderDescription(description);
    for (const fault of listDiagramFaults(markup)) problems.push(diagramProblem(fault, place));
    visit(fromHtml(markup, { fragment: true }), "element", ({ tagName, properties: { src } }) => {
      if (tagName === "img" && typeof src === "string" && src && !isExternal(src)) images.push({ src, ...place });
    });
  });
  return images;
}

/** Warns once of each image that would not load. */
export function checkDescribedImages(
  images: DescribedImage[],
  config: Config,
  output: Output,
  problems: Problem[],
): void {
  const { base, app, root } = config;
  for (const { src, ...place } of new Map(images.toReversed().map((image) => [image.src, image])).values()) {
    const [address] = splitLink(src);
    if (address.startsWith(base) && output.has(decodeLeniently(address.slice(base.length)))) continue;
    // Docs below a path of an app's own host can show that app's images.
    const isOutside = address.startsWith("/") && !address.startsWith(base);
    if (isOutside && app && existsSync(join(root, "public", decodeLeniently(address)))) continue;
    const path = address.startsWith(base) ? address.slice(base.length) : address.replace(/^(?:\.{0,2}\/)+/, "");
    problems.push({
      code: "missing-image",
      severity: "warning",
      message: `A description shows the image ${src}, which the site does not have.`,
      hint: output.has(decodeLeniently(path))
        ? `The site has it at ${base}${path}. Write that address.`
        : `Add ${path} to the folder of static files and write ${base}${path}, or use a full URL.`,
      ...place,
    });
  }
}
