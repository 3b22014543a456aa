import type { Nodes } from "hast";
import type { Problem } from "../../base/problem.ts";
import { BuildError } from "../../base/problem.ts";

/** The bundler, React and the Markdown writer all recurse over a page, and overflow the stack at some thousand levels. */
const MAX_DEPTH = 250;

/** The error for a page that nests too deeply. `what` is a phrase such as "more than 40 lists or quotes". */
export const nestingProblem = (file: string, what: string, line: number): Problem => ({
  code: "too-deep",
  severity: "error",
  message: `The page has ${what} inside each other.`,
  hint: "Close each tag, or nest less.",
  file,
  line,
});

/** Stops at a page whose elements or components nest too deeply. */
export function rehypeDepth(file: string) {
  const check = (node: Nodes, depth: number): void => {
    if (depth > MAX_DEPTH)
      throw new BuildError([nestingProblem(file, `more than ${MAX_DEPTH} elements`, node.position?.start.line ?? 1)]);
    if ("children" in node) for (const child of node.children) check(child, depth + 1);
  };
  return () => (tree: Nodes) => check(tree, 0);
}
