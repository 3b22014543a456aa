/** Compares the limits on numbers, lengths and counts, and patterns. */

import { isNumeric, scalarText } from "../../../base/big-integer.ts";
import { code } from "../../../base/markdown.ts";
import { t } from "../../../base/translate.ts";
import { type Bound, compareBounds, isMultiple, readNumericBound } from "../../../openapi/schema/bounds.ts";
import { type Comparison, narrowed, note, widened } from "./comparison.ts";
import { listAllowedTypes, listRules, type Side } from "./side.ts";

type End = "minimum" | "maximum";
type Limit = Bound | undefined;

const ENDS = ["minimum", "maximum"] as const;
const show = ({ value, exclusive }: Bound) =>
  exclusive ? t("change.exclusive", { value: scalarText(value) }) : scalarText(value);

function report(comparison: Comparison, name: string, from: Limit, to: Limit, rise: number): void {
  if (rise === 0) return;
  const phrase = to
    ? t(from ? "change.limitMoved" : "change.limitSet", { name, now: show(to), old: from ? show(from) : "" })
    : t("change.lost", { name });
  (rise > 0 ? narrowed : widened)(comparison, phrase);
}

/** A bound as the nearest integer that it allows, so that `> 0` and `>= 1` are equal. */
function roundInward(end: End, bound: Limit): Limit {
  if (!bound || typeof bound.value !== "number" || Math.abs(bound.value) >= Number.MAX_SAFE_INTEGER) return bound;
  const sign = end === "minimum" ? 1 : -1;
  const value = bound.exclusive ? Math.floor(bound.value * sign) + 1 : Math.ceil(bound.value * sign);
  return { value: value * sign, exclusive: false };
}

/** Compares bounds and `multipleOf`. `isWhole` says that only integers are allowed by both. */
export function compareNumbers(comparison: Comparison, isWhole: boolean): void {
  const { before, after } = comparison;
  for (const end of ENDS) {
    const [from, to] = [before, after].map(({ meaning }) => readNumericBound(meaning.keywords, end));
    const [old, now] = [from, to].map((bound) => (isWhole ? roundInward(end, bound) : bound));
    report(comparison, t(`change.limit.${end}`), from, to, compareBounds(end, now, old));
  }
  const listSteps = (side: Side) => listRules(side, "multipleOf").map((rule) => rule.multipleOf);
  const listUnmet = (side: Side, other: Side) => {
    const known = [...listSteps(other), ...(listAllowedTypes(other).includes("integer") ? [1] : [])];
    return listSteps(side).filter((step) => !known.some((value) => isMultiple(value, step)));
  };
  for (const step of listUnmet(after, before))
    narrowed(comparison, t("change.has", { name: "multipleOf", now: code(scalarText(step)) }));
  for (const step of listUnmet(before, after))
    widened(comparison, t("change.hasNot", { name: "multipleOf", old: code(scalarText(step)) }));
}

/** The least and the most that something may count. */
export type Range = [least: unknown, most: unknown];

/** Compares two ranges of a count, such as "length". */
export function compareCounts(
  comparison: Comparison,
  noun: "length" | "items" | "fields" | "contains",
  before: Range,
  after: Range,
): void {
  for (const [index, end] of ENDS.entries()) {
    const [from, to] = [before[index], after[index]].map((value) =>
      isNumeric(value) && !(end === "minimum" && value === 0) ? { value, exclusive: false } : undefined,
    );
    report(comparison, t(`change.limit.${end}.${noun}`), from, to, compareBounds(end, to, from));
  }
}

/** Compares the lengths and patterns of strings. Whether one pattern allows all that another does cannot be told. */
export function compareStrings(comparison: Comparison): void {
  const { before, after } = comparison;
  const readRange = ({ meaning: { keywords } }: Side): Range => [keywords.minLength, keywords.maxLength];
  compareCounts(comparison, "length", readRange(before), readRange(after));
  const listPatterns = (side: Side) =>
    listRules(side, "pattern").flatMap(({ pattern = "" }) => (/^\^?(?:\.\*)?$/.test(pattern) ? [] : [pattern]));
  const [olds, news] = [listPatterns(before), listPatterns(after)];
  const gone = olds.filter((pattern) => !news.includes(pattern)).map(code);
  const added = news.filter((pattern) => !olds.includes(pattern)).map(code);
  const words = { name: t("change.pattern"), now: added.join(t("word.and")), old: gone.join(t("word.and")) };
  if (gone.length > 0 && added.length > 0) note(comparison, t("change.replaced", words), "possible");
  else if (added.length > 0) narrowed(comparison, t("change.has", words));
  else if (gone.length > 0) widened(comparison, t("change.hasNot", words));
}
