/** Compares what two schemas say about an array: its length, its items and its tuple. */

import { t } from "../../../base/translate.ts";
import { allowsNothing } from "../../../openapi/schema/meaning.ts";
import { compareCounts } from "./compare-limits.ts";
import { type Comparison, descend, narrowed, widened } from "./comparison.ts";
import { allows, listRules, type Side } from "./side.ts";

function readArray(side: Side, other: Side) {
  const { prefixItems: tuple = [], items, unevaluatedItems, minItems, maxItems } = side.meaning.keywords;
  // An item that `contains` matches counts as evaluated, so there the keyword is compared as a rule of its own.
  const rest = items ?? (listRules(side, "contains").length > 0 ? undefined : unevaluatedItems);
  const rival = other.meaning.keywords;
  // Scanners write one pair as two `prefixItems` for OpenAPI 3.1, and as exactly two `items` for 3.0, which has no tuples.
  const isRespelled =
    tuple.length > 0 &&
    (rest ?? minItems ?? maxItems) === undefined &&
    other.spec.openapi.startsWith("3.0") &&
    rival.minItems === tuple.length &&
    rival.maxItems === tuple.length;
  if (isRespelled) return { tuple, rest, least: tuple.length, most: tuple.length };
  const isClosed = allowsNothing(side.read(rest).meaning) && !allows(side.read(rest), null);
  const most = isClosed && !(Number(maxItems) < tuple.length) ? tuple.length : maxItems;
  return { tuple, rest, least: minItems, most };
}

/** Compares arrays place by place, as far as both can reach. */
export function compareArrays(comparison: Comparison): void {
  const { before, after } = comparison;
  const [old, now] = [readArray(before, after), readArray(after, before)];
  compareCounts(comparison, "items", [old.least, old.most], [now.least, now.most]);
  const reach = Math.min(...[old.most, now.most].map((most) => (typeof most === "number" ? most : Infinity)));
  const places = Math.max(old.tuple.length, now.tuple.length);
  for (let index = 0; index < Math.min(places, reach); index++)
    descend(comparison, `[${index}]`, old.tuple[index] ?? old.rest, now.tuple[index] ?? now.rest);
  if (reach > places && (old.rest ?? now.rest) !== undefined) descend(comparison, "[]", old.rest, now.rest);

  const [was, is] = [before, after].map(({ meaning }) => meaning.keywords.uniqueItems === true);
  if (is && !was && reach > 1) narrowed(comparison, t("change.cannotHave", { what: t("change.repeats") }));
  if (was && !is && reach > 1) widened(comparison, t("change.mayHave", { what: t("change.repeats") }));
}
