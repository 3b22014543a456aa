/** Reads tags' names as versions. */
import { newestFirst } from "../version-names.ts";

/** A suffix that marks a later fix, as in `1.2.0-p1`. Any other suffix marks a pre-release. */
const FIX = /^[._-]?(?:p|pl|patch|post|fix|hotfix)(?![a-z])/i;

/** `s3-api/v1.2.0-rc.1+build5` has the number `1.2.0` and the suffix `-rc.1`. */
function splitTag(tag: string): { number: string; suffix: string } {
  const name = tag.replace(/\+.*/, "");
  const match =
    /(?<!\d)(\d+(?:\.\d+)+)(.*)/.exec(name) ??
    /(?<![a-z\d])v?(\d+(?:[_/-]\d+)*)(.*)/i.exec(name) ??
    /(\d+)(.*)/.exec(name);
  return { number: match?.[1] ?? "", suffix: match?.[2] ?? "" };
}

const rankSuffix = (suffix: string) => (suffix === "" ? 0 : FIX.test(suffix) ? 1 : -1);
const compareText = new Intl.Collator("en", { numeric: true }).compare;

/** Whether a tag is a pre-release, such as `v2.0.0-beta.1`. */
export const isPreRelease = (tag: string): boolean => rankSuffix(splitTag(tag).suffix) < 0;

/** The first number of a tag's version. */
export const readMajor = (tag: string): number => Number.parseInt(splitTag(tag).number || "-1", 10);

/** Sorts tags newest first: v1.10 before v1.9, and v2.0 before v2.0-rc.1. Tags with no number come last. */
export function newestTagFirst(a: string, b: string): number {
  const [left, right] = [splitTag(a), splitTag(b)];
  return (
    newestFirst(left.number, right.number) ||
    rankSuffix(right.suffix) - rankSuffix(left.suffix) ||
    compareText(right.suffix, left.suffix) ||
    compareText(b, a)
  );
}
