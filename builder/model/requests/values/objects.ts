import type { Schema, SchemaOrBoolean } from "../../../../site/data/openapi.ts";
import type { JsonObject } from "../../../base/json.ts";
import { isObject, own, stringsIn } from "../../../base/json.ts";
import { both } from "../../../openapi/schema/intersect-children.ts";
import { matchesPattern } from "../../../openapi/schema/pattern.ts";
import type { SamplePlace } from "./place.ts";
import { staysBehind } from "./place.ts";

/** A larger `minProperties` is not met. An optional field that has one is left out. */
const MAX_KEYS = 100;

/** The schema of the field with a given name. */
function findField({ properties, patternProperties, additionalProperties }: Schema, name: string) {
  if (!patternProperties) return own(properties, name) ?? additionalProperties;
  const patterned = Object.entries(patternProperties).flatMap(([pattern, field]) =>
    matchesPattern(pattern, name) ? [field] : [],
  );
  return patterned.reduce<SchemaOrBoolean | undefined>(both, own(properties, name)) ?? additionalProperties;
}

/** Some names, and the names that `dependentRequired` demands with them. */
function withDependents({ dependentRequired }: Schema, names: string[]): string[] {
  const all = new Set(names);
  for (const name of all) for (const other of stringsIn(own(dependentRequired, name))) all.add(other);
  return [...all];
}

/** Keys for a map: as many as `minProperties` needs, or one to show its shape. */
function inventKeys({ meaning: { keywords }, makeChild, hasRoom }: SamplePlace): string[] {
  const { properties = {}, patternProperties = {}, additionalProperties, propertyNames, minProperties = 0 } = keywords;
  const [pattern] = Object.keys(patternProperties);
  const isMap = Object.keys(properties).length === 0 && (isObject(additionalProperties) || pattern !== undefined);
  const count = Math.min(
    Math.max(Number(minProperties) - Object.keys(properties).length, isMap && hasRoom() ? 1 : 0),
    MAX_KEYS,
  );
  if (count === 0) return [];
  const name = both(propertyNames, { type: "string", pattern, examples: ["key"] });
  return Array.from({ length: count }, (_, serial) => String(makeChild(name, serial).value));
}

/** Objects for a schema: with every field that there is room for, then with only those that keep it valid. */
export function* proposeObjects(place: SamplePlace): Generator<JsonObject> {
  const {
    spec,
    travel,
    meaning: { keywords },
  } = place;
  const required = withDependents(keywords, keywords.required ?? []);
  const needed = new Set(required);
  const made = new Map<string, unknown>();
  for (const name of new Set([...Object.keys(keywords.properties ?? {}), ...required, ...inventKeys(place)])) {
    const isNeeded = needed.has(name);
    if (!isNeeded && !place.hasRoom() && made.size >= Number(keywords.minProperties ?? 0)) continue;
    const field = findField(keywords, name);
    if (staysBehind(spec, field, travel) && !place.selectors.includes(name)) continue;
    const { value, valid, isStandIn } = place.makeChild(field, place.serial, name);
    if ((valid && !isStandIn) || isNeeded) made.set(name, value);
  }
  const pick = (names: string[]) => Object.fromEntries([...made].filter(([name]) => names.includes(name)));
  yield Object.fromEntries(made);

  // Some fields rule each other out, as in `oneOf: [{ required: [a] }, { required: [b] }]`, so each is tried in turn.
  let kept = required;
  for (const name of made.keys()) {
    const more = withDependents(keywords, [...kept, name]);
    const isShort = more.length < Number(keywords.minProperties ?? 0);
    if (more.length > kept.length && (isShort || place.accepts(pick(more)))) kept = more;
  }
  yield pick(kept);
}
