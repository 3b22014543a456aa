/** Numeric limits, in one form for OpenAPI 3.0's `exclusiveMinimum: true` and 3.1's `exclusiveMinimum: 0`. */
import type { Schema } from "../../../site/data/openapi.ts";
import { isBigInteger, isNumeric, scalarText } from "../../base/big-integer.ts";

export type Side = "minimum" | "maximum";

export interface Bound {
  /** As the spec has it, so an integer beyond 2^53 keeps its digits. */
  value: unknown;
  exclusive: boolean;
}

/** The keyword for each side's exclusive form. */
export const EXCLUSIVE = { minimum: "exclusiveMinimum", maximum: "exclusiveMaximum" } as const;

const toExact = (value: unknown) => (isBigInteger(value) ? BigInt(scalarText(value)) : Number(value));

/** Negative, zero or positive as one number is below, at or above another. Either may be beyond 2^53. */
export function compareNumbers(a: unknown, b: unknown): number {
  const [left, right] = [toExact(a), toExact(b)];
  return left < right ? -1 : left > right ? 1 : 0;
}

/** Positive when the first bound allows less than the second, and negative when it allows more. */
export function compareBounds(side: Side, a: Bound | undefined, b: Bound | undefined): number {
  if (!a || !b) return Number(!!a) - Number(!!b);
  return compareNumbers(a.value, b.value) * (side === "minimum" ? 1 : -1) || Number(a.exclusive) - Number(b.exclusive);
}

/** The bound that allows less. */
export const tighter = (side: Side, a: Bound | undefined, b: Bound | undefined): Bound | undefined =>
  compareBounds(side, a, b) >= 0 ? a : b;

/** A schema's lower or upper bound. */
export function readNumericBound(schema: Schema, side: Side): Bound | undefined {
  const [plain, strict] = [schema[side], schema[EXCLUSIVE[side]]];
  return tighter(
    side,
    isNumeric(plain) ? { value: plain, exclusive: strict === true } : undefined,
    isNumeric(strict) ? { value: strict, exclusive: true } : undefined,
  );
}

/** Whether a number is a multiple of a step, allowing for floating point: 0.3 / 0.1 is 2.9999999999999996. */
export function isMultiple(value: unknown, step: unknown): boolean {
  if (isBigInteger(value) && Number.isInteger(step)) return BigInt(scalarText(value)) % BigInt(Number(step)) === 0n;
  const times = Number(scalarText(value)) / Number(scalarText(step));
  return Math.abs(times - Math.round(times)) <= Math.abs(times) * 4 * Number.EPSILON;
}
