/** Finds the named schema in which a difference is written, so that it can be told once for all who use the schema. */

import type { Spec } from "../../../../site/data/openapi.ts";
import { asObject, type JsonObject, objectsIn, own, stringsIn } from "../../../base/json.ts";
import { fromRef } from "../../../openapi/pointer.ts";
import { isOnlyWords } from "../../../openapi/schema/flatten.ts";
import { differs } from "../risk.ts";
import type { Comparison } from "./comparison.ts";
import type { Side } from "./side.ts";

const findNamed = (spec: Spec, name: string) => own(asObject(spec.components?.schemas), name);

function readRefName({ $ref }: JsonObject): string | undefined {
  const at = typeof $ref === "string" ? fromRef($ref) : undefined;
  return at?.length === 3 && at[1] === "schemas" ? String(at[2]) : undefined;
}

/** The one named schema that a schema stands for, and the rules that it adds, such as `nullable`. */
function readUse(schema: JsonObject): { name: string; rules: unknown[] } | undefined {
  const key = ["$ref", "allOf", "anyOf", "oneOf"].find((one) => schema[one] !== undefined);
  if (!key) return undefined;
  const [first = {}, ...others] =
    key === "$ref"
      ? [{ $ref: schema.$ref }]
      : objectsIn(schema[key]).filter((one) => one.type !== "null" && !isOnlyWords(one));
  const name = others.length === 0 ? readRefName(first) : undefined;
  const rules = [schema, first]
    .flatMap((part) => Object.entries(part))
    .filter(([word, value]) => word !== key && word !== "$ref" && !isOnlyWords({ [word]: value }));
  const isNullable = objectsIn(schema[key]).some(({ type }) => type === "null");
  const flags = ["deprecated", "default", "readOnly", "writeOnly"].map((word) => schema[word] ?? null);
  return name === undefined ? undefined : { name, rules: [isNullable, flags, rules] };
}

/** The named schema that both sides of a pair stand for. A schema that was only renamed has its new name. */
export function findOwner({ before, after }: Comparison): string | undefined {
  const [old, now] = [before, after].map(({ parts }) => readUse(asObject(parts.at(-1))));
  if (!old || !now || differs(old.rules, now.rules)) return undefined;
  const isRenamed = findNamed(after.spec, old.name) === undefined && findNamed(before.spec, now.name) === undefined;
  return old.name === now.name || isRenamed ? now.name : undefined;
}

const partsBySide = new WeakMap<Side, Map<JsonObject, string>>();

/** Each part of a side's `allOf`s, with the name of the schema that it is written in, or "" for none. */
function listParts(side: Side): Map<JsonObject, string> {
  const known = partsBySide.get(side);
  if (known) return known;
  const { spec, parts } = side;
  const found = new Map(parts.map((part) => [asObject(part), ""]));
  partsBySide.set(side, found);
  for (const [part, holder] of found) {
    const name = readRefName(part);
    const named = name === undefined ? undefined : findNamed(spec, name);
    if (name !== undefined && named && !found.has(asObject(named))) found.set(asObject(named), name);
    for (const member of objectsIn(part.allOf)) if (!found.has(member)) found.set(member, holder);
  }
  return found;
}

/** The named schema from which both sides of a pair inherit a field, if no other part of them speaks of it. */
export function findFieldOwner({ before, after }: Comparison, field: string): string | undefined {
  const sides = [listParts(before), listParts(after)];
  const speaks = ({ properties, required }: JsonObject) =>
    own(asObject(properties), field) !== undefined || stringsIn(required).includes(field);
  const [name, ...others] = new Set(
    sides.flatMap((parts) => [...parts].flatMap(([part, holder]) => (speaks(part) ? [holder] : []))),
  );
  return name && others.length === 0 && sides.every((parts) => [...parts.values()].includes(name)) ? name : undefined;
}
