import type { Root } from "mdast";
import { visit } from "unist-util-visit";
import { diagramProblem, drawDiagram } from "../diagram/draw.ts";
import { type Inspection, locateNode } from "./inspection.ts";

/** Puts a drawing in place of each Mermaid block. One that cannot be drawn stays, with a warning. */
export const remarkDiagrams = (inspection: Inspection) => () => (tree: Root) => {
  visit(tree, "code", (code, index = 0, parent) => {
    if (code.lang?.toLowerCase() !== "mermaid" || !parent) return;
    const { figure, fault } = drawDiagram(code.value);
    if (!figure) return void inspection.problems.push(diagramProblem(fault, locateNode(code, inspection)));
    const { tagName, properties, children } = structuredClone(figure);
    const data = { hName: tagName, hProperties: properties, hChildren: children };
    parent.children[index] = { type: "paragraph", children: [], data };
  });
};
