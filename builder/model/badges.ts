/**
 * The short labels beside an operation, tag, schema, parameter or field: the versions that added and deprecated it,
 * its stability, its sunset date and its `x-badges`.
 * Pages, Markdown and drivers all show what `readBadges` gives, so a badge is added in one place.
 */

import { asObject, type JsonObject } from "../base/json.ts";
import { oneLine } from "../base/markdown.ts";
import { t } from "../base/translate.ts";
import { readFlag } from "../openapi/marks.ts";
import { ADDED_KEY, DEPRECATED_KEY } from "./history/marks.ts";

export interface Badge {
  label: string;
  tone?: "warning" | undefined;
  /** A CSS colour that the spec chose, checked to be nothing else. */
  colour?: string | undefined;
  /** Set when it names the version in which this happened. A page need not then say so in another way. */
  event?: "added" | "deprecated";
}

/** The stages that have a name in each language. Any other is shown as the spec writes it. */
const STAGES = ["alpha", "beta", "experimental", "preview", "stable"] as const;
type Stage = (typeof STAGES)[number];

/** The spellings of a stage, such as "beta". */
export const STABILITY_KEYS = ["x-stability", "x-stability-level", "x-scalar-stability", "x-maturity", "x-state"];
/** The spellings of the date on which something goes away. */
export const SUNSET_KEYS = ["x-sunset", "x-sunset-date", "x-deprecated-sunset"];

const MAX_LABEL = 60;
const COLOUR = /^(?:#[\da-f]{3,8}|[a-z]{3,20}|(?:rgb|hsl)a?\([\d\s.,%/]{5,40}\))$/i;

function readText(value: unknown): string {
  const text = typeof value === "string" || typeof value === "number" ? [...oneLine(String(value)).trim()] : [];
  return text.length > MAX_LABEL ? `${text.slice(0, MAX_LABEL).join("")}…` : text.join("");
}

/** `x-badges` holds objects with a name and a colour, as Redoc and Scalar read it, or only names. */
const readListed = (value: unknown): Badge[] =>
  [value].flat().map((item) => {
    const { name, label, color } = asObject(item);
    return {
      label: readText(name ?? label ?? item),
      colour: COLOUR.test(readText(color)) ? readText(color) : undefined,
    };
  });

function readStability(value: unknown, node: JsonObject): Badge[] {
  const text = readText(value);
  // A deprecated thing has that mark already.
  if (node.deprecated === true && /^deprecated$/i.test(text)) return [];
  const isSettled = /^(?:stable|ga|general(?:ly)?[ _-]availab|production|released|long-term)/i.test(text);
  const stage = STAGES.find((name) => name === text.toLowerCase());
  const label = stage ? t(`badge.${stage}`) : text.charAt(0).toUpperCase() + text.slice(1);
  return [{ label, tone: isSettled ? undefined : "warning" }];
}

function readSunset(value: unknown): Badge[] {
  const date = readText(value).replace(/^(\d{4}-\d\d-\d\d)T.*/, "$1");
  return date ? [{ label: t("badge.sunset", { date }), tone: "warning" }] : [];
}

const readSwitch =
  (stage: Stage) =>
  (value: unknown): Badge[] =>
    readFlag(value) ? [{ label: t(`badge.${stage}`), tone: "warning" }] : [];

const READERS = Object.entries<(value: unknown, node: JsonObject) => Badge[]>({
  [ADDED_KEY]: (value) => [{ label: t("badge.added", { version: readText(value) }), event: "added" }],
  [DEPRECATED_KEY]: (value) => [
    { label: t("badge.deprecated", { version: readText(value) }), tone: "warning", event: "deprecated" },
  ],
  ...Object.fromEntries(STABILITY_KEYS.map((key) => [key, readStability])),
  "x-alpha": readSwitch("alpha"),
  "x-beta": readSwitch("beta"),
  "x-experimental": readSwitch("experimental"),
  "x-preview": readSwitch("preview"),
  "x-technical-preview": readSwitch("preview"),
  ...Object.fromEntries(SUNSET_KEYS.map((key) => [key, readSunset])),
  "x-badges": readListed,
});

const BADGE_KEYS = new Set(READERS.map(([key]) => key));
const hasBadgeKey = (node: JsonObject) => Object.keys(node).some((key) => BADGE_KEYS.has(key));

/** The badges of some objects that describe one thing, such as a path and its operation. A later object's key wins. */
export function readBadges(...nodes: (object | boolean | undefined)[]): Badge[] {
  const objects = nodes.map(asObject);
  if (!objects.some(hasBadgeKey)) return [];
  const badges: Badge[] = [];
  for (const [key, read] of READERS) {
    const node = objects.findLast((each) => each[key] !== undefined);
    if (node) badges.push(...read(node[key], node));
  }
  return joinBadges(badges);
}

/** Whether a badge says already that something was added or deprecated. */
export const tellsOf = (badges: Badge[] | undefined, event: string): boolean =>
  badges?.some((badge) => badge.event === event) ?? false;

/** Badges without empty or repeated labels. */
export const joinBadges = (badges: Badge[]): Badge[] =>
  badges.length === 0
    ? badges
    : [...new Map(badges.map((badge) => [badge.label.toLowerCase(), badge])).values()].filter(({ label }) => label);
