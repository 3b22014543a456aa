/** A version's marks, and the copy of its spec that shows them. */
import type { Spec } from "../../../site/data/openapi.ts";
import { asObject } from "../../base/json.ts";
import { valueAt } from "../../openapi/pointer.ts";
import type { Model, OperationEntry } from "../model.ts";
import { setSampleRules } from "../requests/sample-rules.ts";
import { findMarks } from "./find-marks.ts";
import { type PlacedMarks, writeMarks } from "./marks.ts";

export interface Marked {
  /** What the next version needs to carry the marks forward. */
  marks: PlacedMarks[];
  /** The spec that pages and drivers show. It is the model's own when there are no marks. */
  displayed: Spec;
}

/** `isComplete` is false when the fields could not be followed from the version before, and so have no marks. */
type Outcome = Marked & { isComplete: boolean };

const NO_MARKS: PlacedMarks[] = [];

/** `dev` comes back with the same models after each edit. */
const latest = new WeakMap<Model, { older: WeakRef<Model>; carried: PlacedMarks[]; label: string; marked: Outcome }>();

/** Marks the model of the version `label`. The oldest version has no `previous`, and so no marks. */
export function markVersion(
  model: Model,
  label: string,
  previous: { model: Model; marks: PlacedMarks[] } | undefined,
): Outcome {
  if (!previous || model.reading.rules["version-marks"] === false)
    return { marks: NO_MARKS, displayed: model.spec, isComplete: true };
  const known = latest.get(model);
  if (known?.older.deref() === previous.model && known.carried === previous.marks && known.label === label)
    return known.marked;
  const { marks, isComplete } = findMarks(previous.model, previous.marks, model, label);
  const marked = { marks, isComplete, displayed: marks.length > 0 ? writeMarks(model.spec, marks) : model.spec };
  setSampleRules(marked.displayed, model.reading);
  latest.set(model, { older: new WeakRef(previous.model), carried: previous.marks, label, marked });
  return marked;
}

/** An operation as the displayed spec has it, with its marks. */
export function displayOperation(displayed: Spec, entry: OperationEntry): OperationEntry {
  const item = asObject(valueAt(displayed, entry.at.slice(0, 2)));
  const operation = (valueAt(displayed, entry.at) ?? entry.operation) as OperationEntry["operation"];
  if (item === entry.item && operation === entry.operation) return entry;
  return { ...entry, item: { ...entry.item, ...item }, operation };
}
