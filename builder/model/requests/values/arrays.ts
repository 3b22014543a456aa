import type { SchemaOrBoolean } from "../../../../site/data/openapi.ts";
import { isObject } from "../../../base/json.ts";
import { both } from "../../../openapi/schema/intersect-children.ts";
import { canonical } from "../../../openapi/schema/values.ts";
import type { SamplePlace } from "./place.ts";

/** A longer `minItems` is not met. An optional field that has one is left out. */
const MAX_ITEMS = 100;
/** How many other values are tried for an item that repeats an earlier one. */
const RETRIES = 3;

function makeItems(place: SamplePlace, length: number): unknown[] {
  const { keywords, also } = place.meaning;
  const { prefixItems = [], items = keywords.unevaluatedItems, uniqueItems } = keywords;
  const contained = [keywords, ...also].flatMap(({ contains, minContains = 1 }) =>
    contains === undefined ? [] : Array<SchemaOrBoolean>(Math.min(Number(minContains), MAX_ITEMS)).fill(contains),
  );
  const seen = new Set<string>();
  return Array.from({ length }, (_, index) => {
    // The items that `contains` asks for come last, after any tuple.
    const schema = both(prefixItems[index] ?? items, contained[length - 1 - index]);
    let { value } = place.makeChild(schema, place.serial);
    for (let retry = 0; uniqueItems && seen.has(canonical(value)) && retry < RETRIES; retry++)
      value = place.makeChild(schema, place.serial + index + retry).value;
    seen.add(canonical(value));
    return value;
  });
}

/** Lists for a schema: its whole tuple or one item, as far as its limits allow, then shorter and longer ones. */
export function* proposeArrays(place: SamplePlace): Generator<unknown[]> {
  const {
    prefixItems = [],
    items,
    contains,
    minContains = 1,
    minItems = 0,
    maxItems = Infinity,
  } = place.meaning.keywords;
  const least = Math.max(Number(minItems), contains === undefined ? 0 : Number(minContains));
  const usual = place.hasRoom() || prefixItems.length > 0 ? Math.max(prefixItems.length, isObject(items) ? 1 : 0) : 0;
  const lengths = [Math.max(least, usual), least, least + prefixItems.length, least + 1];
  for (const length of new Set(lengths.map((wanted) => Math.min(wanted, Number(maxItems), MAX_ITEMS))))
    yield makeItems(place, length);
}
