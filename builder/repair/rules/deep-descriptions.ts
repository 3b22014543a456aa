import { findDeepNesting } from "../../base/nesting.ts";
import type { Rule } from "../rule.ts";

/** Text as a block of code, inside a fence that is longer than any run of backticks in it. */
function toCodeBlock(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}\n${text}\n${fence}`;
}

/** Shows a description as plain text when it nests deeper than the Markdown parsers, ours and the drivers', can go. */
export const deepDescriptions: Rule = {
  id: "deep-descriptions",
  summary: "deeply nested descriptions shown as text",
  stage: "publish",
  essential: true,
  visit: {
    any(node, context) {
      if (typeof node.description !== "string") return;
      const deep = findDeepNesting(node.description);
      if (!deep) return;
      node.description = toCodeBlock(node.description);
      context.warn(
        `This description has ${deep.what} inside each other, and is shown as plain text.`,
        `Close each tag, or nest less. See line ${deep.line} of the description.`,
        "description",
      );
    },
  },
};
