/** Tells the validation rules in a description from its prose. */
import type { Origin } from "../origin.ts";
import { findRuleLists, isWholeText, type RuleList, type ValidationRule } from "./parse-rules.ts";

/** What may introduce a list, and has no use once the list is gone. */
const LABEL = /(?:\*\*)?\b(?:validation rules?|validations?|rules?|constraints?)(?:\*\*)?:(?:\*\*)? ?$/i;
const PAIRS = [
  ["`", "`"],
  ["<code>", "</code>"],
  ["(", ")"],
  ["[", "]"],
] as const;

function isMeantAsRules(text: string, list: RuleList, { isPhp, writesRules }: Origin): boolean {
  const known = list.rules.filter(({ isKnown }) => isKnown);
  const hasArguments = known.some(({ args, written }) => args.length > 0 && !/^[A-Z]/.test(written));
  if (isWholeText(text, list)) {
    // "email" alone may be a person's description, but not "nullable" or "alpha_dash".
    const isJargon = known.some(({ name }) => /_|^(?:nullable|sometimes|bail)$/.test(name));
    // In "email, phone", the plain word that is no rule shows a person's hand.
    if (!hasArguments && !isJargon && list.rules.some(({ isKnown, written }) => !isKnown && /^[a-z]+$/.test(written)))
      return false;
    const isAllKnown = known.length === list.rules.length;
    return (
      writesRules ||
      (hasArguments && (isPhp || isAllKnown)) ||
      (isPhp && (isJargon || (isAllKnown && known.length > 1)))
    );
  }
  const before = text.slice(Math.max(0, list.start - 40), list.start).replace(/(?:`|<code>)$/, "");
  // In "such as `in:inbox`" or "sort by size:10", the words belong to the sentence.
  const standsApart = /(?:^|[.,;!:\n([|>-]) *$/.test(before) && !/(?:e\.g\.|example:|ex:),? *$/i.test(before);
  const isPiped = text.slice(list.start, list.end).includes("|") && known.length > 1;
  const isPlain = known.some(({ name }) => /^(?:required|nullable|sometimes)$/.test(name));
  return isPhp && (LABEL.test(before) || (isPiped && (isPlain || hasArguments)) || (standsApart && hasArguments));
}

function cutOut(text: string, { start, end }: RuleList): string {
  let [before, after] = [text.slice(0, start), text.slice(end)];
  for (const [open, close] of PAIRS) {
    before = before.slice(0, -40) + before.slice(-40).replace(LABEL, "");
    if (before.endsWith(open) && after.startsWith(close))
      [before, after] = [before.slice(0, -open.length), after.slice(close.length)];
  }
  before = before.replace(/(?<![ ,;:|-])[ ,;:|-]+$/, "");
  if (/(?:^|[.!?\n(])$/.test(before)) after = after.replace(/^[ ,;|.-]+/, "");
  return before + (/[^\s(]$/.test(before) && /^[\p{L}`]/u.test(after) ? " " : "") + after;
}

/** The rules of a description, and its prose without them. */
export function splitDescription(text: string, origin: Origin): { prose: string; rules: ValidationRule[] } {
  // Without a sign of PHP, only a description that is nothing but rules is read.
  if (!origin.isPhp && !/^[^.\n]{0,200}[a-z]:\S/.test(text)) return { prose: text, rules: [] };
  const lists = findRuleLists(text).filter((list) => isMeantAsRules(text, list, origin));
  return { prose: lists.reduceRight(cutOut, text).trim(), rules: lists.flatMap(({ rules }) => rules) };
}
