/** Warns of each mark that is unclear, or that stands where it cannot do what its author meant. */
import { isObject, type JsonObject, objectsIn } from "../base/json.ts";
import type { Problem } from "../base/problem.ts";
import { findSlot, type Kind } from "../openapi/grammar.ts";
import { hasMark, identifyMark, listMarkKeys, pickMarks, readFlag, readGroupNames } from "../openapi/marks.ts";
import { type Path, toPointer, valueAt } from "../openapi/pointer.ts";
import { walk } from "../openapi/walk.ts";
import type { Visibility } from "./visibility.ts";

const warn = (code: string, file: string, at: Path, message: string, hint: string): Problem => ({
  code,
  severity: "warning",
  message,
  hint,
  file,
  pointer: toPointer(at),
});

const warnMisplaced = (file: string, at: Path) =>
  warn(
    "mark-ignored",
    file,
    at,
    `"${at.at(-1)}" hides nothing here, so what it stands in is published.`,
    "Put it on the operation, parameter, property, schema or response itself.",
  );

const hasSidebarEntry = (kind: Kind, path: Path) =>
  kind === "tag" ||
  (kind === "schema" ? path.length === 3 : /^(?:operation|pathItem)$/.test(kind) && !path.includes("callbacks"));

/** The marks whose values cannot be read. */
export function findUnclearMarks(spec: JsonObject, { choosesGroups }: Visibility, file: string): Problem[] {
  const problems: Problem[] = [];
  walk(spec, "root", (node, _kind, path) => {
    for (const key in node) {
      const kind = identifyMark(key)?.kind;
      if (!kind || (kind === "group" ? !choosesGroups || readGroupNames(node[key]) : readFlag(node[key]) !== undefined))
        continue;
      const [message, hint] =
        kind === "group"
          ? [
              `"${key}" is neither a name nor a list of names, so what it marks is hidden.`,
              "Write a list, such as [partner, staff].",
            ]
          : [`"${key}" is neither true nor false, and is taken as true.`, "Write true or false."];
      problems.push(warn("mark-unclear", file, [...path, key], message, hint));
    }
  });
  return problems;
}

/** The marks that stand among names, as in `properties: { x-internal: true }`. Look before repair takes them for names. */
export function findMarksAmongNames(spec: JsonObject, file: string): Problem[] {
  const problems: Problem[] = [];
  walk(spec, "root", (node, kind, path) => {
    for (const key in node) {
      const entries = node[key];
      if (!isObject(entries) || (findSlot(kind, key)?.shape ?? "one") === "one") continue;
      for (const name in entries)
        if (identifyMark(name)?.kind === "internal" && readFlag(entries[name]))
          problems.push(warnMisplaced(file, [...path, key, name]));
    }
  });
  return problems;
}

/** The marks that are still there once hiding is done: on the whole spec, in an example's value, in an extension. */
export function findRemainingMarks(spec: JsonObject, visible: Visibility, file: string): Problem[] {
  const problems: Problem[] = [];
  const path: string[] = [];
  const search = (value: object) => {
    for (const key in value) {
      const child = (value as JsonObject)[key];
      const kind = identifyMark(key)?.kind;
      const hides =
        kind === "group"
          ? // An operation's own group overrides its path's.
            !(path.length === 2 && path[0] !== "components") && visible.isInBarredGroup({ [key]: child })
          : kind === "internal" && (readFlag(child) ?? path.length < 2) && visible.isMarked({ [key]: child });
      if (hides) problems.push(warnMisplaced(file, [...path, key]));
      if (typeof child !== "object" || child === null) continue;
      path.push(key);
      search(child);
      path.pop();
    }
  };
  search(spec);
  walk(spec, "root", (node, kind, at) => {
    if (!hasMark(node, "unlisted") || hasSidebarEntry(kind, at)) return;
    const message = '"x-hidden" only takes a page out of the sidebar, so what it marks here is published.';
    problems.push(
      warn(
        "mark-ignored",
        file,
        [...at, ...listMarkKeys(node, "unlisted").slice(0, 1)],
        message,
        "To hide it, write x-internal: true.",
      ),
    );
  });
  return problems;
}

/** The marks of a partial spec that did not reach the spec, since the scanned value wins. */
export function findDroppedMarks(spec: JsonObject, partial: JsonObject, file: string): Problem[] {
  const added = new Set<unknown>();
  walk(spec, "root", (node) => added.add(node));
  const problems: Problem[] = [];
  walk(partial, "root", (node, kind, path) => {
    if (added.has(node)) return false;
    const scanned = kind === "tag" ? objectsIn(spec.tags).find(({ name }) => name === node.name) : valueAt(spec, path);
    for (const [key, value] of Object.entries(pickMarks(node))) {
      if (JSON.stringify(valueAt(scanned, [key])) === JSON.stringify(value)) continue;
      const message = `"${key}" hides nothing here: a partial spec only adds, and the scanned spec has this already.`;
      problems.push(warn("mark-ignored", file, [...path, key], message, "Set it with an Overlay's update action."));
    }
    return true;
  });
  return problems;
}
