import { fromHtml } from "hast-util-from-html";
import { toMdast } from "hast-util-to-mdast";
import { gfmToMarkdown } from "mdast-util-gfm";
import { toMarkdown } from "mdast-util-to-markdown";
import { SKIP, visit } from "unist-util-visit";

const CONTROLS = new Set(["button", "input", "select", "textarea", "template", "svg", "canvas"]);

/**
 * The plain Markdown form of a rendered page. Starting from its HTML means that partials and the author's own
 * components count for what they show. With an `origin`, links work from anywhere.
 */
export function htmlToMarkdown(html: string, origin = ""): string {
  const tree = fromHtml(html, { fragment: true });
  visit(tree, (node, index, parent) => {
    if (!parent || index === undefined) return undefined;
    if (node.type === "element") {
      const { properties, tagName } = node;
      if (typeof properties.dataMermaid === "string") {
        const children = [{ type: "text" as const, value: properties.dataMermaid }];
        node.tagName = "pre";
        node.children = [
          { type: "element", tagName: "code", properties: { className: ["language-mermaid"] }, children },
        ];
      }
      for (const key of ["href", "src"])
        if (/^\/(?!\/)/.test(String(properties[key]))) properties[key] = origin + properties[key];
      if (properties.type === "checkbox" || (!CONTROLS.has(tagName) && String(properties.className) !== "anchor"))
        return undefined;
    } else if (node.type !== "comment") return undefined;
    parent.children.splice(index, 1);
    return [SKIP, index];
  });
  return toMarkdown(toMdast(tree), { bullet: "-", extensions: [gfmToMarkdown({ tablePipeAlign: false })] }).trim();
}
