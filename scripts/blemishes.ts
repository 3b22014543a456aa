/** What makes an operation's page read like raw scanner output. It shares no code with the rules that it judges. */
import type { NavNode } from "../site/data/page.ts";

/** An operation in a built site. */
export interface Shown {
  label: string;
  path: string;
  group: string;
  /** The labels of the other operations in its group. */
  siblings: string[];
  /** The Markdown form of its page. */
  page: string;
}

const STOCK_COMMENT =
  /listing of the resource|newly created resource|the specified resource|(?:in|from) storage\.?$|handle the incoming request|to be viewed or edited/im;

const JUNK_LABELS = [
  /[{}]|^\/|^(?:GET|POST|PUT|PATCH|DELETE) \//,
  /^(?:unknown|test|todo|index|show|store|destroy|v\d+)$/i,
  /^\w+(?:[._@]\w+)+$|^[a-z]+(?:[A-Z][a-z]*)+$/,
  /\bcontroller\b|\busing (?:get|post|put|patch|delete)\b|^(?:api )?v\d+ |\bdatum\b|\b(\w{3,}) \1\b/i,
  /^.{121}/,
  STOCK_COMMENT,
];

const VALIDATION_RULE =
  /\b(?:(?:max|min|size|digits|between|digits_between):\d|(?:in|not_in|exists|unique|mimes|mimetypes|date_format|regex|after|before|after_or_equal|before_or_equal|same|required_\w+):[^\s`])|\b(?:required|nullable|sometimes)\|\w|merge_input/;

const splitPage = (page: string) => {
  const [text = "", sample = ""] = page.replaceAll("\\_", "_").split("\n## Request sample\n");
  return { prose: text.replace(/^```.*?^```/gms, ""), sample };
};

const CHECKS: Record<string, (shown: Shown) => boolean> = {
  "junk label": ({ label, path }) => path.split("/").includes(label) || JUNK_LABELS.some((junk) => junk.test(label)),
  "duplicate label": ({ label, siblings }) => siblings.some((other) => other.toLowerCase() === label.toLowerCase()),
  "junk group": ({ group }) => /^(?:api|default|unknown|v\d+|)$|controller$|[{}\\]/i.test(group),
  "stock comment": ({ page }) => STOCK_COMMENT.test(splitPage(page).prose.replace(/^# .*/, "")),
  "validation rule": ({ page }) => VALIDATION_RULE.test(splitPage(page).prose),
  "class name": ({ page }) => /\b(?:App|Illuminate|Modules)(?:\\+|\.)[A-Z]\w+|\bdef-\d/.test(splitPage(page).prose),
  '"string" sample': ({ page }) => /(?:"string"(?!:)|[/=]string\b)/.test(splitPage(page).sample),
};

/** The kinds of blemish that an operation has. */
export const findBlemishes = (shown: Shown): string[] => Object.keys(CHECKS).filter((kind) => CHECKS[kind]?.(shown));

/** The operations in a sidebar, once for each group that lists them. */
export function listShown(nodes: NavNode[], group = ""): (Omit<Shown, "page"> & { route: string })[] {
  const operations = nodes.filter(({ method }) => method);
  return [
    ...operations.map((node) => ({
      label: node.label,
      path: node.path ?? "",
      route: node.route ?? "",
      group,
      siblings: operations.filter((other) => other !== node).map(({ label }) => label),
    })),
    ...nodes.flatMap(({ children = [], label }) => listShown(children, label)),
  ];
}
