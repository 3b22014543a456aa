import type { Root } from "mdast";
import { visit } from "unist-util-visit";
import { ALERT_MARKER, wordAlert } from "../description.ts";

/** GitHub's alerts, as the same HTML that a spec's descriptions give. */
export const remarkAlerts = () => (tree: Root) => {
  visit(tree, "blockquote", (quote) => {
    const [paragraph] = quote.children;
    const text = paragraph?.type === "paragraph" ? paragraph.children[0] : undefined;
    const name = text?.type === "text" ? ALERT_MARKER.exec(text.value)?.[1]?.toLowerCase() : undefined;
    if (paragraph?.type !== "paragraph" || text?.type !== "text" || !name) return;
    text.value = text.value.replace(ALERT_MARKER, "\n");
    paragraph.children.unshift({ type: "strong", children: [{ type: "text", value: wordAlert(name) }] });
    quote.data = { hProperties: { className: ["callout", `callout-${name}`] } };
  });
};
