/** Compares the types of two schemas, their `null`, and the values that they list. */

import { toJson } from "../../../base/big-integer.ts";
import { isObject } from "../../../base/json.ts";
import { code } from "../../../base/markdown.ts";
import { t } from "../../../base/translate.ts";
import { deref } from "../../../openapi/pointer.ts";
import { namedBy } from "../../../openapi/schema/flatten.ts";
import { canonical, readListedValues } from "../../../openapi/schema/values.ts";
import { type Comparison, narrowed, note, orient, widened } from "./comparison.ts";
import { allows, coversTypes, listAllowedTypes, listValues, type Side } from "./side.ts";

/** Values as code, the first eight of them. */
export function showValues(values: unknown[]): string {
  const shown = values.slice(0, 8).map((value) => code(toJson(value).replace(/^"(.+)"$/s, "$1")));
  return values.length > 8
    ? t("change.andMore", { values: shown.join(", "), count: values.length - 8 })
    : shown.join(", ");
}

/** Whether a schema calls itself nullable while its enum lacks `null`, which tools read in different ways. */
const isHalfNullable = ({ meaning: { nullable, keywords } }: Side) =>
  nullable && keywords.type !== undefined && readListedValues(keywords)?.includes(null) === false;

/**
 * Whether an OpenAPI 3.0 schema adds fields to a nullable one: `allOf: [{ $ref }, { type: object, properties }]`. Read
 * strictly, the second part rules null out. Authors such as GitHub do not mean that, and 3.0.2 and earlier left it open.
 */
function extendsNullable({ spec, written, read }: Side): boolean {
  if (!spec.openapi.startsWith("3.0") || !isObject(written)) return false;
  const { allOf = [], nullable } = deref(spec, written);
  const [base, ...others] = allOf;
  const addsFields = (part: unknown) => isObject(part) && part.properties !== undefined && part.nullable === undefined;
  return (
    nullable === undefined && namedBy(base) !== undefined && others.every(addsFields) && read(base).meaning.nullable
  );
}

/** Compares whether `null` is allowed, in whichever spelling. */
export function compareNull(comparison: Comparison): void {
  const { before, after, mode } = comparison;
  if (before.written === undefined || after.written === undefined) return;
  const [was, is] = [before, after].map((side) => allows(side, null) || extendsNullable(side));
  const [wasHalf, isHalf] = [isHalfNullable(before), isHalfNullable(after)];
  const isOldSpelling = [before, after].map(({ meaning }) => meaning.keywords.nullable === true);
  if (wasHalf && isHalf && isOldSpelling[0] !== isOldSpelling[1]) return;
  if (was === is) {
    if (wasHalf === isHalf || (was && isOldSpelling.includes(false))) return;
    if (was ? wasHalf : isHalf) widened(comparison, t("change.mayBe", { values: "null" }), "possible");
    else narrowed(comparison, t("change.cannotBe", { values: "null" }), "possible");
    return;
  }
  const { meaning } = is ? after : before;
  const isSilent = !meaning.nullable && meaning.keywords.type === undefined;
  const isRisky = orient(mode, was, is)[0];
  // A schema with no type allows null in silence. The change of type says enough, if it is as risky.
  if (isSilent && (!isRisky || comparison.differences.some(({ risk, unless }) => risk !== "safe" && !unless))) return;
  (is ? widened : narrowed)(
    comparison,
    is ? t("change.mayBe", { values: "null" }) : t("change.cannotBe", { values: "null" }),
    isSilent ? "possible" : "breaking",
  );
}

const showTypes = (types: string[]) => (coversTypes(types) ? t("change.anyType") : types.join(t("word.or")));

/** Compares the types. */
export function compareTypes(comparison: Comparison): void {
  const { before, after, mode } = comparison;
  const [olds, news] = [listAllowedTypes(before), listAllowedTypes(after)];
  const [grew, shrank] = [!coversTypes(olds, news), !coversTypes(news, olds)];
  if (!grew && !shrank) return;
  const phrase = t("change.retyped", { old: showTypes(olds), now: showTypes(news) });
  if (grew && shrank) note(comparison, phrase, "breaking");
  else if (before.meaning.types.join() !== after.meaning.types.join()) (grew ? widened : narrowed)(comparison, phrase);
  // The type was only implied on one side, as `properties` implies an object.
  else if (orient(mode, shrank, grew)[0]) note(comparison, phrase, "possible");
}

/** Compares listed values one by one. Says whether that settles the matter, so that other limits need no comparing. */
export function compareListedValues(comparison: Comparison): boolean {
  const { before, after, mode } = comparison;
  const [olds, news] = [listValues(before), listValues(after)];
  if (!olds && !news) return false;
  const types = [before, after].map(listAllowedTypes) as [string[], string[]];
  const isRetyped = !coversTypes(...types) && !coversTypes(types[1], types[0]);
  const isBoolean = (side: Side) => !side.meaning.values && side.meaning.types.join() === "boolean";
  // A plain boolean beside another type reads better as a change of type.
  if ((!olds && isBoolean(after)) || (!news && isBoolean(before))) return false;

  const tester = (side: Side, values: unknown[] | undefined) => {
    const { keywords, also, choices } = side.meaning;
    const isPlain = also.length + choices.length === 0 && !Object.keys(keywords).some((key) => LIMITING.test(key));
    const listed = isPlain && values && new Set(values.map(canonical));
    return (value: unknown) => (listed ? listed.has(canonical(value)) : allows(side, value));
  };
  const [wasAllowed, isAllowed] = [tester(before, olds), tester(after, news)];
  const gone = olds?.filter((value) => !isAllowed(value) && wasAllowed(value)) ?? [];
  const added = news?.filter((value) => !wasAllowed(value) && isAllowed(value)) ?? [];
  if (isRetyped && orient(mode, gone, added)[0].length > 0) {
    compareTypes(comparison);
    return true;
  }
  if (!olds && news)
    narrowed(
      comparison,
      news.length > 0
        ? t("change.limited", { values: showValues(news) })
        : t("change.cannotHave", { what: t("change.aValue") }),
    );
  if (olds && !news)
    widened(comparison, olds.length > 0 ? t("change.unlimited") : t("change.mayHave", { what: t("change.aValue") }));
  if (gone.length > 0) narrowed(comparison, t("change.cannotBe", { values: showValues(gone) }));
  if (added.length > 0 && olds) widened(comparison, t("change.mayBe", { values: showValues(added) }));
  else if (added.length > 0) widened(comparison, t("change.mayAlsoBe", { values: showValues(added) }));
  return true;
}

/** Any keyword but these may rule out a value that the enum lists. Without one, a long enum is checked as a set. */
const LIMITING = /^(?!(?:type|enum|const|nullable|title|description|default|examples?|format|x-.*)$)/;
