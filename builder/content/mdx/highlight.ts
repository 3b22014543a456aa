import type { Element, Root } from "hast";
import { toString as elementText } from "hast-util-to-string";
import type { Root as MarkdownRoot } from "mdast";
import { visit } from "unist-util-visit";

const THEMES = { light: "github-light-high-contrast", dark: "github-dark-default" };

/** The themes' colours for texts, constants and JSON's keys give way to those of the site's samples. */
const SHARED_COLOURS: Record<string, Record<string, string>> = {
  [THEMES.light]: { "#032563": "var(--code-text)", "#023b95": "var(--code-constant)", "#024c1a": "var(--code-key)" },
  [THEMES.dark]: { "#a5d6ff": "var(--code-text)", "#79c0ff": "var(--code-constant)", "#7ee787": "var(--code-key)" },
};

/** Carries a code fence's `title="…"` over to its element. */
export const remarkCodeTitles = () => (tree: MarkdownRoot) => {
  visit(tree, "code", (code) => {
    const title = /\btitle=(["'])(.*?)\1/.exec(code.meta ?? "")?.[2];
    if (title) code.data = { hProperties: { title } };
  });
};

async function highlight(pre: Element, code: Element): Promise<void> {
  const language = /language-(\S+)/.exec(String(code.properties.className))?.[1]?.toLowerCase();
  const source = elementText(code).replace(/\n$/, "");
  Object.assign(pre.properties, { title: code.properties.title, tabIndex: 0 });
  delete code.properties.title;
  code.children = [{ type: "text", value: source }];
  if (!language) return;
  const { codeToHast, hasGrammar } = await import("./shiki.ts");
  if (!hasGrammar(language)) return;
  // No time limit, since one would make the output depend on how busy the machine is.
  const coloured = await codeToHast(source, {
    lang: language,
    themes: THEMES,
    colorReplacements: SHARED_COLOURS,
    defaultColor: false,
    cssVariablePrefix: "--code-",
    tokenizeTimeLimit: 0,
  });
  visit(coloured, "element", (element) => {
    if (element.tagName === "code") code.children = element.children;
  });
}

/** Colours code at build time, with a colour for each theme. */
export const rehypeHighlight = () => async (tree: Root) => {
  const blocks: [Element, Element][] = [];
  visit(tree, "element", (pre) => {
    const [code] = pre.children;
    if (pre.tagName === "pre" && code?.type === "element" && code.tagName === "code") blocks.push([pre, code]);
  });
  for (const [pre, code] of blocks) await highlight(pre, code);
};
