/** Makes the library's SVG fit for a page: shapes and text only, with no style sheet, web font or other request. */
import type { Element, ElementContent } from "hast";
import { unshieldLabel } from "./statements.ts";

const TAGS = new Set("svg defs marker g rect circle ellipse line polyline polygon path text tspan title".split(" "));
const PLAIN_ATTRIBUTE =
  /^(?:c?[xy]|[xy][12]|r[xy]?|d[xy]?|width|height|points|viewBox|transform|opacity|orient|ref[XY]|marker(?:Width|Height|Units)|stroke[A-Z]\w+|font(?:Size|Weight|Style)|text(?:Anchor|Decoration)|dominantBaseline)$/;
const COLOUR =
  /^(?:#[\da-f]{3,8}|[a-z]+|(?:rgb|hsl)a?\([\d\s.,%/]+\)|var\(--[\w-]+\)|color-mix\([\w\s,%-]+(?:var\(--[\w-]+\)[\w\s,%]*)+\))$/i;

/** Black or white, whichever can be read on a fill that the author chose, since that fill is the same in both themes. */
const contrastWith = (fill: string) => `lch(from ${fill} clamp(0, (55 - l) * 1000, 100) 0 0)`;

function cleanProperties({ properties }: Element, idPrefix: string): Element["properties"] {
  const clean: Element["properties"] = {};
  const toId = (name: string) => `${idPrefix}-${name.replace(/[^\w-]/g, "")}`;
  for (const [key, written] of Object.entries(properties)) {
    const value = [written].flat().join(" ");
    if (PLAIN_ATTRIBUTE.test(key)) clean[key] = value.replace(/(\.\d\d)\d+/g, "$1");
    else if (key === "fill" || key === "stroke") clean[key] = COLOUR.test(value) ? value : "var(--_node-stroke)";
    else if (key === "id") clean.id = toId(value);
    else if (key === "markerStart" || key === "markerEnd") clean[key] = `url(#${toId(value.slice("url(#".length))})`;
    else if (key === "className" && value === "mono") clean.fontFamily = "monospace";
  }
  return clean;
}

/** A copy of an SVG element with only what draws. Its ids get a prefix, so that two diagrams can share a page. */
export function cleanSvg(element: Element, idPrefix: string): Element {
  const holdsText = /^(?:text|tspan|title)$/.test(element.tagName);
  const children = element.children.flatMap((child): ElementContent[] => {
    if (child.type === "text") return holdsText ? [{ type: "text", value: unshieldLabel(child.value) }] : [];
    return child.type === "element" && TAGS.has(child.tagName) ? [cleanSvg(child, idPrefix)] : [];
  });
  const parts = children.filter((child) => child.type === "element");
  const fill = String(parts[0]?.properties.fill);
  if (String(element.properties.className) === "node" && !/^(?:var|none|transparent|undefined)/.test(fill))
    for (const { tagName, properties } of parts)
      if (tagName === "text" && properties.fill === "var(--_text)") properties.fill = contrastWith(fill);
  return { type: "element", tagName: element.tagName, properties: cleanProperties(element, idPrefix), children };
}
