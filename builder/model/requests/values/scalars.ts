/** Proposes strings and numbers for a schema, likeliest first. The sampler takes the first that is valid. */

import { sample } from "openapi-sampler";
import type { Schema } from "../../../../site/data/openapi.ts";
import { scalarText } from "../../../base/big-integer.ts";
import { own } from "../../../base/json.ts";
import { readNumericBound } from "../../../openapi/schema/bounds.ts";
import type { Meaning } from "../../../openapi/schema/meaning.ts";
import { proposeMatches } from "./from-pattern.ts";

/** A longer `minLength` is not met. An optional field that has one is left out. */
const MAX_LENGTH = 1024;
/** How many different plain values are offered, which bounds a list with `uniqueItems`. */
const VARIETY = 50;

/** Formats that openapi-sampler would fill with the word "string". */
const FORMATS: Record<string, string> = {
  byte: "c3RyaW5n",
  base64: "c3RyaW5n",
  duration: "P3D",
  url: "https://example.com",
  decimal: "10.00",
  double: "1.5",
  float: "1.5",
  int32: "1",
  int64: "1",
  uint32: "1",
  uint64: "1",
};

/** Plain words to try against a pattern before a random match, which reads worse. */
const PLAIN = ["string", "1", "10.00", "STRING", "String1"];

/** A text repeated or cut to a length that a schema allows. */
export function fitLength(text: string, { minLength = 0, maxLength = Infinity }: Schema): string {
  return text.padEnd(Math.min(Number(minLength), MAX_LENGTH), text).slice(0, Number(maxLength));
}

/** A format's sample with one digit or letter changed, so that a list of dates or addresses has no two alike. */
const vary = (text: string, serial: number) =>
  /^[^@]+@|example\.com/.test(text)
    ? text.replace(/user|example\.com/, (word) => (word === "user" ? `user${serial}` : `host${serial}.${word}`))
    : text.replace(/\d(?=\D*$)/, String(serial % 10));

/** The plain text of a format, if the format is a known one. */
export function sampleFormat(format: string | undefined): string | undefined {
  const text = format && (own(FORMATS, format) ?? String(sample({ type: "string", format }, { quiet: true })));
  return text && text !== "string" ? text : undefined;
}

/** Strings for a schema. */
export function* proposeStrings({ keywords, also }: Meaning): Generator<string> {
  const format = keywords.contentEncoding === "base64" ? "base64" : keywords.format;
  const formatted = sampleFormat(format);
  if (formatted) {
    yield formatted;
    for (let serial = 2; serial < 10; serial++) yield vary(formatted, serial);
  }
  const patterns = [keywords, ...also].flatMap(({ pattern }) => pattern ?? []);
  for (const word of patterns.length > 0 ? PLAIN : ["string"]) yield fitLength(word, keywords);
  for (const pattern of patterns) {
    for (const text of proposeMatches(pattern, Math.min(Number(keywords.minLength ?? 0), MAX_LENGTH))) {
      yield text;
      // A pattern with no anchor at its end, such as ^sk_, leaves room for a minLength.
      if (text.length < Number(keywords.minLength)) yield fitLength(text, keywords);
    }
  }
  for (let serial = 2; serial < VARIETY; serial++)
    yield fitLength(keywords.maxLength === undefined ? `string${serial}` : `${serial}string`, keywords);
  yield "";
}

/** Numbers for a schema: 0 if it is in range, else the nearest that is, then its neighbours. */
export function* proposeNumbers({ keywords, also }: Meaning, isInteger: boolean): Generator<unknown> {
  const [low, high] = [readNumericBound(keywords, "minimum"), readNumericBound(keywords, "maximum")];
  const [least, most] = [Number(scalarText(low?.value ?? -Infinity)), Number(scalarText(high?.value ?? Infinity))];
  const steps = [keywords, ...also].flatMap(({ multipleOf }) => (Number(multipleOf) > 0 ? Number(multipleOf) : []));
  const step = steps.length > 0 ? Math.max(...steps) : 1;
  const start = Math.round(Math.min(Math.max(0, least), most) / step);
  for (const direction of [1, -1]) {
    for (let offset = 0; offset < VARIETY; offset++) {
      // Rounding keeps 3 × 0.1 from being 0.30000000000000004.
      const value = Number(((start + offset * direction) * step).toPrecision(15)) || 0;
      if (value >= least && value <= most && (!isInteger || Number.isInteger(value))) yield value;
    }
  }
  for (const bound of [low, high]) if (bound) yield bound.value;
  if (!isInteger) yield Number.isFinite(least + most) ? (least + most) / 2 : start + 0.5;
}
