/** Reads the extensions that say who may see an object, however their keys and values are spelled. */
import { isObject, type JsonObject } from "../base/json.ts";
import { remember } from "../base/once.ts";

/** `internal` hides, `unlisted` only leaves the sidebar, and `group` names groups that filters choose from. */
export type MarkKind = "internal" | "unlisted" | "group";

const MARKS: [string, MarkKind][] = [
  ["x-internal", "internal"],
  ["x-excluded", "internal"],
  ["x-scalar-ignore", "internal"],
  ["x-fern-ignore", "internal"],
  ["x-hidden", "unlisted"],
  ["x-audience", "group"],
  ["x-audiences", "group"],
  ["x-routebook-group", "group"],
];

/** Repair keeps an unknown key by putting `x-` before it, so a key may have that prefix twice. */
const foldKey = (key: string) =>
  key
    .toLowerCase()
    .replace(/[\s_-]/g, "")
    .replace(/^xx/, "x");
const BY_FOLDED_KEY = new Map(MARKS.map(([key, kind]) => [foldKey(key), { key, kind }]));

const findMark = remember((key: string) => BY_FOLDED_KEY.get(foldKey(key)));

/** The mark that a key stands for, with its usual spelling: `X-Internal` and `x_internal` are `x-internal`. */
export const identifyMark = (key: string): { key: string; kind: MarkKind } | undefined =>
  key[0] === "x" || key[0] === "X" ? findMark(key) : undefined;

/** Whether any key at any depth is a mark, in examples and extensions too. Most specs have none. */
export function holdsMarks(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(holdsMarks);
  if (!isObject(value)) return false;
  for (const key in value) if (identifyMark(key) || holdsMarks(value[key])) return true;
  return false;
}

/** The keys of an object that are marks of one kind. */
export const listMarkKeys = (node: object, kind: MarkKind): string[] =>
  Object.keys(node).filter((key) => identifyMark(key)?.kind === kind);

/** A mark's value as true or false, or nothing when it is neither, as `"beta"` and `null` are. */
export function readFlag(value: unknown): boolean | undefined {
  const text = typeof value === "object" ? "" : String(value).trim();
  if (/^(?:true|yes|y|on|1)$/i.test(text)) return true;
  return /^(?:false|no|n|off|0)$/i.test(text) ? false : undefined;
}

/** Whether an object has a mark that is set. A value that is neither true nor false counts as set. */
export function hasMark(node: object, kind: "internal" | "unlisted"): boolean {
  for (const key in node)
    if (identifyMark(key)?.kind === kind && readFlag((node as JsonObject)[key]) !== false) return true;
  return false;
}

/** The groups that a mark's value names, or nothing when it is neither a name nor a list of names. */
export function readGroupNames(value: unknown): string[] | undefined {
  const items = [value ?? []].flat();
  return items.every((item) => typeof item === "string" || typeof item === "number") ? items.map(String) : undefined;
}

/** The marks of an object that can hide it, for a copy or a merge that must not lose them. */
export const pickMarks = (node: JsonObject): JsonObject =>
  Object.fromEntries(
    [
      ...listMarkKeys(node, "internal").filter((key) => readFlag(node[key]) !== false),
      ...listMarkKeys(node, "group"),
    ].map((key) => [key, node[key]]),
  );
