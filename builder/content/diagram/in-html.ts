/** Finds and draws the Mermaid blocks in a description's HTML. */
import { fromHtml } from "hast-util-from-html";
import { toHtml } from "hast-util-to-html";
import { toString as elementText } from "hast-util-to-string";
import { drawDiagram } from "./draw.ts";

const BLOCK = /<pre><code class="language-mermaid">([^<]*)<\/code><\/pre>/gi;

const drawEscaped = (escaped: string) => drawDiagram(elementText(fromHtml(escaped, { fragment: true })).trimEnd());

/** The HTML with a figure in place of each block that can be drawn. */
export const drawDiagrams = (html: string): string =>
  html.replace(BLOCK, (block, escaped: string) => {
    const { figure } = drawEscaped(escaped);
    // Only an author's page is turned back into Markdown, so only there does the figure need its source.
    return figure ? toHtml({ ...figure, properties: { ...figure.properties, dataMermaid: undefined } }) : block;
  });

/** Why each block that is still in the HTML was not drawn. */
export const listDiagramFaults = (html: string): string[] =>
  [...html.matchAll(BLOCK)].flatMap(([, escaped = ""]) => drawEscaped(escaped).fault ?? []);
