/** How sure it is that a change breaks a client. */

import { canonical } from "../../openapi/schema/values.ts";

export type Risk = "safe" | "possible" | "breaking";

/** Whether the client sends a value or receives it. Allowing less breaks a sender, and allowing more a receiver. */
export type Direction = "sent" | "received";

/** A change as the named schema in which it is written would tell it. */
export interface Origin {
  schema: string;
  /** The dotted path of a field, from that schema. */
  path: string;
  phrase: string;
  direction: Direction;
}

/** A sentence in Markdown, with names from the spec as code, and its risk. */
export interface Finding {
  message: string;
  risk: Risk;
  origin?: Origin | undefined;
}

/** The risks as numbers, for sorting. */
export const RANKS: Record<Risk, number> = { safe: 0, possible: 1, breaking: 2 };

/** The risk of allowing less than before. `risk` is what it is when it counts. */
export const rateNarrowing = (direction: Direction, risk: Risk = "breaking"): Risk =>
  direction === "sent" ? risk : "safe";

/** The risk of allowing more than before. */
export const rateWidening = (direction: Direction, risk: Risk = "breaking"): Risk =>
  direction === "sent" ? "safe" : risk;

/** A risk that is at most possible. */
export const soften = (risk: Risk): Risk => (risk === "breaking" ? "possible" : risk);

/** Whether two JSON values differ. Either may be absent. */
export const differs = (a: unknown, b: unknown): boolean => a !== b && canonical([a ?? []]) !== canonical([b ?? []]);

/** Each key of either map, with its value in the first and in the second. */
export const together = <T>(before: Map<string, T>, after: Map<string, T>): [string, T | undefined, T | undefined][] =>
  [...new Set([...before.keys(), ...after.keys()])].map((key) => [key, before.get(key), after.get(key)]);
