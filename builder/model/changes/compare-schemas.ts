/** Compares schemas by where they are used and not by name, so a renamed or inlined schema is no change. */
import type { SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { isObject } from "../../base/json.ts";
import { code } from "../../base/markdown.ts";
import { flatten, namedBy } from "../../openapi/schema/flatten.ts";
import { areUnrelated, compareValues, type Difference, type Direction } from "./compare-values.ts";
import { readValueShape, type ValueShape } from "./value-shape.ts";

type Written = SchemaOrBoolean | undefined;

/** A difference at a field, named by its dotted path. The path is empty for the value as a whole. */
export interface FieldDifference extends Difference {
  path: string;
}

interface Comparison {
  differences: FieldDifference[];
  below: { step: string; before: Written; after: Written; comparison?: Comparison }[];
}

const join = (path: string, step: string) =>
  path === "" || step === "" || step === "[]" ? path + step : `${path}.${step}`;

/** Pairs alternatives by name, then by how many of their fields and types are alike. */
function pairOptions(before: Written[], after: Written[], specs: [Spec, Spec]): [Written, Written][] {
  const traits = (spec: Spec, option: Written) => {
    const { types, schema, values = [] } = readValueShape(spec, option);
    const fields = Object.entries(schema.properties ?? {}).flatMap(([name, field]) => [
      `.${name}`,
      ...(readValueShape(spec, field).values ?? []).map((value) => `.${name}=${value}`),
    ]);
    return new Set([...types, ...values, ...fields, "schema"]);
  };
  const [olds, news] = [
    before.map((option) => traits(specs[0], option)),
    after.map((option) => traits(specs[1], option)),
  ];
  const scored = olds.flatMap((old, from) =>
    news.map((now, to) => {
      const shared = [...old].filter((trait) => now.has(trait)).length;
      const sameName = namedBy(before[from]) !== undefined && namedBy(before[from]) === namedBy(after[to]);
      return { from, to, score: Number(sameName) + shared / (old.size + now.size - shared) };
    }),
  );
  const [left, right] = [new Set(before.keys()), new Set(after.keys())];
  const pairs = scored
    .sort((a, b) => b.score - a.score)
    .filter(
      ({ from, to, score }) => score > 0.4 && left.has(from) && right.has(to) && left.delete(from) && right.delete(to),
    )
    .map(({ from, to }): [Written, Written] => [before[from], after[to]]);
  return [
    ...pairs,
    ...[...left].map((from): [Written, Written] => [before[from], undefined]),
    ...[...right].map((to): [Written, Written] => [undefined, after[to]]),
  ];
}

/** Gives a function that lists the differences between two schemas. `omit` marks fields that do not travel this way. */
export function schemaComparer(specs: [Spec, Spec], direction: Direction, omit: "readOnly" | "writeOnly") {
  const isSent = direction === "sent";
  const known = new Map<unknown, Map<unknown, Comparison>>();

  const listFields = (spec: Spec, { schema }: ValueShape) =>
    new Map(Object.entries(schema.properties ?? {}).filter(([, field]) => !flatten(spec, field)[omit]));

  function compareFields(before: ValueShape, after: ValueShape, { differences, below }: Comparison): void {
    const [olds, news] = [listFields(specs[0], before), listFields(specs[1], after)];
    for (const [path, old] of olds) {
      const [was, is] = [before, after].map(({ schema }) => schema.required?.includes(path) === true);
      if (!news.has(path)) differences.push({ path, phrase: "was removed", breaking: true });
      else {
        if (was !== is)
          differences.push({
            path,
            phrase: is
              ? isSent
                ? "is now required"
                : "is now always present"
              : isSent
                ? "is now optional"
                : "may now be absent",
            breaking: is === isSent,
          });
        below.push({ step: path, before: old, after: news.get(path) });
      }
    }
    for (const path of news.keys()) {
      const isNeeded = isSent && after.schema.required?.includes(path) === true;
      if (!olds.has(path))
        differences.push({ path, phrase: isNeeded ? "was added, and is required" : "was added", breaking: isNeeded });
    }
  }

  function compareOptions(olds: Written[], news: Written[], { differences, below }: Comparison): void {
    for (const [before, after] of pairOptions(olds, news, specs)) {
      const [spec, option] = after === undefined ? [specs[0], before] : [specs[1], after];
      const name = code(
        namedBy(option) ?? flatten(spec, option).title ?? (readValueShape(spec, option).types.join(" or ") || "any"),
      );
      if (before !== undefined && after !== undefined) below.push({ step: "", before, after });
      else
        differences.push({
          path: "",
          phrase: after === undefined ? `can no longer be ${name}` : `may now also be ${name}`,
          breaking: (after === undefined) === isSent,
        });
    }
  }

  function compareOnce(old: Written, now: Written): Comparison {
    const [before, after] = [readValueShape(specs[0], old), readValueShape(specs[1], now)];
    const comparison: Comparison = { differences: [], below: [] };
    const listOptions = (shape: ValueShape, whole: Written) =>
      shape.options.length > 0 ? shape.options : [whole ?? {}];
    const isChoice = ({ options, schema }: ValueShape) => options.length > 0 && !schema.properties;
    const becameChoice =
      before.options.length > 0 !== after.options.length > 0 && (isChoice(before) || isChoice(after));
    if (becameChoice || (before.options.length > 0 && after.options.length > 0))
      compareOptions(listOptions(before, old), listOptions(after, now), comparison);
    if (becameChoice) return comparison;

    comparison.differences.push(
      ...compareValues(before, after, direction).map((difference) => ({ ...difference, path: "" })),
    );
    if (areUnrelated(before, after)) return comparison;
    compareFields(before, after, comparison);
    for (const [key, step] of [
      ["items", "[]"],
      ["additionalProperties", "*"],
    ] as const) {
      if (isObject(before.schema[key]) && isObject(after.schema[key]))
        comparison.below.push({ step, before: before.schema[key], after: after.schema[key] });
    }
    return comparison;
  }

  /** Refs and allOfs are known by their text, since each use of one is an object of its own. */
  const identity = (schema: Written) =>
    isObject(schema) && (schema.$ref ?? schema.allOf) ? JSON.stringify(schema) : schema;

  function compared(before: Written, after: Written): Comparison {
    const row = known.get(identity(before)) ?? new Map<unknown, Comparison>();
    known.set(identity(before), row);
    const comparison = row.get(identity(after)) ?? compareOnce(before, after);
    row.set(identity(after), comparison);
    return comparison;
  }

  return (before: Written, after: Written): FieldDifference[] => {
    // Breadth first, so a schema that is reached in many ways is reported once, at its shortest path.
    const paths = new Map([[compared(before, after), ""]]);
    const found: FieldDifference[] = [];
    for (const [{ differences, below }, path] of paths) {
      for (const difference of differences) found.push({ ...difference, path: join(path, difference.path) });
      for (const link of below) {
        link.comparison ??= compared(link.before, link.after);
        if (!paths.has(link.comparison)) paths.set(link.comparison, join(path, link.step));
      }
    }
    return found;
  };
}

export type SchemaComparer = ReturnType<typeof schemaComparer>;
