/** How one value changed, not counting its fields. Each phrase follows the value's name: "… may now be null". */

import { toJson } from "../../base/big-integer.ts";
import { code } from "../../base/markdown.ts";
import { readBound, type ValueShape } from "./value-shape.ts";

/** Whether the client sends the value or receives it. Allowing less breaks a sender, and allowing more a receiver. */
export type Direction = "sent" | "received";

export interface Difference {
  phrase: string;
  breaking: boolean;
}

const LIMITS: Record<string, string> = {
  minimum: "minimum",
  maximum: "maximum",
  minLength: "minimum length",
  maxLength: "maximum length",
  minItems: "minimum item count",
  maxItems: "maximum item count",
};

const covers = (wide: string[], narrow: string[]) =>
  wide.length === 0 ||
  (narrow.length > 0 && narrow.every((type) => wide.includes(type) || (type === "integer" && wide.includes("number"))));

/** Whether two values are of such different types that their details are not worth comparing. */
export const areUnrelated = (a: ValueShape, b: ValueShape): boolean =>
  !covers(a.types, b.types) && !covers(b.types, a.types);

function listed(values: string[]): string {
  const shown = values.slice(0, 8).map((value) => code(value.replace(/^"(.+)"$/s, "$1")));
  return shown.join(", ") + (values.length > 8 ? ` and ${values.length - 8} more` : "");
}

/** The differences between two shapes. */
export function compareValues(before: ValueShape, after: ValueShape, direction: Direction): Difference[] {
  const found: Difference[] = [];
  const isSent = direction === "sent";
  const narrowed = (phrase: string) => found.push({ phrase, breaking: isSent });
  const widened = (phrase: string) => found.push({ phrase, breaking: !isSent });

  if (before.types.join() !== after.types.join()) {
    const phrase = `changed from ${before.types.join(" or ") || "any type"} to ${after.types.join(" or ") || "any type"}`;
    if (areUnrelated(before, after)) return [{ phrase, breaking: true }];
    (covers(after.types, before.types) ? widened : narrowed)(phrase);
  }
  if (before.nullable !== after.nullable)
    (after.nullable ? widened : narrowed)(after.nullable ? "may now be null" : "can no longer be null");

  if (before.values && after.values) {
    const [had, has] = [new Set(before.values), new Set(after.values)];
    const [gone, added] = [
      before.values.filter((value) => !has.has(value)),
      after.values.filter((value) => !had.has(value)),
    ];
    if (gone.length > 0) narrowed(`can no longer be ${listed(gone)}`);
    if (added.length > 0) widened(`may now be ${listed(added)}`);
  } else if (after.values) narrowed(`is now limited to ${listed(after.values)}`);
  else if (before.values) widened("is no longer limited to a list of values");

  const [old, now] = [before.schema, after.schema];
  for (const [key, name] of Object.entries(LIMITS)) {
    const [from, to] = [readBound(old, key), readBound(now, key)];
    if (from?.text === to?.text) continue;
    const rise =
      from && to ? (to.value - from.value) * (key.startsWith("min") ? 1 : -1) || Number(to.exclusive) : Number(!!to);
    const phrase = !to
      ? `no longer has a ${name}`
      : `now has a ${name} of ${to.text}${from ? `, not ${from.text}` : ""}`;
    found.push({ phrase, breaking: isSent && rise > 0 });
  }
  for (const key of ["pattern", "format", "multipleOf"]) {
    if (old[key] === now[key]) continue;
    const phrase =
      now[key] === undefined ? `no longer has the ${key} ${code(old[key])}` : `now has the ${key} ${code(now[key])}`;
    found.push({
      phrase,
      breaking: now[key] !== undefined && (isSent || (key === "format" && old[key] !== undefined)),
    });
  }
  if (isSent && now.additionalProperties === false && old.additionalProperties !== false)
    narrowed("no longer takes unknown fields");
  if (isSent && toJson(old.default) !== toJson(now.default) && typeof (now.default ?? old.default) !== "object") {
    found.push({
      phrase:
        now.default === undefined ? "no longer has a default" : `now defaults to ${listed([toJson(now.default)])}`,
      breaking: false,
    });
  }
  if (now.deprecated && !old.deprecated) found.push({ phrase: "is now deprecated", breaking: false });
  return found;
}
