/** Marks say in which version something was added or deprecated. They are written only on a copy that pages show. */
import type { Spec } from "../../../site/data/openapi.ts";
import { asList, asObject, clone, type JsonObject, objectsIn, replaceContents } from "../../base/json.ts";
import { listOperations, listParameters } from "../../openapi/operations.ts";
import { deref, type Path, valueAt } from "../../openapi/pointer.ts";

/** The extension that holds the label of the version that added something. */
export const ADDED_KEY = "x-specsite-added";
/** The extension that holds the label of the version that deprecated something. */
export const DEPRECATED_KEY = "x-specsite-deprecated";
/** Both extensions. */
export const MARK_KEYS = [ADDED_KEY, DEPRECATED_KEY] as const;

export type Marks = Partial<Record<(typeof MARK_KEYS)[number], string>>;

/** Marks, and the place in a spec that they belong to. */
export interface PlacedMarks {
  at: Path;
  /** Set when the marks are for this parameter of the operation at that place. */
  parameter?: { name: string; in: string };
  marks: Marks;
}

/** The marks of something in the version `label`. `old` is the same thing one version earlier, with its marks. */
export function advanceMarks(old: JsonObject | undefined, now: JsonObject, label: string): Marks {
  if (!old) return { [ADDED_KEY]: label };
  const added = old[ADDED_KEY];
  const deprecated = now.deprecated === true && (old.deprecated === true ? old[DEPRECATED_KEY] : label);
  return {
    ...(typeof added === "string" && { [ADDED_KEY]: added }),
    ...(typeof deprecated === "string" && { [DEPRECATED_KEY]: deprecated }),
  };
}

/** Gives an operation its own copy of a parameter, since others may have had the shared one for longer. */
function detachParameter(spec: Spec, at: Path, wanted: { name: string; in: string }): JsonObject {
  const operation = asObject(valueAt(spec, at));
  const item = asObject(valueAt(spec, at.slice(0, 2)));
  const isWanted = (parameter: JsonObject) => parameter.name === wanted.name && parameter.in === wanted.in;
  const copy = asObject(clone(listParameters(spec, { item, operation }).find(isWanted)));
  const listed = asList(operation.parameters);
  const index = listed.findLastIndex((parameter) => isWanted(deref(spec, asObject(parameter))));
  operation.parameters = index < 0 ? [...listed, copy] : listed.with(index, copy);
  return copy;
}

/** Some bundlers refer to another operation's parameter, which would bring that operation's marks with it. */
function inlineBorrowedParameters(spec: Spec): void {
  for (const { item, operation } of listOperations(spec))
    for (const parameter of [...objectsIn(item.parameters), ...objectsIn(operation.parameters)])
      if (typeof parameter.$ref === "string" && !parameter.$ref.startsWith("#/components/"))
        replaceContents(parameter, Object.entries(clone(deref(spec, parameter))));
}

/** A copy of a spec with marks written in it. */
export function writeMarks(original: Spec, placed: PlacedMarks[]): Spec {
  const spec = clone(original);
  // Parameters go last, so that a copy has the marks of the fields inside it.
  for (const { at, parameter, marks } of placed) if (!parameter) Object.assign(asObject(valueAt(spec, at)), marks);
  inlineBorrowedParameters(spec);
  for (const { at, parameter, marks } of placed)
    if (parameter) Object.assign(detachParameter(spec, at, parameter), marks);
  return spec;
}
