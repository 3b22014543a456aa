/** The alternatives of a schema, in one form for `oneOf`, `anyOf` and a list of types, and how two versions' are paired. */

import { toJson } from "../../../base/big-integer.ts";
import { isObject } from "../../../base/json.ts";
import { namedBy } from "../../../openapi/schema/flatten.ts";
import { type Choice, takeOption } from "../../../openapi/schema/meaning.ts";
import { canonical } from "../../../openapi/schema/values.ts";
import { listAllowedTypes, type Side } from "./side.ts";

export interface Variant {
  /** The whole schema, with this alternative taken. */
  side: Side;
  /** The index of its option. An option with two types gives two variants. */
  origin: number;
  /** Its option alone, without the keywords and choices beside it. */
  option: Side;
  name: string | undefined;
  /** Its types, values and fields, by which it is recognised in the other version. */
  traits: Set<string>;
}

/** A schema's types, values and fields. */
export function listTraits({ meaning: { types, values = [], keywords }, read }: Side): string[] {
  const fields = Object.entries(keywords.properties ?? {}).flatMap(([name, field]) => [
    `.${name}`,
    ...(read(field).meaning.values ?? []).map((value) => `.${name}=${toJson(value)}`),
  ]);
  const kinds = types.map((type) => (type === "integer" ? "number" : type));
  return [
    ...kinds,
    ...types,
    ...values.map(canonical),
    ...fields,
    ...(keywords.required ?? []).map((name) => `!${name}`),
    "",
  ];
}

/** The share of their traits that two things have in common, from 0 to 1. */
export function measureLikeness(a: Set<string>, b: Set<string>): number {
  const shared = [...a].filter((trait) => b.has(trait)).length;
  return shared / (a.size + b.size - shared);
}

function splitTypes(side: Side): Side[] {
  const { meaning } = side;
  const types = listAllowedTypes(side);
  if (meaning.keywords.type === undefined || types.length < 2) return [{ ...side, written: undefined }];
  return types.map((type) => ({
    ...side,
    written: undefined,
    meaning: { ...meaning, types: [type], keywords: { ...meaning.keywords, type } },
  }));
}

/** A side with one of a choice's options taken. */
function take(side: Side, choice: Choice, index: number): Side[] {
  const option = choice.options[index];
  if (!option) return [];
  const { keywords, also, choices } = side.meaning;
  const made = [...side.made, JSON.stringify(choice)];
  const isBare = choices.length + also.length === 1 && option.keys.length === 0 && Object.keys(keywords).length === 0;
  const meaning = isBare ? side.read(option.schema).meaning : takeOption(side.spec, side.meaning, choice, option);
  const open = meaning.choices.filter((other) => !made.includes(JSON.stringify(other)));
  const taken = {
    ...side,
    written: undefined,
    parts: [...side.parts, option.schema],
    made,
    meaning: { ...meaning, choices: open },
  };
  const [inner] = open;
  // An `anyOf` inside an `anyOf` is one long list.
  return inner?.kind === "anyOf" && choice.kind === "anyOf" && choices.length === 1 && made.length < 4
    ? inner.options.flatMap((_, place) => take(taken, inner, place))
    : splitTypes(taken);
}

/** The variants of one of a side's choices. With no choice, each of its types is one. */
export function listVariants(side: Side, choice: Choice | undefined): Variant[] {
  const describe = (one: Side, origin: number, name?: string) => {
    // Limits tell apart options of one type, such as a date and a UUID.
    const traits = [
      ...listTraits(one),
      ...Object.keys(one.meaning.keywords)
        .filter((key) => /^(?:m[ia]|pattern$|format|items)/.test(key))
        .map((key) => key + toJson(one.meaning.keywords[key])),
    ];
    return { side: one, origin, option: side.read(choice?.options[origin]?.schema), name, traits: new Set(traits) };
  };
  if (!choice) return splitTypes(side).map((one) => describe(one, 0, namedBy(side.written)));
  return choice.options.flatMap(({ schema }, origin) =>
    take(side, choice, origin).map((one) =>
      describe(one, origin, namedBy(schema) ?? (isObject(schema) ? schema.title : undefined)),
    ),
  );
}

/** Pairs variants by name, then by likeness. */
export function pairVariants(olds: Variant[], news: Variant[]): [Variant, Variant][] {
  const readKind = ({ side }: Variant) => side.meaning.types.join().replace("integer", "number");
  const isAlone = (variant: Variant, all: Variant[]) =>
    all.every((other) => other === variant || readKind(other) !== readKind(variant));
  const alone = new Set([olds, news].flatMap((all) => all.filter((variant) => isAlone(variant, all))));
  const scored = olds.flatMap((old) =>
    news.flatMap((now) => {
      const isNamesake = old.name !== undefined && old.name === now.name;
      const isOnlyOfType =
        alone.has(old) && alone.has(now) && readKind(old) === readKind(now) && readKind(old) !== "object";
      const score = Number(isNamesake) + Number(isOnlyOfType) / 2 + measureLikeness(old.traits, now.traits);
      return score > 0.4 ? [{ old, now, score }] : [];
    }),
  );
  const free = new Set([...olds, ...news]);
  return scored
    .sort((a, b) => b.score - a.score)
    .filter(({ old, now }) => free.has(old) && free.has(now) && free.delete(old) && free.delete(now))
    .map(({ old, now }) => [old, now]);
}
