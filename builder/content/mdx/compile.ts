import { compile } from "@mdx-js/mdx";
import rehypeRaw from "rehype-raw";
import remarkGfm from "remark-gfm";
import { asObject } from "../../base/json.ts";
import { findDeepNesting } from "../../base/nesting.ts";
import { BuildError, errorMessage, type Problem } from "../../base/problem.ts";
import { withoutFrontMatter } from "../front-matter.ts";
import { remarkAlerts } from "./alerts.ts";
import { nestingProblem, rehypeDepth } from "./depth.ts";
import { remarkDiagrams } from "./diagrams.ts";
import { rehypeAnchors, remarkTitle } from "./headings.ts";
import { rehypeHighlight, remarkCodeTitles } from "./highlight.ts";
import { BRACE_HINT, type Inspection } from "./inspection.ts";
import { remarkNames } from "./names.ts";
import { remarkReferences } from "./references.ts";

/** One file as a JavaScript module, which it lacks if it does not compile. */
export interface Compiled extends Inspection {
  code: string | undefined;
}

interface CompileOptions {
  /** The project's folder. */
  root: string;
  builtIn: string[];
  isPage: boolean;
}

function syntaxProblem(error: unknown, file: string): Problem {
  if (error instanceof RangeError && /call stack/.test(error.message))
    return nestingProblem(file, "too many elements", 1);
  const { line, column, source } = asObject(error);
  const message = errorMessage(error);
  const [, laterLine, laterColumn] = /\((\d+):(\d+)-/.exec(message) ?? [];
  const hint = /expression/.test(String(source))
    ? BRACE_HINT
    : /esm/.test(String(source))
      ? "A line that starts with import or export is code, up to the next blank line."
      : "In MDX, < starts a tag, and every tag must be closed. Write a literal one as \\< or in backticks.";
  return {
    code: "mdx-syntax",
    severity: "error",
    message: `${message.replace(/\.?$/, "")}.`,
    hint,
    file,
    line: Number(line ?? laterLine ?? 1),
    column: Number(column ?? laterColumn ?? 1),
  };
}

/** Compiles an MDX or Markdown file. A partial, unlike a page, keeps its opening heading. */
export async function compileMdx(
  file: string,
  source: string,
  { root, builtIn, isPage }: CompileOptions,
): Promise<Compiled> {
  const inspection: Inspection = { file, root, declared: new Set(), references: [], problems: [] };
  const format = /\.mdx$/i.test(file) ? "mdx" : "md";
  const deep = findDeepNesting(source);
  if (deep) return { ...inspection, problems: [nestingProblem(file, deep.what, deep.line)], code: undefined };
  try {
    const code = await compile(withoutFrontMatter(source), {
      format,
      development: false,
      jsxImportSource: "specsite/mdx",
      providerImportSource: "specsite/mdx",
      remarkPlugins: [
        remarkGfm,
        remarkTitle(inspection, isPage),
        remarkAlerts,
        remarkDiagrams(inspection),
        remarkCodeTitles,
        remarkNames(inspection, builtIn),
        remarkReferences(inspection),
      ],
      rehypePlugins: [...(format === "md" ? [rehypeRaw] : []), rehypeDepth(file), rehypeAnchors, rehypeHighlight],
    });
    return { ...inspection, code: String(code) };
  } catch (error) {
    const problems = error instanceof BuildError ? error.problems : [syntaxProblem(error, file)];
    return { ...inspection, problems, code: undefined };
  }
}
