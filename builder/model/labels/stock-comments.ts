/** The comments that frameworks put in new controllers, which scanners then publish. */
import { listPathWords } from "./path-steps.ts";
import { toSingular, toWords } from "./vocabulary.ts";

/** The group is the noun, which some generators and editors fill in. */
const STOCK = [
  // Laravel's make:controller.
  /^display a (?:listing|list) of (?:the |all )?(.+)$/,
  /^store a newly created (.+?)(?: in (?:storage|the database))?$/,
  /^(?:display|show) the specified (.+)$/,
  /^update the specified (.+?)(?: in (?:storage|the database))?$/,
  /^remove the specified (.+?)(?: from (?:storage|the database))?$/,
  /^show the form for (?:creating a new|editing the specified|creating the|editing the) (.+)$/,
  /^(?:display the|store the newly created|update the|remove the) (resource)(?: (?:in|from) storage)?$/,
  /^handle (?:the|an) incoming (?:authentication |registration |new password |password reset link )?request$/,
  /^(?:destroy an authenticated session|create a new controller instance)$/,
  // Editors' docblocks, and Go's.
  /^(?:undocumented function|summary of \w+|\w+ godoc|your (?:get|post|put|patch|delete) endpoint)$/,
  // Django REST framework's tutorial and base classes.
  /^api endpoint that allows (.+) to be viewed or edited$/,
  /^a (?:simple )?viewset for (?:viewing and editing|viewing|listing or retrieving) (?:the )?(.+?)(?: instances)?$/,
  /^(?:this|a) viewset (?:automatically|that) provides (?:default )?`.* actions$/,
  /^concrete view for [a-z ,]+ (?:queryset|model instance)$/,
];

/** The same as one pattern, so that other text takes a single test. */
const ANY_STOCK = new RegExp(STOCK.map(({ source }) => source).join("|"));

const PLACEHOLDER =
  /^(?:test|todo|tbd|fixme|wip|n\/?a|none|null|undefined|unknown|untitled|default|string|x{3,}|foo|closure|endpoint|lorem ipsum.*|(?:no |short |endpoint |operation |api )?(?:summary|description|title)(?: here| goes here| available| provided)?|todo\b.{0,3}(?:add|write|describe|document)\b.*)$/;

const MAX_LENGTH = 160;

const normalize = (text: string) =>
  text.length > MAX_LENGTH ? "" : text.toLowerCase().replace(/\s+/g, " ").trim().replace(/\.$/, "");

/** Whether text stands in for words that nobody wrote yet: "TODO", "No description". */
export const isPlaceholder = (text: string): boolean => PLACEHOLDER.test(normalize(text));

/** Whether text is a stock comment. One whose noun says more than the path was written by a person. */
export function isStockComment(text: string, path: string): boolean {
  // Some generators add the route: "Display the specified User. GET|HEAD /users/{id}".
  const sentence = normalize(text).replace(/\.? (?:get|post|put|patch|delete)[a-z|/]* \/\S*$/, "");
  if (!ANY_STOCK.test(sentence)) return false;
  return STOCK.some((pattern) => {
    const match = pattern.exec(sentence);
    if (!match) return false;
    const known = [...listPathWords(path), "resource"].join("");
    return toWords(match[1] ?? "").every((word) => known.includes(toSingular(word)));
  });
}

/** A description without the lines that are stock comments. */
export function dropStockComments(description: string, path: string): string {
  if (isStockComment(description, path) || isPlaceholder(description)) return "";
  const lines = description.split("\n");
  const standsAlone = (index: number) =>
    !lines[index - 1]?.trim() && (!lines[index + 1]?.trim() || !!lines[index]?.trimEnd().endsWith("."));
  const kept = lines.filter((line, index) => !(standsAlone(index) && isStockComment(line, path)));
  return kept.length === lines.length ? description : kept.join("\n").trim();
}
