/** Compares the value that a server assumes when a request leaves one out. */

import type { Schema } from "../../../../site/data/openapi.ts";
import { t } from "../../../base/translate.ts";
import { differs } from "../risk.ts";
import { showValues } from "./compare-values.ts";

/** Scanners write `default: null` or `default: []` for what has none. */
const readDefault = ({ default: value }: Schema) =>
  typeof value === "object" && Object.keys(value ?? {}).length === 0 ? undefined : value;

/** How the default changed, if it did. */
export function describeDefaultChange(old: Schema, now: Schema): string | undefined {
  const [was, is] = [readDefault(old), readDefault(now)];
  if (!differs(was, is)) return undefined;
  return is === undefined ? t("change.defaultGone") : t("change.default", { value: showValues([is]) });
}

/**
 * The same, but only if there was a default before. A client that leaves an optional value out may have relied on it.
 * A first default only says what was not said.
 */
export const describeLostDefault = (old: Schema, now: Schema): string | undefined =>
  readDefault(old) === undefined ? undefined : describeDefaultChange(old, now);
