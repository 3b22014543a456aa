/** Draws a Mermaid diagram as SVG whose colours are CSS variables, so that one drawing serves both themes. */
import type * as Mermaid from "beautiful-mermaid";
import type { Element } from "hast";
import { fromHtml } from "hast-util-from-html";
import { toString as elementText } from "hast-util-to-string";
import { shortHash } from "../../base/hash.ts";
import { requireLibrary } from "../../base/libraries.ts";
import { errorMessage, type Place, type Problem } from "../../base/problem.ts";
import { cleanSvg } from "./clean-svg.ts";
import { restateDiagram } from "./restate.ts";
import { Undrawable } from "./statements.ts";

/** A diagram as a figure, or why it cannot be one. */
export type Drawing = { figure: Element; fault?: undefined } | { figure?: undefined; fault: string };

/** The library is 2 MB of code, so it loads with the first diagram. */
const loadLibrary = () => requireLibrary<typeof Mermaid>("beautiful-mermaid");

const createElement = (tagName: string, properties: Element["properties"], children: Element["children"]): Element => ({
  type: "element",
  tagName,
  properties,
  children,
});

/** A text's letters and digits, without the markup that a label may have. */
const keepLetters = (text: string) =>
  text
    .replace(/<\/?(?:br|b|strong|i|em|u|s|del|sub|sup|small|mark) ?\/?>|&#?\w+;|\\n/gi, " ")
    .match(/[\p{L}\p{N}]+/gu) ?? [];

function draw(source: string, render: ReturnType<typeof loadLibrary>["renderMermaidSVG"]): Element {
  const { lines, labels, title, description } = restateDiagram(source);
  const [drawn] = fromHtml(render(lines.join("\n"), { padding: 8 }), { fragment: true }).children;
  if (drawn?.type !== "element") throw new Undrawable("nothing was drawn");
  const svg = cleanSvg(drawn, `diagram-${shortHash(source)}`);
  const text = keepLetters(elementText(svg)).join("");
  const lost = labels.find(
    (label) =>
      !keepLetters(label).every((word) => text.includes(word)) ||
      (!/[&<]/.test(label) && !text.includes(keepLetters(label).join(""))),
  );
  if (lost !== undefined) throw new Undrawable(`the drawing would lack "${lost.slice(0, 80)}"`);

  // The role is also what the style sheet selects, since Swagger UI removes classes.
  Object.assign(svg.properties, { role: "graphics-document", ariaLabel: description || title });
  // A wide diagram shrinks to three quarters of its size, and then scrolls.
  svg.properties.style = `min-width:${Math.round(Number(svg.properties.width) * 0.75)}px`;
  const caption = title ? [createElement("figcaption", {}, [{ type: "text", value: title }])] : [];
  return createElement("figure", { className: ["diagram"], tabIndex: 0, dataMermaid: source }, [svg, ...caption]);
}

const CACHE_LIMIT = 500;
const cache = new Map<string, Drawing>();

/** Draws a diagram. Each version of an API repeats most of them, so each distinct text is drawn once. */
export function drawDiagram(source: string): Drawing {
  let drawing = cache.get(source);
  if (drawing) return drawing;
  const { renderMermaidSVG } = loadLibrary();
  try {
    drawing = { figure: draw(source, renderMermaidSVG) };
  } catch (error) {
    const message = errorMessage(error);
    drawing = { fault: error instanceof Undrawable ? message : `drawing it failed (${message.slice(0, 120)})` };
  }
  if (cache.size >= CACHE_LIMIT) cache.clear();
  cache.set(source, drawing);
  return drawing;
}

/** The warning for a diagram that stays as code. */
export const diagramProblem = (fault: string, place: Place): Problem => ({
  code: "diagram",
  severity: "warning",
  message: `The Mermaid diagram is shown as code: ${fault}.`,
  hint: "Flowcharts and sequence, state, class and ER diagrams are drawn. Simplify this one, or use an image.",
  ...place,
});
