import { toId } from "../base/folder-names.ts";
import { freeName } from "../base/json.ts";

/** What a version can be named after. */
export interface Nameable {
  id?: string | undefined;
  infoVersion: string | undefined;
  file: string;
}

const splitPath = (file: string) =>
  file
    .replace(/[?#].*$/, "")
    .replace(/\.(?:json|ya?ml)$/i, "")
    .split(/[\\/]/);

const NAMERS: ((version: Nameable) => string | undefined)[] = [
  ({ infoVersion }) => infoVersion,
  ({ file }) => splitPath(file).at(-1),
  ({ file }) => splitPath(file).at(-2),
  ({ file }) => splitPath(file).slice(-2).join("-"),
];

/** An id for each version: its own, else the first of its `info.version`, file and folder that no other shares. */
export function nameVersions(versions: Nameable[]): string[] {
  const ids = versions.map((version) => version.id);
  const uses = (names: (string | undefined)[], name: string) =>
    names.filter((other) => other?.toLowerCase() === name.toLowerCase()).length;
  for (const namer of NAMERS) {
    const offers = versions.map((version, index) => ids[index] ?? toId(namer(version) ?? ""));
    offers.forEach((offer, index) => {
      if (offer !== undefined && uses(offers, offer) === 1) ids[index] = offer;
    });
  }
  return versions.map(({ file }, index) => {
    ids[index] ??= freeName(toId(splitPath(file).at(-1) ?? "") ?? "api", (name) => uses(ids, name) > 0);
    return ids[index];
  });
}

function orderKey(name: string): { numbers: number[]; suffix: string } {
  const [, digits = "", suffix = ""] = /(\d+(?:[._-]\d+)*)(.*)$/.exec(name) ?? [];
  return { numbers: digits ? digits.split(/\D/).map(Number) : [-1], suffix };
}

/** Sorts version names newest first: 1.10 before 1.9, and 2.0 before 2.0-beta. */
export function newestFirst(a: string, b: string): number {
  const [left, right] = [orderKey(a), orderKey(b)];
  for (let index = 0; index < Math.max(left.numbers.length, right.numbers.length); index++) {
    const difference = (right.numbers[index] ?? 0) - (left.numbers[index] ?? 0);
    if (difference !== 0) return difference;
  }
  if (!left.suffix !== !right.suffix) return left.suffix ? 1 : -1;
  return right.suffix.localeCompare(left.suffix, "en", { numeric: true });
}
