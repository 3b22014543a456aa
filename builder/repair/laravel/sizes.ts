/** `min`, `max` and their kin, which count characters, items or kilobytes, or bound a number, by the field's type. */
import { type JsonObject, own } from "../../base/json.ts";

/** What a field's size is measured in. */
export type Measure = "string" | "number" | "array" | "object" | "file";

const KEYWORDS: Record<string, [least: string, most: string]> = {
  string: ["minLength", "maxLength"],
  number: ["minimum", "maximum"],
  array: ["minItems", "maxItems"],
};
const UNITS = { string: "character", array: "item", object: "item", file: "kilobyte" };
const PHRASES: Record<string, string> = {
  ...{ min: "at least", gte: "at least", max: "at most", lte: "at most" },
  ...{ gt: "more than", lt: "less than", size: "exactly", between: "between" },
};

/** Whether a rule bounds a size by numbers. `gt:other_field` does not. */
export const isSizeRule = (name: string, args: string[]): boolean =>
  own(PHRASES, name) !== undefined && args.every((arg) => /^-?\d{1,15}(?:\.\d+)?$/.test(arg));

/** The keywords that say the same as a size rule, if there are any. */
export function toSizeKeywords(name: string, args: string[], measure: Measure): JsonObject | undefined {
  const [least, most] = own(KEYWORDS, measure) ?? [];
  const [first = 0, second = first] = args.map(Number);
  if (!least || !most) return undefined;
  if (measure === "number" && name === "gt") return { exclusiveMinimum: first };
  if (measure === "number" && name === "lt") return { exclusiveMaximum: first };
  if (name === "gt" || name === "lt") return undefined;
  if (measure !== "number" && ![first, second].every((count) => Number.isInteger(count) && count >= 0))
    return undefined;
  if (name === "min" || name === "gte") return { [least]: first };
  return name === "max" || name === "lte" ? { [most]: first } : { [least]: first, [most]: second };
}

/** A size rule as a sentence. */
export function describeSize(name: string, args: string[], measure: Measure): string {
  const amount = `${own(PHRASES, name)} ${args.join(" and ")}`;
  if (measure === "number") return `Must be ${amount}.`;
  return `Must ${measure === "file" ? "be" : "have"} ${amount} ${UNITS[measure]}${args.join() === "1" ? "" : "s"}.`;
}
