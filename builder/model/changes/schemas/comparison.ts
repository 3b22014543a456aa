/** The terms in which two schemas are compared. */

import type { SchemaOrBoolean } from "../../../../site/data/openapi.ts";
import type { Direction, Origin, Risk } from "../risk.ts";
import type { Side } from "./side.ts";

export type Written = SchemaOrBoolean | undefined;

/** How a pair of schemas is judged. */
export interface Mode {
  direction: Direction;
  /** The flag of the fields that do not travel this way. */
  omit: "readOnly" | "writeOnly";
  /**
   * Normally a value is taken to hold only the fields that its schema declares, so a new optional field is safe. Inside
   * a rule such as `not` or `then`, which limits fields that are declared elsewhere, the comparison is exact.
   */
  isExact: boolean;
}

export interface Difference {
  /** The dotted path of a field. Empty for the value as a whole. */
  path: string;
  /** Follows the value's name: "may now be null". */
  phrase: string;
  risk: Risk;
  /** Set once the difference has been found from an operation, if it is in a named schema. */
  origin?: Origin | undefined;
  /** Whether it is no difference after all. Asked late, since the answer needs other comparisons, which may loop back. */
  unless?: () => boolean;
}

/** A pair of schemas that is part of a larger pair. */
export interface Link {
  /** What it adds to the path: a field's name, `[]`, `[0]`, `*`, or nothing. */
  step: string;
  before: Side;
  after: Side;
  mode: Mode;
  /** The keyword that holds the pair, when the path does not say it. */
  under?: string;
  /** Whether a break in the pair only may break the whole, as in an `if`. */
  isUnsure?: boolean;
}

/** One pair being compared. Each comparer adds to `differences` and `links`. */
export interface Comparison {
  before: Side;
  after: Side;
  mode: Mode;
  differences: Difference[];
  links: Link[];
  /** Whether a pair, and all below it, has no risk. */
  isSafe(before: Side, after: Side, mode: Mode): boolean;
  /** Whether a pair is known to have no difference without being compared. */
  isUntouched(before: Written, after: Written): boolean;
}

/** An old and a new thing as source and target. A change is safe when the target allows all that the source does. */
export const orient = <T>({ direction }: Mode, before: T, after: T): [source: T, target: T] =>
  direction === "sent" ? [before, after] : [after, before];

/** The exact mode. */
export const exactly = (mode: Mode): Mode => ({ ...mode, isExact: true });

/** The exact mode of the other direction, as under `not`, where allowing more means allowing less. */
export const reverse = (mode: Mode): Mode => ({
  ...exactly(mode),
  direction: mode.direction === "sent" ? "received" : "sent",
});

/** Notes a difference. */
export function note({ differences }: Comparison, phrase: string, risk: Risk, path = ""): void {
  differences.push({ path, phrase, risk });
}

/** Notes that the value may now hold less. */
export const narrowed = (comparison: Comparison, phrase: string, risk: Risk = "breaking", path = ""): void =>
  note(comparison, phrase, comparison.mode.direction === "sent" ? risk : "safe", path);

/** Notes that the value may now hold more. */
export const widened = (comparison: Comparison, phrase: string, risk: Risk = "breaking", path = ""): void =>
  note(comparison, phrase, comparison.mode.direction === "sent" ? "safe" : risk, path);

/** Adds a pair of schemas from within this pair, unless it cannot differ. */
export function descend(comparison: Comparison, step: string, old: Written, now: Written, rest?: Partial<Link>): void {
  const { before, after, mode, links, isUntouched } = comparison;
  if (isUntouched(old, now)) return;
  links.push({ step, before: before.read(old), after: after.read(now), mode, ...rest });
}
