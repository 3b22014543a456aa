/** Follows the same value through two versions' schemas, whatever they are named, and votes on each field's marks. */
import type { SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { groupBy, isObject } from "../../base/json.ts";
import { isOnlyWords } from "../../openapi/schema/flatten.ts";
import type { Meaning, Option } from "../../openapi/schema/meaning.ts";
import { createUntouchedTest } from "../changes/schemas/untouched.ts";
import { readOnce } from "../read-once.ts";
import type { Ballot } from "./ballot.ts";
import { advanceMarks } from "./marks.ts";
import { pairOptions } from "./pair-options.ts";

/** Recursive schemas that were rearranged can pair up in very many ways. One schema is given up after this many. */
const MAX_PAIRINGS = 1000;

export interface FieldTracer {
  /** Traces a value. `olds` are the schemas that it may have had. */
  trace(olds: (SchemaOrBoolean | undefined)[], now: SchemaOrBoolean | undefined): void;
  /** Casts the last votes. Gives false if there was too much to trace. */
  finish(): boolean;
}

const listOptions = ({ choices }: Meaning): Option[] => choices.flatMap(({ options }) => options);

/** The schemas inside a value that are not fields, each with a key that is the same in every version. */
const listMembers = ({ keywords }: Meaning): [string, SchemaOrBoolean | undefined][] => [
  ["items", keywords.items],
  ["values", keywords.additionalProperties],
  ["content", keywords.contentSchema],
  ...Object.entries(keywords.prefixItems ?? []),
  ...Object.entries(keywords.patternProperties ?? {}),
];

const listFields = ({ keywords }: Meaning) => Object.entries(keywords.properties ?? {});

/** Gives a function that names a schema for the purpose of not tracing it twice. Uses of one ref get one name. */
function startIdentifying(): (schemas: SchemaOrBoolean[]) => string {
  const serials = new Map<unknown, number>();
  const listParts = (schema: SchemaOrBoolean): (string | number)[] => {
    if (!isObject(schema)) return [];
    const { $ref, allOf = [], ...rest } = schema;
    if (isOnlyWords(rest)) return [...($ref === undefined ? [] : [$ref]), ...allOf.flatMap(listParts)];
    if (!serials.has(schema)) serials.set(schema, serials.size);
    return [serials.get(schema) ?? 0];
  };
  return (schemas) => [...new Set(schemas.flatMap(listParts))].sort().join(" ");
}

/** Starts tracing from the marked spec of the version before to that of the version `label`. */
export function startTracing(specs: [Spec, Spec], label: string, ballot: Ballot): FieldTracer {
  const readOld = (schema: SchemaOrBoolean) => readOnce(specs[0], schema).meaning;
  const readNew = (schema: SchemaOrBoolean) => readOnce(specs[1], schema).meaning;
  const identify = startIdentifying();
  const pairings = new Map<string, Set<string>>();
  const pending: (() => void)[] = [];
  const isUntouched = createUntouchedTest(specs);
  // A value that did not change can only block the marks that other values give. Most need never be traced.
  let postponed: Parameters<typeof enqueue>[] | undefined = [];
  let isComplete = true;

  function enqueue(given: (SchemaOrBoolean | undefined)[], now: SchemaOrBoolean | undefined, isSure: boolean): void {
    const olds = given.filter((schema) => schema !== undefined);
    if (olds.length === 0 || !isObject(now) || isOnlyWords(now)) return;
    if (postponed && olds.length === 1 && isUntouched(olds[0], now)) {
      postponed.push([olds, now, isSure]);
      return;
    }
    const [id, pairing] = [identify([now]), `${isSure} ${identify(olds)}`];
    const seen = pairings.get(id) ?? new Set();
    if (seen.has(pairing)) return;
    pairings.set(id, seen.add(pairing));
    isComplete &&= seen.size <= MAX_PAIRINGS;
    pending.push(() => trace(olds, now, [], isSure, new Set()));
  }

  /** Some old schemas, with all their alternatives at any depth. */
  function listShapes(olds: SchemaOrBoolean[]): Meaning[] {
    const shapes = new Set(olds.map(readOld));
    for (const shape of shapes) for (const { schema } of listOptions(shape)) shapes.add(readOld(schema));
    return [...shapes];
  }

  function traceInside(shapes: Meaning[], meaning: Meaning, isSure: boolean): void {
    const oldFields = groupBy(shapes.flatMap(listFields), ([name]) => name);
    // An object that listed no fields may have had any of them.
    for (const [name, schema] of oldFields.size > 0 ? listFields(meaning) : []) {
      const olds = oldFields.get(name)?.map(([, old]) => old) ?? [];
      const { keywords } = readNew(schema);
      if (olds.length === 0 && isSure) ballot.vote(schema, advanceMarks(undefined, keywords, label), true);
      for (const old of olds) ballot.vote(schema, advanceMarks(readOld(old).keywords, keywords, label), isSure);
      enqueue(olds, schema, isSure);
    }
    const oldMembers = groupBy(shapes.flatMap(listMembers), ([key]) => key);
    for (const [key, schema] of listMembers(meaning))
      enqueue(oldMembers.get(key)?.map(([, old]) => old) ?? [], schema, isSure);
  }

  /** `around` is what the old value had beside the choice that `olds` are options of. */
  function trace(
    olds: SchemaOrBoolean[],
    now: SchemaOrBoolean,
    around: Meaning[],
    isSure: boolean,
    entered: Set<Meaning>,
  ): void {
    const meaning = readNew(now);
    if (entered.has(meaning)) return;
    entered.add(meaning);
    traceInside([...around, ...listShapes(olds)], meaning, isSure);

    const options = listOptions(meaning);
    if (options.length === 0) return;
    const holders = olds.map(readOld).filter(({ choices }) => choices.length > 0);
    const candidates = olds.flatMap((schema) => {
      const had = listOptions(readOld(schema));
      return had.length > 0 ? had : [{ schema, keys: [] }];
    });
    const earlier = pairOptions(specs, candidates, options);
    const paired = new Set(earlier.values());
    const gone = candidates.filter((option) => !paired.has(option)).map(({ schema }) => schema);
    for (const option of options) {
      const old = earlier.get(option);
      // An option with no earlier self is a new object, but its fields may have been in one that is gone.
      trace(old ? [old.schema] : gone, option.schema, [...around, ...holders], isSure && !!old, entered);
    }
  }

  function traceQueued(): void {
    while (isComplete && pending.length > 0) pending.pop()?.();
  }

  return {
    trace(olds, now) {
      enqueue(olds, now, true);
      traceQueued();
    },
    finish() {
      const left = postponed ?? [];
      postponed = undefined;
      if (ballot.marksAnyIn(left.map(([, now]) => now))) for (const value of left) enqueue(...value);
      traceQueued();
      return isComplete;
    },
  };
}
