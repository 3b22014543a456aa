import GithubSlugger from "github-slugger";
import type { Root as HtmlRoot } from "hast";
import { toString as elementText } from "hast-util-to-string";
import type { Nodes, Root } from "mdast";
import { visit } from "unist-util-visit";
import type { Inspection } from "./inspection.ts";

const readText = (node: Nodes): string =>
  "children" in node ? node.children.map(readText).join("") : "value" in node ? node.value : "";

/** The page's title is its only h1: an opening `# Title` becomes that title, and any other an h2. */
export const remarkTitle = (inspection: Inspection, isPage: boolean) => () => (tree: Root) => {
  const first = tree.children.find((node) => node.type !== "mdxjsEsm");
  if (isPage && first?.type === "heading" && first.depth === 1) {
    inspection.title = readText(first);
    tree.children.splice(tree.children.indexOf(first), 1);
  }
  visit(tree, "heading", (heading) => {
    if (heading.depth === 1) heading.depth = 2;
  });
};

/** Gives each heading GitHub's id for it, and a link to itself. */
export const rehypeAnchors = () => (tree: HtmlRoot) => {
  const slugger = new GithubSlugger();
  visit(tree, "element", (element) => {
    if (!/^h[2-6]$/.test(element.tagName)) return;
    const text = elementText(element);
    const id = String(element.properties.id ?? slugger.slug(text));
    element.properties = { id, ...element.properties };
    const properties = { className: ["anchor"], href: `#${id}`, ariaLabel: `Link to ${text}` };
    element.children.push({ type: "element", tagName: "a", properties, children: [] });
  });
};
