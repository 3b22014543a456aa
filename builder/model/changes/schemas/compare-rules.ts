/** Compares the keywords that hold a schema as a condition: `not`, `if`, `contains` and `dependentSchemas`. */

import type { Schema } from "../../../../site/data/openapi.ts";
import { own } from "../../../base/json.ts";
import { code } from "../../../base/markdown.ts";
import { t } from "../../../base/translate.ts";
import { differs } from "../risk.ts";
import { compareCounts, type Range } from "./compare-limits.ts";
import {
  type Comparison,
  descend,
  exactly,
  narrowed,
  note,
  orient,
  reverse,
  type Written,
  widened,
} from "./comparison.ts";
import { listRules, type Side } from "./side.ts";

/** Pairs the rules of one keyword, the equal ones first, and reports those that came or went. */
function pairRules(comparison: Comparison, key: "not" | "if" | "contains"): [Schema, Schema][] {
  const [olds, news] = [listRules(comparison.before, key), listRules(comparison.after, key)];
  const pairs: [Schema, Schema][] = [];
  for (const isMatch of [(a: Schema, b: Schema) => !differs(a[key], b[key]), () => true])
    for (const old of [...olds]) {
      const now = news.find((rule) => isMatch(old, rule));
      if (!now) continue;
      pairs.push([old, now]);
      olds.splice(olds.indexOf(old), 1);
      news.splice(news.indexOf(now), 1);
    }
  const isActive = (rule: Schema) => key !== "if" || (rule.then ?? rule.else) !== undefined;
  if (news.some(isActive)) narrowed(comparison, t("change.rule", { keyword: code(key) }));
  if (olds.some(isActive)) widened(comparison, t("change.ruleGone", { keyword: code(key) }));
  return pairs;
}

/** Whether `unevaluated…` depends on which conditions hold. Loosening one can then leave a field unevaluated. */
const isEntangled = (side: Side, key: string) =>
  (side.meaning.keywords[key] ?? true) !== true &&
  ["if", key === "unevaluatedItems" ? "contains" : "dependentSchemas"].some((rule) => listRules(side, rule).length > 0);

/** Compares the conditions. `types` are those that both sides allow. */
export function compareRules(comparison: Comparison, types: string[]): void {
  const { before, after, mode, differences } = comparison;
  const [old, now] = [before.meaning.keywords, after.meaning.keywords];
  const entangled = ["unevaluatedProperties", "unevaluatedItems"].filter(
    (key) => isEntangled(before, key) || isEntangled(after, key),
  );
  const start = differences.length;
  const follow = (under: string, was: Written, is: Written, cutsBothWays = entangled.length > 0, step = "") => {
    const isUnsure = under === "if";
    descend(comparison, step, was, is, { under, mode: under === "not" ? reverse(mode) : exactly(mode), isUnsure });
    if (cutsBothWays) descend(comparison, step, was, is, { under, mode: reverse(mode), isUnsure: true });
  };

  for (const [was, is] of pairRules(comparison, "not")) follow("not", was.not, is.not, false);
  for (const [was, is] of pairRules(comparison, "if")) {
    follow("if", was.if, is.if, true);
    for (const key of ["then", "else"] as const) follow(key, was[key], is[key]);
  }
  for (const [was, is] of types.includes("array") ? pairRules(comparison, "contains") : []) {
    const readRange = ({ minContains = 1, maxContains }: Schema): Range => [minContains, maxContains];
    compareCounts(comparison, "contains", readRange(was), readRange(is));
    const isCapped = orient(mode, was, is)[1].maxContains !== undefined;
    follow("contains", was.contains, is.contains, isCapped || entangled.length > 0, "[]");
  }
  for (const name of types.includes("object") ? Object.keys({ ...old.dependentSchemas, ...now.dependentSchemas }) : [])
    follow(`dependentSchemas.${name}`, own(old.dependentSchemas, name), own(now.dependentSchemas, name));

  for (const key of entangled) {
    const [was, is] = [old[key], now[key]] as Written[];
    follow(key, was, is, false, key === "unevaluatedItems" ? "[]" : "*");
    if (differences.length > start) note(comparison, t("change.conditions", { keyword: code(key) }), "possible");
  }
}
