/** A field of a shared schema is written once and shown in many places, so its marks must be true in all of them. */
import type { Spec } from "../../../site/data/openapi.ts";
import { isObject, objectsIn } from "../../base/json.ts";
import { lookUp, type Path } from "../../openapi/pointer.ts";
import { walk } from "../../openapi/walk.ts";
import { MARK_KEYS, type Marks, type PlacedMarks } from "./marks.ts";

/** Collects what each use of a field or a header says that its marks are. */
export interface Ballot {
  /** A vote that is not sure can block a mark, but cannot give one. */
  vote(node: unknown, marks: Marks, isSure: boolean): void;
  /** Whether the votes so far give a mark to a field in one of the schemas, or in a schema that they lead to. */
  marksAnyIn(schemas: unknown[]): boolean;
  /** The marks that every use agrees on. */
  count(): PlacedMarks[];
}

/** Starts a ballot for a spec in which no object stands in two places. */
export function startBallot(spec: Spec): Ballot {
  const places = new Map<unknown, Path>();
  const referred = new Set<unknown>();
  walk(spec, "root", (node, kind, path) => {
    if (kind === "header" || (kind === "schema" && path.at(-2) === "properties")) places.set(node, [...path]);
    // A ref to a field would take that field's marks to another.
    if (typeof node.$ref === "string") referred.add(lookUp(spec, node.$ref));
  });
  const tallies = new Map<unknown, { marks: Marks; isSure: boolean }>();

  function vote(node: unknown, marks: Marks, isSure: boolean): void {
    if (!isObject(node)) return;
    if (!places.has(node)) {
      // A field that two parts of an allOf declare is read as an allOf of the two declarations.
      for (const part of objectsIn(node.allOf)) vote(part, marks, isSure);
      return;
    }
    const tally = tallies.get(node) ?? { marks: { ...marks }, isSure };
    for (const key of MARK_KEYS) if (tally.marks[key] !== marks[key]) delete tally.marks[key];
    tally.isSure ||= isSure;
    tallies.set(node, tally);
  }

  function marksAnyIn(schemas: unknown[]): boolean {
    const marked = new Set([...tallies].filter(([, { marks }]) => Object.keys(marks).length > 0).map(([node]) => node));
    const reached = new Set(schemas);
    let found = false;
    for (const schema of reached)
      walk(schema, "schema", (node) => {
        found ||= marked.has(node);
        if (typeof node.$ref === "string") reached.add(lookUp(spec, node.$ref));
        return !found;
      });
    return found;
  }

  const count = () =>
    [...tallies].flatMap(([node, { marks, isSure }]) =>
      isSure && !referred.has(node) && Object.keys(marks).length > 0 ? [{ at: places.get(node) ?? [], marks }] : [],
    );
  return { vote, marksAnyIn, count };
}
