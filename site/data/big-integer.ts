/**
 * An integer beyond 2^53 travels through the build as a marked string, since a number would round it
 * and a bigint would break every library that clones or prints JSON. Writers put the bare digits back.
 */
const MARK = "\uE000int:";
const IN_JSON = /"\uE000int:(-?\d+)"/g;

/** The value for a run of digits: a number if that is exact, else the marked string. */
export function readInteger(digits: string): number | string {
  const value = Number(digits);
  return Number.isSafeInteger(value) ? value : MARK + BigInt(digits).toString();
}

/** Whether a value stands for a large integer. */
export const isBigInteger = (value: unknown): value is `${typeof MARK}${string}` =>
  typeof value === "string" && value.startsWith(MARK);

/** Whether a value is a number in the spec, large or not. */
export const isNumeric = (value: unknown): boolean => typeof value === "number" || isBigInteger(value);

/** A scalar as text, with a large integer's digits. */
export const scalarText = (value: unknown): string => (isBigInteger(value) ? value.slice(MARK.length) : String(value));

/** JSON with every large integer written as a number. */
export const toJson = (value: unknown, indent?: number): string =>
  (JSON.stringify(value, null, indent) ?? "null").replace(IN_JSON, "$1");

/** JSON for a browser, whose parser would round: large integers become strings of their digits. */
export const toBrowserJson = (value: unknown): string => JSON.stringify(value).replace(IN_JSON, '"$1"');

/** A value as a reader would type it: text as it is, anything else as JSON. */
export const valueText = (value: unknown): string => (typeof value === "string" ? scalarText(value) : toJson(value));
