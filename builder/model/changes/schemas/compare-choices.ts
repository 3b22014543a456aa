/** Compares the `oneOf`s and `anyOf`s of two schemas, option by option. */

import { own } from "../../../base/json.ts";
import { code } from "../../../base/markdown.ts";
import { t } from "../../../base/translate.ts";
import type { Choice } from "../../../openapi/schema/meaning.ts";
import { findFieldSchema } from "./compare-objects.ts";
import { type Comparison, orient, reverse } from "./comparison.ts";
import { allows, listCommonTypes, listValues, type Side } from "./side.ts";
import { listTraits, listVariants, measureLikeness, pairVariants, type Variant } from "./variants.ts";

/** Up to this many combinations of several choices are compared one by one. Beyond it, each choice is compared alone. */
const MAX_COMBINATIONS = 64;

const nameVariant = ({ name, side }: Variant) => code(name ?? (side.meaning.types.join(t("word.or")) || "any"));

/** Whether an option has `properties` and no `type`, and so lets every string and number through. */
const isUntypedObject = ({ side: { meaning } }: Variant) =>
  meaning.keywords.properties !== undefined &&
  meaning.also.length + meaning.choices.length === 0 &&
  Object.keys(meaning.keywords).every((key) => /roperties$|^(?:required|title|description|examples?|x-.*)$/.test(key));

/** Whether no value of the first side can fit the second. False when that cannot be shown. */
function areApart(a: Side, b: Side, isExact: boolean, areObjects: boolean, depth = 0): boolean {
  const [left, right] = [listValues(a), listValues(b)];
  if (left) return !left.some((value) => allows(b, value) && allows(a, value));
  if (right) return !right.some((value) => allows(a, value) && allows(b, value));
  const types = listCommonTypes(a, b);
  if (types.length === 0) return true;
  if (!(areObjects || types.join() === "object") || depth > 1) return false;
  const { required = [], properties } = a.meaning.keywords;
  return [...required, ...(b.meaning.keywords.required ?? [])].some((name) => {
    const [mine, theirs] = [findFieldSchema(a, name), findFieldSchema(b, name)];
    const isUndeclared = mine === undefined && own(properties, name) === undefined && !required.includes(name);
    if (isUndeclared && !isExact && a.meaning.choices.length === 0) return true;
    const [one, other] = [a.read(mine), b.read(theirs)];
    return areApart(one, other, isExact, false, depth + 1) && !(allows(one, null) && allows(other, null));
  });
}

/** A `oneOf` refuses a value that fits two options, so it can allow less when one of its options allows more. */
function checkOverlap(
  comparison: Comparison,
  variants: [Variant[], Variant[]],
  pairs: Variant[][],
  wasExclusive: boolean,
): void {
  const { mode, isSafe, differences } = comparison;
  const [sources, targets] = orient(mode, ...variants);
  const partners = new Map(pairs.flatMap(([old, now]) => [[old, now] as const, [now, old] as const]));
  // A string fits both of two untyped objects, so their `oneOf` allows only objects.
  const areObjects = wasExclusive && new Set(sources.filter(isUntypedObject).map(({ origin }) => origin)).size > 1;
  for (const target of targets) {
    const twin = partners.get(target);
    const unless = () => {
      const isNoWider =
        wasExclusive &&
        twin &&
        (["option", "side"] as const).some((key) => isSafe(...orient(mode, twin[key], target[key]), reverse(mode)));
      return sources.every((source) => {
        const home =
          partners.get(source) ?? targets.find(({ side }) => isSafe(...orient(mode, source.side, side), mode));
        // With no home among the targets, the source is reported as lost already.
        if (!home || home.origin === target.origin || (isNoWider && twin.origin !== source.origin)) return true;
        return areApart(source.side, target.side, mode.isExact, areObjects);
      });
    };
    const phrase = t(mode.direction === "sent" ? "change.overlap" : "change.overlapped", {
      option: nameVariant(target),
    });
    differences.push({ path: "", phrase, risk: "possible", unless });
  }
}

function compareChoice(comparison: Comparison, before: Side, after: Side, old?: Choice, now?: Choice): void {
  const { mode, isSafe, differences, links } = comparison;
  const [olds, news] = [listVariants(before, old), listVariants(after, now)];
  const pairs = pairVariants(olds, news);
  const [source, target] = orient(mode, old, now);
  for (const [was, is] of pairs) {
    // In an open enum, `anyOf: [{ enum }, { type: string }]`, the other option allows whatever the list gains or loses.
    const [from, to] = orient(mode, was, is);
    const listed = target?.kind === "anyOf" ? listValues(from.side) : undefined;
    const takesAll = (other: Variant) => other !== to && listed?.every((value) => allows(other.side, value));
    if (!listed || !orient(mode, olds, news)[1].some(takesAll))
      links.push({ step: "", before: was.side, after: is.side, mode });
  }
  const paired = new Set(pairs.flat());
  const isSent = mode.direction === "sent";
  for (const variant of olds.filter((one) => !paired.has(one)))
    differences.push({
      path: "",
      phrase: t("change.cannotBe", { values: nameVariant(variant) }),
      risk: isSent ? "breaking" : "safe",
      unless: () => news.some(({ side }) => isSafe(variant.side, side, isSent ? mode : reverse(mode))),
    });
  for (const variant of news.filter((one) => !paired.has(one)))
    differences.push({
      path: "",
      phrase: t("change.mayAlsoBe", { values: nameVariant(variant) }),
      risk: isSent ? "safe" : "breaking",
      unless: () => olds.some(({ side }) => isSafe(side, variant.side, isSent ? reverse(mode) : mode)),
    });
  if (target?.kind === "oneOf" && target.discriminator === undefined)
    checkOverlap(comparison, [olds, news], pairs, source?.kind === "oneOf" && source.discriminator === undefined);
}

/** Pairs the choices of two sides, the most alike first. */
function pairChoices(before: Side, after: Side): (Choice | undefined)[][] {
  const [olds, news] = [before.meaning.choices, after.meaning.choices];
  if (olds.length < 2 && news.length < 2) return [[olds[0], news[0]]];
  const readTraits = (side: Side, { kind, options }: Choice) =>
    new Set([kind, ...options.flatMap(({ schema }) => [JSON.stringify(schema), ...listTraits(side.read(schema))])]);
  const traits = news.map((choice) => readTraits(after, choice));
  const scored = olds.flatMap((old) => {
    const mine = readTraits(before, old);
    return news.map((now, index) => ({ old, now, score: measureLikeness(mine, traits[index] ?? mine) }));
  });
  const [left, right] = [new Set(olds), new Set(news)];
  const pairs = scored
    .sort((a, b) => b.score - a.score)
    .filter(({ old, now }) => left.has(old) && right.has(now) && left.delete(old) && right.delete(now))
    .map(({ old, now }) => [old, now]);
  return [...pairs, ...[...left].map((old) => [old, undefined]), ...[...right].map((now) => [undefined, now])];
}

/** Compares two sides of which at least one has a choice. The keywords beside a choice are compared with each option. */
export function compareChoices(comparison: Comparison): void {
  const { before, after } = comparison;
  const pairs = pairChoices(before, after);
  const count = ({ meaning }: Side) => meaning.choices.reduce((total, { options }) => total * options.length, 1);
  const keepOnly = (side: Side, choice?: Choice) => ({
    ...side,
    meaning: { ...side.meaning, choices: choice ? [choice] : [] },
  });
  if (Math.max(count(before), count(after)) <= MAX_COMBINATIONS)
    compareChoice(comparison, before, after, pairs[0]?.[0], pairs[0]?.[1]);
  else for (const [old, now] of pairs) compareChoice(comparison, keepOnly(before, old), keepOnly(after, now), old, now);
}
