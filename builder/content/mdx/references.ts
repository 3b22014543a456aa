/** Finds a page's links and images, and points those that name files at something the build can answer. */
import { statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import type { Nodes, Root } from "mdast";
import { visit } from "unist-util-visit";
import { shortHash } from "../../base/hash.ts";
import { decodeLeniently } from "../../base/urls.ts";
import { type Inspection, locateNode } from "./inspection.ts";

const isFile = (path: string) => {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
};

const PAGE_ENDINGS = ["", ".mdx", ".md", "/index.mdx", "/index.md"];

/** Records a link or an image's source, and gives what to write in its place. */
function follow(written: string, isImage: boolean, node: Nodes, inspection: Inspection): string {
  if (written === "" || /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(written)) return written;
  const place = locateNode(node, inspection);
  const [, path = "", hash = ""] = /^([^?#]*)[^#]*(#.*)?$/s.exec(written) ?? [];
  if (path === "" || path.startsWith("/")) {
    inspection.references.push({ kind: "link", target: written, written, isImage, ...place });
    return written;
  }
  const stem = resolve(dirname(inspection.file), decodeLeniently(path));
  const file = (isImage ? [""] : PAGE_ENDINGS).map((ending) => stem + ending).find(isFile);
  if (!file) {
    const [code, noun] = isImage ? ["missing-image", "image"] : ["dead-link", "link"];
    const hint = "A relative path starts from this file's folder.";
    inspection.problems.push({
      code,
      severity: "error",
      message: `The ${noun} ${written} leads to no file.`,
      hint,
      ...place,
    });
    return written;
  }
  // A digest, so that a published page never carries the name of one that is not published.
  const target = `${/\.mdx?$/i.test(file) ? "page" : "asset"}:${shortHash(relative(inspection.root, file).replaceAll("\\", "/"))}${hash}`;
  inspection.references.push({ kind: "link", target, written, isImage, targetFile: file, ...place });
  return target;
}

/** The remark plugin. */
export const remarkReferences = (inspection: Inspection) => () => (tree: Root) => {
  const imageDefinitions = new Set<string>();
  visit(tree, "imageReference", ({ identifier }) => void imageDefinitions.add(identifier));
  visit(tree, (node) => {
    if (node.type === "link" || node.type === "image" || node.type === "definition") {
      const isImage = node.type === "image" || (node.type === "definition" && imageDefinitions.has(node.identifier));
      node.url = follow(node.url, isImage, node, inspection);
    } else if (node.type === "html") {
      node.value = node.value.replace(/(<(a|img)\s[^>]*?\b(?:href|src)=)(["'])(.*?)\3/gi, (_, start, tag, mark, url) =>
        [start, mark, follow(url, tag.toLowerCase() === "img", node, inspection), mark].join(""),
      );
    } else if (node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement") {
      if (node.name !== "a" && node.name !== "img" && (node.name !== "Card" || inspection.declared.has("Card"))) return;
      // Without this mark, a written <a> or <img> goes through the site's components as Markdown's own do.
      Object.assign(node.data ?? {}, { _mdxExplicitJsx: undefined });
      for (const attribute of node.attributes) {
        if (attribute.type !== "mdxJsxAttribute" || typeof attribute.value !== "string") continue;
        if (attribute.name === "href" || attribute.name === "src")
          attribute.value = follow(attribute.value, attribute.name === "src", node, inspection);
      }
    }
  });
};
