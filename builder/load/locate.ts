/** Turns pointers into lines and columns. JSON is YAML, so one parser's events serve both. */

import { readFileSync, statSync } from "node:fs";
import { EVENT_ID, type Event, getScalarValue, parseEvents } from "js-yaml";
import { decode } from "../base/files/decode.ts";
import { LIMITS } from "../base/files/limits.ts";
import { lineAndColumn } from "../base/files/line-and-column.ts";
import { groupBy } from "../base/json.ts";
import type { Problem } from "../base/problem.ts";
import { fromPointer } from "../openapi/pointer.ts";
import { rereadCommitted } from "./git/reread.ts";
import { withoutNoise } from "./noise.ts";

/** Finding a line means parsing the file again, slowly. In a file over 2 MB, a problem shows its pointer instead. */
const MAX_BYTES = 2 * 1024 * 1024;

const findStart = (event: Event | undefined): number | undefined =>
  event && ("valueStart" in event ? event.valueStart : "start" in event ? event.start : undefined);

/** Gives the offset of each pointer's key, or of its nearest ancestor that the text has. */
export function offsetFinder(text: string): (pointer: string) => number {
  const events = parseEvents(text, { maxDepth: LIMITS.depth + 2 });
  const ends = new Int32Array(events.length);
  const open: number[] = [];
  events.forEach(({ type }, index) => {
    ends[index] = index + 1;
    if (type === EVENT_ID.POP) ends[open.pop() ?? 0] = index + 1;
    else if (type !== EVENT_ID.SCALAR && type !== EVENT_ID.ALIAS) open.push(index);
  });
  const after = (index: number) => ends[index] ?? events.length;

  const child = (parent: number, key: string): { named: number; value: number } | undefined => {
    const isMapping = events[parent]?.type === EVENT_ID.MAPPING;
    let position = 0;
    for (let named = parent + 1; named < after(parent) - 1; position++) {
      const event = events[named];
      const value = isMapping ? after(named) : named;
      const name = isMapping && event?.type === EVENT_ID.SCALAR ? getScalarValue(text, event) : String(position);
      if (name === key) return { named, value };
      named = after(value);
    }
    return undefined;
  };

  return (pointer) => {
    // A Swagger 2.0 file keeps its schemas under another name than the converted spec does.
    const path = fromPointer(
      child(1, "definitions") ? pointer.replace(/^\/components\/schemas/, "/definitions") : pointer,
    );
    let node = 1;
    let offset = findStart(events[1]) ?? 0;
    for (const key of path) {
      const found = child(node, key);
      if (!found) break;
      offset = Math.max(offset, findStart(events[found.named]) ?? 0);
      node = found.value;
    }
    return offset;
  };
}

/** The problems, with a line and column wherever a pointer and a readable file give one. */
export function withLines(problems: Problem[]): Problem[] {
  const located = new Map<Problem, Problem>();
  const wanting = problems.filter((problem) => problem.pointer && problem.line === undefined);
  for (const [file, group] of groupBy(wanting, (problem) => problem.file)) {
    try {
      if (!file || /\.[cm]?[jt]s$/.test(file)) continue;
      const committed = rereadCommitted(file, MAX_BYTES);
      if (!committed && (!statSync(file).isFile() || statSync(file).size > MAX_BYTES)) continue;
      const text = withoutNoise(decode(committed ?? readFileSync(file)).text);
      const find = offsetFinder(text);
      for (const problem of group)
        located.set(problem, { ...problem, ...lineAndColumn(text, find(problem.pointer ?? "")) });
    } catch {
      // A URL, or a file that has changed since: the pointer alone says where.
    }
  }
  return problems.map((problem) => located.get(problem) ?? problem);
}
