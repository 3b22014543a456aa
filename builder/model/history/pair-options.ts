/** Finds which alternative of an older choice each alternative of a newer one used to be. */
import type { Spec } from "../../../site/data/openapi.ts";
import { groupBy } from "../../base/json.ts";
import { namedBy } from "../../openapi/schema/flatten.ts";
import { nameOption, type Option } from "../../openapi/schema/meaning.ts";
import { readOnce } from "../read-once.ts";

/** Comparing every nameless option with every other is given up past this many pairs. */
const MAX_COMPARISONS = 2500;

/** What an option can be recognised by when its name has changed: its fields' names, or else its types. */
function listTraits(spec: Spec, { schema }: Option): Set<string> {
  const { keywords, types } = readOnce(spec, schema).meaning;
  const names = Object.keys(keywords.properties ?? {});
  return new Set(names.length > 0 ? names : types.map((type) => `type ${type}`));
}

/** Each new option's earlier self: by discriminator or name, or else the one that it keeps most fields of. */
export function pairOptions(specs: [Spec, Spec], olds: Option[], news: Option[]): Map<Option, Option> {
  const earlier = new Map<Option, Option>();
  const unpaired = new Set(olds);
  const listLeft = () => news.filter((option) => !earlier.has(option));
  for (const identify of [nameOption, ({ schema }: Option) => namedBy(schema)]) {
    const candidates = groupBy(unpaired, identify);
    for (const [name, [now, twin]] of groupBy(listLeft(), identify)) {
      const [old, other] = candidates.get(name) ?? [];
      if (name === undefined || !now || !old || twin || other) continue;
      earlier.set(now, old);
      unpaired.delete(old);
    }
  }
  if (unpaired.size * listLeft().length > MAX_COMPARISONS) return earlier;

  const alike = [...unpaired].flatMap((old) => {
    const had = listTraits(specs[0], old);
    return listLeft().flatMap((now) => {
      if (old.keys.length > 0 && now.keys.length > 0) return [];
      const has = listTraits(specs[1], now);
      const kept = [...had].filter((trait) => has.has(trait)).length;
      return kept * 2 > had.size ? [{ old, now, likeness: kept / (had.size + has.size - kept) }] : [];
    });
  });
  for (const { old, now } of alike.sort((a, b) => b.likeness - a.likeness))
    if (!earlier.has(now) && unpaired.delete(old)) earlier.set(now, old);
  return earlier;
}
