/** Compares schemas by where they are used and not by name, so a renamed or inlined schema is no change. */

import type { Spec } from "../../../../site/data/openapi.ts";
import { groupBy } from "../../../base/json.ts";
import { code } from "../../../base/markdown.ts";
import { oncePer } from "../../../base/once.ts";
import { t } from "../../../base/translate.ts";
import { type Direction, soften } from "../risk.ts";
import { compareArrays } from "./compare-arrays.ts";
import { compareChoices } from "./compare-choices.ts";
import { compareConflicts } from "./compare-conflicts.ts";
import { compareNumbers, compareStrings } from "./compare-limits.ts";
import { compareObjects } from "./compare-objects.ts";
import { compareRules } from "./compare-rules.ts";
import { compareTraits } from "./compare-traits.ts";
import { compareListedValues, compareNull, compareTypes } from "./compare-values.ts";
import { compareXml } from "./compare-xml.ts";
import type { Comparison, Difference, Link, Mode, Written } from "./comparison.ts";
import { findFieldOwner, findOwner } from "./owner.ts";
import { listCommonTypes, type Side, sideReader } from "./side.ts";
import { createUntouchedTest } from "./untouched.ts";

/** Lists the differences between an old schema and a new one. `isXml` makes XML names count. */
export type SchemaComparer = (before: Written, after: Written, isXml?: boolean) => Difference[];

const join = (path: string, step: string) =>
  path === "" || step === "" || /^\[\d*\]$/.test(step) ? path + step : `${path}.${step}`;

/** How a walk came to a pair. */
interface Place {
  path: string;
  under: string;
  isUnsure: boolean;
  from?: { parent: Comparison; step: string };
}

/** The innermost named schema that holds a step from a pair, and the step's path from that schema. */
function locate(places: Map<Comparison, Place>, start: Comparison, first: string) {
  let path = "";
  for (let at: Place["from"] = { parent: start, step: first }; at; at = places.get(at.parent)?.from) {
    path = /^\[\d*\]/.test(path) && at.step ? at.step + path : join(at.step, path);
    const schema = (at.step ? findFieldOwner(at.parent, at.step) : undefined) ?? findOwner(at.parent);
    if (schema !== undefined) return { schema, path };
  }
  return undefined;
}

function compareKeywords(comparison: Comparison): void {
  const { before, after } = comparison;
  const types = listCommonTypes(before, after);
  const hasChoice = before.meaning.choices.length + after.meaning.choices.length > 0;
  const isSettled = compareListedValues(comparison);
  if (!isSettled && hasChoice) compareChoices(comparison);
  else if (!isSettled) {
    compareTypes(comparison);
    if (types.includes("number") || types.includes("integer")) compareNumbers(comparison, !types.includes("number"));
    if (types.includes("string")) compareStrings(comparison);
    if (types.includes("array")) compareArrays(comparison);
    if (types.includes("object")) compareObjects(comparison);
    if (types.length > 0) compareRules(comparison, types);
  }
  if (types.length > 0) compareTraits(comparison, hasChoice && !isSettled);
  compareConflicts(comparison);
  compareNull(comparison);
}

/** Both directions of a pair of specs share one test. */
const getUntouchedTest = oncePer(createUntouchedTest);

/** Gives a function that compares the schemas of two specs. `omit` marks the fields that do not travel this way. */
export function schemaComparer(specs: [Spec, Spec], direction: Direction, omit: Mode["omit"]): SchemaComparer {
  const [readOld, readNew] = [sideReader(specs[0]), sideReader(specs[1])];
  const isUntouched = getUntouchedTest(specs);
  const known = new Map<Side, Map<Side, Comparison[]>>();
  const targets = new Map<Link, Comparison>();
  /** The pairs with no difference in or below them, which no later walk needs to enter. */
  const unchanged = new Set<Comparison>();
  const verdicts = new Map<Comparison, boolean>();
  const dismissed = new Map<Difference, boolean>();

  function compare(before: Side, after: Side, mode: Mode): Comparison {
    const row = known.get(before) ?? new Map<Side, Comparison[]>();
    const byMode = row.get(after) ?? [];
    known.set(before, row.set(after, byMode));
    const index = Number(mode.isExact) * 2 + Number(mode.direction === "sent");
    if (byMode[index]) return byMode[index];
    const comparison: Comparison = { before, after, mode, differences: [], links: [], isSafe, isUntouched };
    byMode[index] = comparison;
    compareKeywords(comparison);
    return comparison;
  }

  function follow(link: Link): Comparison {
    const comparison = targets.get(link) ?? compare(link.before, link.after, link.mode);
    targets.set(link, comparison);
    return comparison;
  }

  function stands(difference: Difference): boolean {
    if (!difference.unless) return true;
    if (!dismissed.has(difference)) {
      // In a loop of schemas the question comes back to itself. It is then the other differences that decide.
      dismissed.set(difference, true);
      dismissed.set(difference, difference.unless());
    }
    return !dismissed.get(difference);
  }

  function isSafe(before: Side, after: Side, mode: Mode): boolean {
    const start = compare(before, after, mode);
    const reached = new Set([start]);
    for (const comparison of reached) {
      const verdict = verdicts.get(comparison);
      if (verdict) continue;
      if (verdict === false || comparison.differences.some((one) => one.risk !== "safe" && stands(one))) {
        verdicts.set(start, false);
        return false;
      }
      for (const link of comparison.links) reached.add(follow(link));
    }
    for (const comparison of reached) verdicts.set(comparison, true);
    return true;
  }

  /** Marks those of a walk's pairs from which no difference can be reached. */
  function markUnchanged(walked: Comparison[]): void {
    const edges = walked.flatMap((parent) => parent.links.map((link) => ({ parent, child: follow(link) })));
    const parents = groupBy(edges, ({ child }) => child);
    const changed = new Set(walked.filter(({ differences }) => differences.some(stands)));
    for (const child of changed) for (const { parent } of parents.get(child) ?? []) changed.add(parent);
    for (const comparison of walked) if (!changed.has(comparison)) unchanged.add(comparison);
  }

  return (old, now, isXml = false) => {
    if (isUntouched(old, now)) return [];
    // Breadth first, so a schema that is reached in many ways is reported once, at its shortest path.
    const start = compare(readOld(old), readNew(now), { direction, omit, isExact: false });
    const places = new Map<Comparison, Place>([[start, { path: "", under: "", isUnsure: false }]]);
    const found: Difference[] = [];
    const linksBefore = targets.size;
    for (const [comparison, { path, under, isUnsure }] of places) {
      for (const difference of comparison.differences) {
        if (!stands(difference)) continue;
        const phrase = under
          ? t("change.under", { phrase: difference.phrase, keyword: code(under) })
          : difference.phrase;
        const owner = locate(places, comparison, difference.path);
        found.push({
          path: join(path, difference.path),
          phrase,
          risk: isUnsure ? soften(difference.risk) : difference.risk,
          origin: owner && { ...owner, phrase, direction },
        });
      }
      const phrase = isXml && compareXml(comparison.before, comparison.after, path);
      if (phrase) found.push({ path, phrase, risk: "breaking" });
      for (const link of comparison.links) {
        const next = follow(link);
        if (places.has(next) || (!isXml && unchanged.has(next))) continue;
        places.set(next, {
          path: join(path, link.step),
          from: { parent: comparison, step: link.step },
          under: link.under ?? under,
          isUnsure: isUnsure || link.isUnsure === true,
        });
      }
    }
    if (targets.size > linksBefore) markUnchanged([...places.keys()]);
    return found;
  };
}
