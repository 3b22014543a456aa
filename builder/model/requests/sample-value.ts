/**
 * Makes a value that a schema allows. Each kind of value has a module in values/ that proposes candidates, and the
 * first that validates is taken. The walk is ours, not a library's, so that it is bounded on densely linked specs.
 */

import type { Header, SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { asObject, clone } from "../../base/json.ts";
import { once } from "../../base/once.ts";
import type { Path } from "../../openapi/pointer.ts";
import { deref } from "../../openapi/pointer.ts";
import { findAlike } from "../../openapi/schema/alike.ts";
import { type Meaning, readSchema, takeOption } from "../../openapi/schema/meaning.ts";
import type { Travel } from "../../openapi/schema/validate.ts";
import { findViolation } from "../../openapi/schema/validate.ts";
import { canonical } from "../../openapi/schema/values.ts";
import { DATE_FORMAT_KEY, spellDate } from "../../repair/laravel/date-formats.ts";
import { readAlike } from "../read-once.ts";
import { wantsBelievable } from "./sample-rules.ts";
import { proposeArrays } from "./values/arrays.ts";
import { proposeBelievable } from "./values/believable.ts";
import { proposeExamples } from "./values/examples.ts";
import { isJunkFor } from "./values/junk.ts";
import { listMadeBefore } from "./values/made-before.ts";
import { findOwner, type Naming, nameField, UNNAMED } from "./values/naming.ts";
import { proposeObjects } from "./values/objects.ts";
import type { Made, SamplePlace } from "./values/place.ts";
import { proposeNumbers, proposeStrings } from "./values/scalars.ts";

/** Optional fields and items are filled in until a sample has 60 values, and down to 4 levels. */
const OPTIONAL = { values: 60, depth: 4 };
/** A sample that needs more values or levels than this, as a schema that requires itself does, is left unfinished. */
const MOST = { values: 3000, depth: 12 };
/** The most candidates for one place, and for one option of a choice before the next option gets its turn. */
const TRIES = { place: 600, option: 4 };

const ANY_TYPE = ["string", "number", "boolean", "object", "array"];

/** The first few items of a sequence. */
function* firstFew<T>(items: Iterable<T>, count: number): Generator<T> {
  let left = count;
  for (const item of items) {
    yield item;
    if (--left <= 0) return;
  }
}

/** The ways to meet a schema's first condition: `if` with `then`, or `else`; a dependent schema with its field. */
function splitCondition(spec: Spec, { keywords, also, choices }: Meaning): Meaning[] {
  const holder = [keywords, ...also].find((part) => (part.if ?? part.dependentSchemas) !== undefined);
  if (!holder) return [];
  const { if: test, then: whenTrue = true, else: whenFalse = true, dependentSchemas = {}, ...rest } = holder;
  const others = [keywords, ...also].map((part) => (part === holder ? rest : part));
  const branches = test === undefined ? [Object.values(dependentSchemas)] : [[test, whenTrue], [whenFalse]];
  return branches.map((branch) => {
    const merged = readSchema(spec, { allOf: [...others, ...branch] });
    return { ...merged, choices: [...choices, ...merged.choices] };
  });
}

function* proposeByType(place: SamplePlace): Generator<unknown> {
  const { meaning } = place;
  const { types, keywords } = meaning;
  const isNumber = (keywords.minimum ?? keywords.maximum ?? keywords.multipleOf) !== undefined;
  const guessed = isNumber ? ["number"] : types;
  const dateFormat = asObject(keywords)[DATE_FORMAT_KEY];
  const date = typeof dateFormat === "string" && spellDate(dateFormat, "sample");
  if (date) yield date;
  // A type that is only implied, as by `properties`, comes first, but does not rule the others out.
  for (const type of keywords.type === undefined ? new Set([...guessed, ...ANY_TYPE]) : types) {
    if (wantsBelievable(place.spec)) yield* proposeBelievable(place, type);
    if (type === "object") yield* proposeObjects(place);
    else if (type === "array") yield* proposeArrays(place);
    else if (type === "boolean") yield* [true, false];
    else if (type === "integer" || type === "number") yield* proposeNumbers(meaning, type === "integer");
    else yield* proposeStrings(meaning);
  }
}

/** Candidates for one place. `taken` are the refs of the options chosen so far, so that a loop of choices ends. */
function* propose(place: SamplePlace, taken: string[] = []): Generator<unknown> {
  const { spec, meaning, serial } = place;
  const [choice] = meaning.choices;
  yield* proposeExamples(place);
  if (meaning.values) yield* meaning.values;
  else if (choice) {
    const selectors = [...place.selectors, ...(choice.discriminator ? [choice.discriminator] : [])];
    for (const tries of [TRIES.option + serial, TRIES.place]) {
      for (const option of choice.options) {
        const ref = asObject(option.schema).$ref;
        if (typeof ref === "string" && taken.includes(ref)) continue;
        yield* firstFew(
          propose({ ...place, selectors, meaning: takeOption(spec, meaning, choice, option) }, [...taken, String(ref)]),
          tries,
        );
      }
    }
  } else {
    const branches = taken.length < MOST.depth ? splitCondition(spec, meaning) : [];
    if (branches.length > 0) yield* firstFew(proposeByType(place), 1);
    for (const branch of branches)
      yield* firstFew(propose({ ...place, meaning: branch }, [...taken, ""]), TRIES.option + serial);
    yield* proposeByType(place);
  }
}

/**
 * A value for a schema, and whether it is valid. It may not be, when the schema allows nothing or is too hard to meet.
 * Samples share their parts, so do not change one.
 */
export function makeSample(spec: Spec, start: SchemaOrBoolean | undefined, travel: Travel, root = UNNAMED): Made {
  let values = 0;

  /** How often a value has depended on the room that was left. */
  let dependencies = 0;
  /** Every ref followed so far. A value comes out differently inside a schema that it also leads to. */
  const followed: string[] = [];

  const make = (written: SchemaOrBoolean, serial: number, depth: number, inside: string[], naming: Naming): Made => {
    if (++values > MOST.values || depth > MOST.depth) return { value: null, valid: false };
    // The caller may change its schema later, as the drivers' copy of the spec does.
    const alike = findAlike(spec, written, depth === 0 ? clone : undefined);
    const known = listMadeBefore(spec, alike);
    const key = `${travel} ${serial} ${depth} ${values > OPTIONAL.values} ${naming.isInPath} ${naming.owner}:${naming.name}`;
    const isLoop = (refs: string[]) => refs.some((ref) => inside.includes(ref));
    const found = known.get(key);
    if (found && (depth === 0 || values + found.cost <= MOST.values) && !isLoop(found.refs)) {
      values += found.cost;
      for (const ref of found.refs) followed.push(ref);
      return found.made;
    }
    const before = { values, dependencies, followed: followed.length };
    const made = makeAnew(alike, serial, depth, inside, naming);
    if (depth === 0 || (dependencies === before.dependencies && values <= MOST.values)) {
      const refs = depth === 0 ? [] : [...new Set(followed.slice(before.followed))];
      if (!isLoop(refs)) known.set(key, { made, cost: values - before.values, refs });
    }
    return made;
  };

  const makeAnew = (
    written: SchemaOrBoolean,
    serial: number,
    depth: number,
    inside: string[],
    naming: Naming,
  ): Made => {
    const { meaning } = readAlike(spec, written);
    followed.push(...meaning.refs);
    const isLoop = meaning.refs.some((ref) => inside.includes(ref));
    const isFull = values > OPTIONAL.values || depth > OPTIONAL.depth;
    const below = [...inside, ...meaning.refs];
    const owner = once(() => findOwner(naming, meaning.refs));
    // The fields and items made here have been checked, and are not checked again as part of the whole.
    const passed = new Map<SchemaOrBoolean, unknown>();
    const hasPassed = (value: unknown, schema: SchemaOrBoolean) => passed.has(schema) && passed.get(schema) === value;
    const place: SamplePlace = {
      spec,
      travel,
      meaning,
      naming,
      serial,
      selectors: [],
      hasRoom() {
        if (!isFull) dependencies++;
        return !isLoop && values <= OPTIONAL.values && depth <= OPTIONAL.depth;
      },
      accepts: (value) => !findViolation(spec, written, value, travel, hasPassed),
      makeChild(schema = true, childSerial = 0, name) {
        const childNaming = name === undefined ? naming : nameField(name, owner());
        const child = make(schema, childSerial, depth + 1, below, childNaming);
        if (child.valid) passed.set(schema, child.value);
        return child;
      },
    };
    // A value that holds itself, such as a node's parent, ends at null where it may.
    if (isLoop && meaning.nullable && place.accepts(null)) return { value: null, valid: true };

    // An object that is inside itself twice already, with only required fields, would go on for ever.
    const isEndless = meaning.refs.some((ref) => inside.indexOf(ref) !== inside.lastIndexOf(ref));
    if (isEndless && meaning.keywords.required?.length && meaning.choices.length === 0)
      return { value: {}, valid: place.accepts({}) };

    const given = new Set<string>();
    let best: Made | undefined;
    for (const value of firstFew(propose(place), TRIES.place)) {
      const valid = place.accepts(value);
      if (valid || !best) best = { value, valid };
      // An object or a list has taken the serial into account already, through its children.
      if (valid && (typeof value === "object" || given.add(canonical(value)).size > serial)) break;
      if (values > MOST.values) break;
    }
    if (best?.valid || !place.accepts(null)) return best ?? { value: null, valid: false };
    return { value: null, valid: true, isStandIn: best !== undefined };
  };
  // Operations share the sample of a named schema, so it must not depend on the path that it is used under.
  return make(start ?? true, 0, 0, [], root.name === "" && asObject(start).$ref ? UNNAMED : root);
}

/** A value that a schema allows, or the nearest that could be made. */
export const sampleSchema = (
  spec: Spec,
  schema: SchemaOrBoolean | undefined,
  travel: Travel = "request",
  naming = UNNAMED,
): unknown => makeSample(spec, schema, travel, naming).value;

type Holder = Pick<Header, "example" | "examples" | "schema" | "content">;

/** The author's examples for a parameter, a header or a media type, each with its path below that object. */
export function listExamples(spec: Spec, { example, examples = {} }: Holder): { at: Path; value: unknown }[] {
  const named = Object.entries(examples).map(([name, written]) => {
    const { value, dataValue } = deref(spec, written);
    return { at: ["examples", name], value: value === undefined ? dataValue : value };
  });
  return [{ at: ["example"], value: example }, ...named].filter(({ value }) => value !== undefined);
}

/**
 * The value to show for a parameter, a header or a media type: the author's first valid example, else their first,
 * else a sample. An example that breaks its schema is still used, since the schema may be the one that is wrong.
 */
export function chooseExample(spec: Spec, holder: Holder, travel: Travel = "request", naming = UNNAMED): unknown {
  const [media = {}] = Object.values(holder.content ?? {});
  const schema = holder.schema ?? media.schema;
  const examples = [...listExamples(spec, holder), ...listExamples(spec, media)]
    .map(({ value }) => value)
    .filter((value) => !isJunkFor(spec, value, { ...holder, schema }));
  if (examples.length === 1 && examples[0]) return examples[0];
  const valid = examples.find((value) => value !== null && !findViolation(spec, schema, value, travel));
  return (
    valid ?? examples.find((value) => value !== null && value !== "") ?? sampleSchema(spec, schema, travel, naming)
  );
}
