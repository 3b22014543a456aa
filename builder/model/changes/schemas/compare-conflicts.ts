/** Compares `allOf` parts that contradict each other. Validators and code generators read those in different ways. */

import type { Schema, SchemaOrBoolean } from "../../../../site/data/openapi.ts";
import { isObject, own } from "../../../base/json.ts";
import { code } from "../../../base/markdown.ts";
import { t } from "../../../base/translate.ts";
import { lookUp } from "../../../openapi/pointer.ts";
import { flatten, isOnlyNull } from "../../../openapi/schema/flatten.ts";
import { matchesPattern } from "../../../openapi/schema/pattern.ts";
import { type Comparison, note, orient } from "./comparison.ts";
import type { Side } from "./side.ts";

/** The parts of a side, as written, that have `additionalProperties: false`. Merging hides which part said it. */
function listClosedParts({ spec, parts }: Side): Schema[] {
  const reached = new Set<SchemaOrBoolean>(parts);
  for (const part of reached) {
    if (!isObject(part)) continue;
    const groups = [part.oneOf, part.anyOf].map((all = []) => all.filter((one) => !isOnlyNull(flatten(spec, one))));
    const target = part.$ref === undefined ? [] : [lookUp(spec, part.$ref) as SchemaOrBoolean];
    for (const next of [target, part.allOf ?? [], ...groups.filter(({ length }) => length === 1)].flat())
      reached.add(next);
  }
  return [...reached].filter((part): part is Schema => isObject(part) && part.additionalProperties === false);
}

const forbids = (closed: Schema[], name: string) =>
  closed.some(
    ({ properties, patternProperties = {} }) =>
      own(properties, name) === undefined && !Object.keys(patternProperties).some((key) => matchesPattern(key, name)),
  );

/** Reports a contradiction, or a field that one part declares and another forbids, where only the target has it. */
export function compareConflicts(comparison: Comparison): void {
  const { before, after, mode } = comparison;
  const [source, target] = orient(mode, before, after);
  const isSent = mode.direction === "sent";
  for (const key of target.meaning.conflicts) {
    if (!source.meaning.conflicts.includes(key))
      note(comparison, t(isSent ? "change.conflict" : "change.conflictGone", { keyword: code(key) }), "possible");
    else if (key === "additionalProperties") {
      const [inSource, inTarget] = [listClosedParts(source), listClosedParts(target)];
      for (const name of Object.keys(source.meaning.keywords.properties ?? {}))
        if (own(target.meaning.keywords.properties, name) && forbids(inTarget, name) && !forbids(inSource, name))
          note(comparison, t(isSent ? "change.ruledOut" : "change.ruledOutGone"), "possible", name);
    }
  }
}
