/** Compares what a spec promises about how long something stays as it is: its sunset date and its stability. */

import { asObject } from "../../base/json.ts";
import { code } from "../../base/markdown.ts";
import { t } from "../../base/translate.ts";
import { STABILITY_KEYS, SUNSET_KEYS } from "../badges.ts";
import type { Risk } from "./risk.ts";

/** The stages, from the one that promises least. */
const STAGES = [/^draft/i, /^(?:alpha|experimental)/i, /^(?:beta|.*preview)/i, /^(?:stable|ga$|general|production)/i];

/** Each promise's spellings, and a measure that grows with what is promised. It is NaN for a value that cannot be read. */
const PROMISES = [
  { keys: SUNSET_KEYS, measure: (text: string) => Date.parse(text) },
  { keys: STABILITY_KEYS, measure: (text: string) => STAGES.findIndex((stage) => stage.test(text)) + 1 || Number.NaN },
];

function readPromise(node: unknown, keys: string[]) {
  const holder = asObject(node);
  const key = keys.find((each) => typeof holder[each] === "string" && holder[each] !== "");
  return key === undefined ? undefined : { name: code(key), text: String(holder[key]) };
}

/**
 * Compares two operations, parameters or schemas. An earlier sunset or a lower stability changes nothing on the wire yet,
 * but may break a client that relied on it. So may the loss of the date until which a deprecated thing was to stay.
 */
export function compareLifecycle(before: unknown, after: unknown): { phrase: string; risk: Risk }[] {
  return PROMISES.flatMap(({ keys, measure }): { phrase: string; risk: Risk }[] => {
    const [old, now] = [readPromise(before, keys), readPromise(after, keys)];
    if (!old) return now ? [{ phrase: t("change.has", { name: now.name, now: code(now.text) }), risk: "safe" }] : [];
    if (!now) {
      const risk = keys === SUNSET_KEYS && asObject(after).deprecated === true ? "possible" : "safe";
      return [{ phrase: t("change.hasNot", { name: old.name, old: code(old.text) }), risk }];
    }
    const rise = measure(now.text) - measure(old.text);
    if (old.text === now.text || rise === 0) return [];
    const phrase = t("change.replaced", { name: now.name, now: code(now.text), old: code(old.text) });
    return [{ phrase, risk: rise > 0 ? "safe" : "possible" }];
  });
}
