/** Finds Markdown that nests too deeply to parse: the parsers recurse, and would overflow the stack or drop text. */

/** The most levels of each kind. markdown-it drops what lies past 49 lists, and a browser flattens past 512 tags. */
const MOST = { tags: 200, blocks: 40 };

/** The tags that nest. `<br>` and `<li>` do not, and `<id>` and `List<User>` are mostly text. */
const NESTING_HTML = new Set(
  `a abbr aside b blockquote code del details div dl em font h1 h2 h3 h4 h5 h6 i ins kbd mark ol picture pre q ruby s samp
  section small span strike strong sub summary sup table tt u ul var`.split(/\s+/),
);
/** Inline code, a character's escape, or a tag. */
const CODE_OR_TAG = /`[^`]*`|\\.|<(\/?)([a-z][\w.-]{0,60})(?=[\s/>]|$)([^<>]*)/gi;
const BLOCK_MARKERS = / {0,4}>| {0,4}(?:[-+*]|\d{1,9}[.)])[ \t]/gy;
const RULER = /^[-*\s]*$/;

/** Where a text nests too deeply, and a phrase that says how, such as "more than 40 lists or quotes". */
export interface DeepNesting {
  line: number;
  what: string;
}

/** The first place at which Markdown nests too deeply. */
export function findDeepNesting(text: string): DeepNesting | undefined {
  if (text.length <= MOST.blocks) return undefined;
  const tags: string[] = [];
  /** The indentation of each open list. */
  const lists: number[] = [];
  let fence: string | undefined;
  for (const [index, line] of text.split("\n").entries()) {
    const content = line.trimStart();
    const fenceMark = /^(?:`{3,}(?!.*`)|~{3,})/.exec(content.slice(0, 200))?.[0];
    if (fence !== undefined || fenceMark) {
      fence = fence === undefined ? fenceMark : fenceMark?.startsWith(fence) ? undefined : fence;
      continue;
    }
    const markers = RULER.test(content) ? 0 : (content.match(BLOCK_MARKERS)?.length ?? 0);
    if (markers > 0) {
      const indent = line.length - content.length;
      while ((lists.at(-1) ?? -1) >= indent) lists.pop();
      if (lists.length + markers > MOST.blocks)
        return { line: index + 1, what: `more than ${MOST.blocks} lists or quotes` };
      lists.push(indent);
    }
    for (const [, slash, written, rest = ""] of content.includes("<") ? content.matchAll(CODE_OR_TAG) : []) {
      const name = written?.toLowerCase();
      if (!name || !NESTING_HTML.has(name)) continue;
      if (slash && tags.includes(name)) tags.length = tags.lastIndexOf(name);
      else if (!slash && !rest.endsWith("/") && tags.push(name) > MOST.tags)
        return { line: index + 1, what: `more than ${MOST.tags} unclosed tags, such as <${written}>,` };
    }
  }
  return undefined;
}
