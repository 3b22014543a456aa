/**
 * A field may be declared in several parts of a schema, as when a subclass overrides it. A mark on one declaration
 * is spread to the others, since removing that one alone would let another show through.
 */
import type { Schema, Spec } from "../../site/data/openapi.ts";
import {
  asList,
  asObject,
  clone,
  isObject,
  type JsonObject,
  objectAt,
  objectsIn,
  own,
  put,
  stringsIn,
} from "../base/json.ts";
import { lookUp, parseSchemaName, schemaRef } from "../openapi/pointer.ts";
import { targetRef } from "../openapi/refs.ts";
import { flatten } from "../openapi/schema/flatten.ts";
import { walk } from "../openapi/walk.ts";
import { INHERITED_MARK, type IsHidden } from "./hidden-test.ts";

/** The way to a hidden field: names of fields, and `ITEMS` for the items of a list. */
type Trail = (string | typeof ITEMS)[];
const ITEMS = 0;

/** Overrides nest no deeper than this. It ends the search in a schema that contains itself. */
const MAX_DEPTH = 6;
/** A copy may hold an override of its own, which takes another round. */
const ROUNDS = 3;

const findChild = (schema: JsonObject, step: Trail[number]) =>
  step === ITEMS ? schema.items : own(asObject(schema.properties), step);

/** The schemas written inside one that describe the same value. */
const listInlineParts = ({ allOf, oneOf, anyOf, then, else: otherwise, dependentSchemas }: JsonObject) =>
  objectsIn([allOf, oneOf, anyOf, then, otherwise, Object.values(asObject(dependentSchemas))].flat());

/** Readies a copy of the parent of the named schema. The copy must not offer the parent's subtypes again. */
function detachSubtype(parent: JsonObject, copy: JsonObject, name: string): void {
  const ref = schemaRef(name);
  const choices = ["oneOf", "anyOf"].filter((key) => parent[key] !== undefined);
  const listing = choices.filter((key) => objectsIn(parent[key]).some(({ $ref }) => $ref === ref));
  for (const key of listing) delete copy[key];
  if (choices.length > listing.length || !isObject(parent.discriminator)) return;
  delete copy.discriminator;
  if (choices.length > 0) return;
  // Only the ref made it a subtype, so the mapping must say so now.
  const mapping = objectAt(parent.discriminator, "mapping");
  if (!Object.values(mapping).some((target) => targetRef(String(target)) === ref)) put(mapping, name, ref);
}

function createSpreader(spec: JsonObject, isHidden: IsHidden, written: Set<unknown>) {
  const read = (schema: unknown) => flatten(spec as Spec, schema as Schema);

  /** The hidden fields of a merged schema, and those below each child that several parts declare. */
  const listTrails = (schema: unknown, depth = 0): Trail[] => {
    const { properties = {}, items } = read(schema);
    const below = (step: Trail[number], child: unknown) =>
      isObject(child) && !written.has(child) && depth < MAX_DEPTH
        ? listTrails(child, depth + 1).map((trail) => [step, ...trail])
        : [];
    return [
      ...Object.entries(properties).flatMap(([name, child]) =>
        isHidden(child, "property") ? [[name]] : below(name, child),
      ),
      ...below(ITEMS, items),
    ];
  };

  /** Whether a schema itself, without its parts, declares or requires a field and does not hide it. */
  const showsField = (schema: JsonObject, name: string) => {
    const field = findChild(schema, name);
    if (field !== undefined) return asObject(field)[INHERITED_MARK] !== true && !isHidden(field, "property");
    return stringsIn(schema.required).includes(name) && findChild(read(schema), name) === undefined;
  };

  const shows = (schema: unknown, trail: Trail, seen: Set<unknown>): boolean => {
    const [step = "", ...rest] = trail;
    if (!isObject(schema) || seen.has(schema) || isHidden(schema, "schema")) return false;
    seen.add(schema);
    const target = typeof schema.$ref === "string" ? lookUp(spec, schema.$ref) : undefined;
    return (
      (rest.length > 0 ? shows(findChild(schema, step), rest, new Set()) : showsField(schema, String(step))) ||
      [target, ...listInlineParts(schema)].some((part) => shows(part, trail, seen))
    );
  };

  /** Marks a field all through a schema. Others may use a ref's target, so that is copied in first. */
  const mark = (schema: unknown, trail: Trail, entered: unknown[], name?: string): void => {
    const [step = "", ...rest] = trail;
    if (!isObject(schema) || !shows(schema, trail, new Set(entered))) return;
    if (rest.length > 0) mark(findChild(schema, step), rest, []);
    else if (showsField(schema, String(step)))
      put(objectAt(schema, "properties"), String(step), {
        ...asObject(findChild(schema, step)),
        [INHERITED_MARK]: true,
      });

    const options = objectsIn([schema.oneOf, schema.anyOf].flat()).filter(({ $ref }) => $ref !== undefined);
    for (const part of listInlineParts(schema)) mark(part, trail, [...entered, schema], name);
    if (options.some(({ $ref }) => $ref === undefined)) delete schema.discriminator;

    const target = typeof schema.$ref === "string" ? lookUp(spec, schema.$ref) : undefined;
    if (!isObject(target) || !shows(target, trail, new Set([...entered, schema]))) return;
    const copy = clone(target);
    if (name !== undefined) detachSubtype(target, copy, name);
    delete schema.$ref;
    schema.allOf = [copy, ...asList(schema.allOf)];
    mark(copy, trail, [...entered, schema, target], name);
  };

  return {
    mark,
    listShown: (schema: JsonObject) => listTrails(schema).filter((trail) => shows(schema, trail, new Set())),
  };
}

/** Spreads each field's mark to its other declarations. A schema that would need copies without end is hidden whole. */
export function spreadFieldMarks(spec: JsonObject, createTest: () => IsHidden): void {
  for (let round = 0, changed = true; changed && round <= ROUNDS; round++) {
    const written = new Set<unknown>();
    const composed: [JsonObject, string | undefined][] = [];
    walk(spec, "root", (node, kind, path) => {
      if (kind !== "schema") return;
      written.add(node);
      const isComposed = node.allOf || (node.properties && (node.$ref || listInlineParts(node).length > 0));
      if (isComposed) composed.push([node, parseSchemaName(`#/${path.join("/")}`)]);
    });
    const { listShown, mark } = createSpreader(spec, createTest(), written);
    const work = composed.flatMap(([schema, name]) => listShown(schema).map((trail) => ({ schema, name, trail })));
    changed = work.length > 0;
    for (const { schema, name, trail } of work) {
      if (round < ROUNDS) mark(schema, trail, [], name);
      else schema[INHERITED_MARK] = true;
    }
  }
}
