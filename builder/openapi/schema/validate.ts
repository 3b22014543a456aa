/**
 * Checks a value against a schema, as JSON Schema 2020-12 does, with OpenAPI's `nullable`, `readOnly` and `writeOnly`.
 * Ajv, which the tests compare it with, compiles each schema to code first: too slow for thousands that run once.
 */

import type { Schema, SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import type { JsonObject } from "../../base/json.ts";
import { isObject, own, stringsIn } from "../../base/json.ts";
import type { Path } from "../pointer.ts";
import { lookUp, valueAt } from "../pointer.ts";
import { flatten } from "./flatten.ts";
import { findBrokenLimit } from "./own-limits.ts";
import { matchesPattern } from "./pattern.ts";
import { spellWrapper } from "./wrappers.ts";

/** The first way in which a value breaks a schema. */
export interface Violation {
  /** Where in the value. */
  path: Path;
  /** Follows the value's name: "is not one of the allowed values". */
  reason: string;
}

/** Which way a value travels. A request need not have `readOnly` fields, nor a response `writeOnly` ones. */
export type Travel = "request" | "response";

/** One value being checked, by a schema and by those that apply to the same value. */
interface Visit {
  spec: Spec;
  travel: Travel | undefined;
  /** Values that pass with no check: a masked credential, or one that has passed this schema already. */
  isExcused: ((value: unknown, schema: SchemaOrBoolean) => boolean) | undefined;
  value: unknown;
  path: Path;
  /** The keys or indexes that some schema has described, for `unevaluatedProperties` and `unevaluatedItems`. */
  evaluated: Set<string>;
  /** The refs being followed for this value, so that a loop ends. */
  refs: string[];
  /** The outermost schema of this value, in which a required field's own schema is looked up. */
  whole: SchemaOrBoolean;
  /** Results so far, by value and then by schema. Without them, nested choices would take exponential time. */
  known: Map<object, Map<unknown, Violation | undefined>>;
}

const at = ({ path }: Visit, reason: string): Violation => ({ path, reason });

function checkChild(visit: Visit, key: string | number, schema: SchemaOrBoolean | undefined): Violation | undefined {
  if (schema === undefined) return undefined;
  visit.evaluated.add(String(key));
  const value = valueAt(visit.value, [key]);
  const { spec, travel, isExcused, path, known } = visit;
  if (schema !== false && isExcused?.(value, schema)) return undefined;
  // The keys are listed, since spreading `visit` for every value is slow.
  const run = () =>
    check(schema, {
      spec,
      travel,
      isExcused,
      value,
      path: [...path, key],
      evaluated: new Set(),
      refs: [],
      whole: schema,
      known,
    });
  if (typeof value !== "object" || value === null) return run();
  const results = visit.known.get(value) ?? new Map<unknown, Violation | undefined>();
  visit.known.set(value, results);
  // Each variant of a recursive choice has a ref of its own to that choice, and one result serves them all.
  const asked = spellWrapper(schema) ?? schema;
  if (!results.has(asked)) results.set(asked, run());
  return results.get(asked);
}

/** The first violation that `find` gives for any item. */
function first<T>(items: Iterable<T>, find: (item: T) => Violation | undefined): Violation | undefined {
  for (const item of items) {
    const violation = find(item);
    if (violation) return violation;
  }
  return undefined;
}

function checkArray(schema: Schema, items: unknown[], visit: Visit): Violation | undefined {
  const { prefixItems, contains, minContains = 1, maxContains = Infinity } = schema;
  if (contains !== undefined) {
    const matching = [...items.keys()].filter(
      (index) => !checkChild({ ...visit, evaluated: new Set() }, index, contains),
    );
    if (matching.length < Number(minContains) || matching.length > Number(maxContains))
      return at(visit, "has the wrong number of items that match contains");
    for (const index of matching) visit.evaluated.add(String(index));
  }
  return first(items.keys(), (index) => checkChild(visit, index, prefixItems?.[index] ?? schema.items));
}

function checkObject(schema: Schema, object: JsonObject, visit: Visit): Violation | undefined {
  const { spec, travel } = visit;
  const has = (name: string) => Object.hasOwn(object, name);
  const staysBehind = (name: string) =>
    travel &&
    [schema, visit.whole].some(
      (holder) =>
        flatten(spec, own(flatten(spec, holder).properties, name))[travel === "request" ? "readOnly" : "writeOnly"],
    );
  const dependent = Object.entries(schema.dependentRequired ?? {}).flatMap(([name, needs]) =>
    has(name) ? stringsIn(needs) : [],
  );
  const missing = [...(schema.required ?? []), ...dependent].find((name) => !has(name) && !staysBehind(name));
  if (missing !== undefined) return at(visit, `lacks the required field ${missing}`);
  const { properties, patternProperties, propertyNames, dependentSchemas, additionalProperties } = schema;
  // Most objects have only named fields.
  if ((patternProperties ?? propertyNames ?? dependentSchemas) === undefined)
    return first(Object.keys(object), (name) => checkChild(visit, name, own(properties, name) ?? additionalProperties));
  return first(Object.keys(object), (name) => {
    if (propertyNames !== undefined && findViolation(spec, propertyNames, name))
      return { path: [...visit.path, name], reason: "has a name that is not allowed" };
    const patterned = Object.entries(patternProperties ?? {}).filter(([pattern]) => matchesPattern(pattern, name));
    const described = [own(properties, name), ...patterned.map(([, field]) => field)].filter(
      (field) => field !== undefined,
    );
    const dependentSchema = own(dependentSchemas, name);
    return (
      first(described.length > 0 ? described : [additionalProperties], (field) => checkChild(visit, name, field)) ??
      (dependentSchema === undefined ? undefined : checkInPlace(dependentSchema, visit))
    );
  });
}

/** Checks the same value against another schema, which counts as having evaluated keys only if the value passes. */
function checkInPlace(schema: SchemaOrBoolean, visit: Visit): Violation | undefined {
  if (schema === true) return undefined;
  const evaluated = new Set<string>();
  const violation = check(schema, { ...visit, evaluated });
  if (!violation) for (const key of evaluated) visit.evaluated.add(key);
  return violation;
}

function checkApplicators(schema: Schema, visit: Visit): Violation | undefined {
  const { $ref, allOf = [], oneOf, anyOf, not } = schema;
  if (allOf.length === 0 && [$ref, oneOf, anyOf, not, schema.if].every((part) => part === undefined)) return undefined;
  const target =
    $ref === undefined || visit.refs.includes($ref) ? true : ((lookUp(visit.spec, $ref) ?? true) as SchemaOrBoolean);
  const branch =
    schema.if === undefined ? true : ((checkInPlace(schema.if, visit) ? schema.else : schema.then) ?? true);
  const violation =
    checkInPlace(target, { ...visit, refs: [...visit.refs, $ref ?? ""] }) ??
    first([...allOf, branch], (part) => checkInPlace(part, visit));
  if (violation) return violation;
  if (not !== undefined && !check(not, { ...visit, evaluated: new Set() }))
    return at(visit, "is a value that the schema rules out");
  const countMatches = (options: SchemaOrBoolean[]) => options.filter((option) => !checkInPlace(option, visit)).length;
  if (anyOf?.length && countMatches(anyOf) === 0) return at(visit, "matches none of its options");
  const matches = oneOf?.length ? countMatches(oneOf) : 1;
  // With a discriminator, its property picks the option, so a value may well fit several.
  if (matches === 1 || (matches > 1 && schema.discriminator)) return undefined;
  return at(visit, matches === 0 ? "matches none of its options" : "matches more than one option of oneOf");
}

function check(schema: SchemaOrBoolean, visit: Visit): Violation | undefined {
  if (!isObject(schema)) return schema === false ? at(visit, "is not allowed") : undefined;
  const { value } = visit;
  if (visit.isExcused?.(value, schema)) return undefined;
  if (value === null && (schema.allOf ? flatten(visit.spec, schema) : schema).nullable === true) return undefined;
  const reason = findBrokenLimit(schema, value);
  if (reason) return at(visit, reason);
  const isList = Array.isArray(value);
  const violation =
    (isList ? checkArray(schema, value, visit) : isObject(value) ? checkObject(schema, value, visit) : undefined) ??
    checkApplicators(schema, visit);
  const rest = isList ? schema.unevaluatedItems : isObject(value) ? schema.unevaluatedProperties : undefined;
  if (violation || rest === undefined) return violation;
  return first(Object.keys(value as object), (key) =>
    visit.evaluated.has(key) ? undefined : checkChild(visit, key, rest),
  );
}

/** How a value breaks a schema, if it does. */
export function findViolation(
  spec: Spec,
  schema: SchemaOrBoolean | undefined,
  value: unknown,
  travel?: Travel,
  isExcused?: Visit["isExcused"],
): Violation | undefined {
  const whole = schema ?? true;
  return check(whole, {
    spec,
    travel,
    isExcused,
    value,
    path: [],
    evaluated: new Set(),
    refs: [],
    whole,
    known: new Map(),
  });
}
