/** Works out a version's marks from the version before it, and from that version's own marks. */
import type { Header, Spec } from "../../../site/data/openapi.ts";
import { asObject, clone, type JsonObject } from "../../base/json.ts";
import { type Located, listOperations } from "../../openapi/operations.ts";
import { deref, schemaRef, toPointer } from "../../openapi/pointer.ts";
import { pairOperations } from "../changes/changes.ts";
import { findValueSchema } from "../changes/serialization.ts";
import type { Model } from "../model.ts";
import { startBallot } from "./ballot.ts";
import { advanceMarks, type PlacedMarks, writeMarks } from "./marks.ts";
import { pairCallbacks, pairContent, pairParameters, pairResponses, readNamedValue } from "./pair-parts.ts";
import { startTracing } from "./trace-fields.ts";

/** A name such as `def-0` or `Pet1` can go to another schema with each scan. */
const NUMBERED = /\d$/;

const indexOperations = (spec: Spec) => new Map(listOperations(spec).map((each) => [toPointer(each.at), each]));

/**
 * The marks of `newer`, the model of the version `label`. `carried` are the marks of `older`. Unless `isComplete`, there
 * was too much to trace, and only operations and parameters have marks.
 */
export function findMarks(older: Model, carried: PlacedMarks[], newer: Model, label: string) {
  // In a copy, what a YAML anchor shared is separate objects, so that each can have its own marks.
  const specs: [Spec, Spec] = [writeMarks(older.spec, carried), clone(newer.spec)];
  const ballot = startBallot(specs[1]);
  const { trace: traceFields, finish } = startTracing(specs, label, ballot);
  const placed: PlacedMarks[] = [];

  function traceValue(old: Header | undefined, now: Header) {
    if (old) traceFields([findValueSchema(old)], findValueSchema(now));
    return advanceMarks(old && readNamedValue(specs[0], old), readNamedValue(specs[1], now), label);
  }

  function traceHeaders(before: JsonObject, after: JsonObject): void {
    const olds = new Map(Object.entries(asObject(before.headers)).map(([name, old]) => [name.toLowerCase(), old]));
    for (const [name, now] of Object.entries(asObject(after.headers))) {
      const old = olds.get(name.toLowerCase());
      const marks = traceValue(old ? deref(specs[0], asObject(old)) : undefined, deref(specs[1], asObject(now)));
      ballot.vote(now, marks, true);
    }
  }

  function traceOperation(before: Located, after: Located, isCallback: boolean): void {
    for (const [old, now] of pairParameters(specs, before, after)) {
      const marks = traceValue(old, now);
      if (!isCallback) placed.push({ at: after.at, parameter: { name: now.name, in: now.in }, marks });
    }
    const responses = pairResponses(specs, before, after);
    for (const [old, now] of responses) traceHeaders(old, now);
    for (const [old, now] of [[before.operation.requestBody, after.operation.requestBody], ...responses])
      for (const schemas of pairContent(specs, old, now)) traceFields(...schemas);
    if (!isCallback) for (const [old, now] of pairCallbacks(specs, before, after)) traceOperation(old, now, true);
  }

  const earlier = pairOperations(older, newer);
  const [olds, news] = [indexOperations(specs[0]), indexOperations(specs[1])];
  for (const entry of newer.operations) {
    const before = olds.get(toPointer(earlier.get(entry)?.at ?? []));
    const after = news.get(toPointer(entry.at));
    placed.push({ at: entry.at, marks: advanceMarks(before?.operation, entry.operation, label) });
    if (before && after) traceOperation(before, after, false);
  }

  // A schema's own page is one more place where its fields are shown.
  for (const name of newer.schemas.keys())
    if (older.schemas.has(name) && !NUMBERED.test(name))
      traceFields([{ $ref: schemaRef(name) }], { $ref: schemaRef(name) });

  // A use that was not traced might have disagreed with any field's marks.
  const isComplete = finish();
  const sure = placed.filter(({ marks }) => Object.keys(marks).length > 0);
  return { marks: isComplete ? [...sure, ...ballot.count()] : sure, isComplete };
}
