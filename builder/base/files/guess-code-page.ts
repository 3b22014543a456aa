/** Works out which code page a file is in, and whether the evidence for it is clear. */
import type * as Detector from "jschardet";
import { requireLibrary } from "../libraries.ts";
import { CODE_PAGES, readCodePage, WESTERN } from "./code-pages.ts";
import { looksWestern } from "./western-text.ts";

/** Sizes of a sample. Below `enough` bytes beyond ASCII, about two words, no guess is clear. */
const BYTES = { enough: 16, long: 60, most: 20_000 };

/** The detector's scores, out of 1, that put Western spelling in doubt, that overrule it, and that can be clear. */
const SCORE = { doubt: 0.02, prefer: 0.08, clear: 0.15 };

/** How many times the next reading's score a clear one has, in a short sample and in a long one. */
const LEAD = { short: 2, long: 1.3 };

/** The non-Latin code pages that most files are in. */
const COMMON = ["Windows-1251", "GB18030", "Big5", "Shift-JIS", "EUC-KR"];

/**
 * The distinct words that have a byte beyond ASCII. The rest of a spec is English keys, which would drown them. A word
 * takes in digits and `@` to `~`, since those can be the second byte of a Chinese or Japanese character.
 */
function sampleWords(bytes: Buffer): string {
  const words = new Set<string>();
  let size = 0;
  for (const [word] of bytes.toString("latin1").matchAll(/[0-9@-\xff]+/g)) {
    if (!/[\x80-\xff]/.test(word) || words.has(word)) continue;
    words.add(word);
    size += word.length;
    if (size > BYTES.most) break;
  }
  return `${[...words].join(" ")} `;
}

/** How wrong readings look: three accents in a row ("Àäìèí"), a capital inside a word ("юДЛХМ"), or drawn boxes. */
const GARBLED = /[À-ž]{3}|(?![a-z])\p{Ll}(?![A-Z])\p{Lu}|[\u2500-\u25a0]\p{L}|\p{L}[\u2500-\u25a0]/u;

/** Whether a reading has control characters, or most of its words are garbled or mix scripts, as "fenъtre" does. */
function isImplausible(text: string, isDoubleByte: boolean): boolean {
  if (/[\x80-\x9f]/.test(text)) return true;
  const words = text.trim().split(" ");
  if (words.filter((word) => GARBLED.test(word)).length > words.length / 2) return true;
  const foreign = words.filter((word) => /(?![\p{sc=Latin}\p{sc=Common}])\p{L}/u.test(word));
  const mixed = foreign.filter((word) => (isDoubleByte ? /[a-z]{2}[^\0-~][a-z]/ : /[a-z]{2}/).test(word));
  return mixed.length > foreign.length / 2;
}

/** Each code page's reading of a sample, with the likeliest first. */
function rankReadings(sample: Buffer) {
  const { detectAll } = requireLibrary<typeof Detector>("jschardet");
  const found = detectAll(sample, { minimumThreshold: 0 });
  return Object.entries(CODE_PAGES)
    .map(([name, detected]) => {
      const text = readCodePage(sample, name);
      const score = found.find(({ encoding }) => detected.includes(encoding ?? ""))?.confidence ?? 0;
      return { name, text, score: isImplausible(text, text.length < sample.length) ? 0 : score };
    })
    .sort((a, b) => b.score - a.score);
}

/** The likeliest code page of bytes that are not UTF-8. */
export function guessCodePage(bytes: Buffer): { name: string; isClear: boolean } {
  const words = sampleWords(bytes);
  const readings = rankReadings(Buffer.from(words, "latin1"));
  const western = readings.find(({ name }) => name === WESTERN);
  const [best] = readings;
  if (!best || !western) return { name: WESTERN, isClear: false };

  if (looksWestern(western.text)) {
    const isBeaten = best.text !== western.text && best.score > western.score * LEAD.long;
    if (!isBeaten || best.score < SCORE.doubt) return { name: WESTERN, isClear: true };
    if (best.score < SCORE.prefer) return { name: WESTERN, isClear: false };
  }

  const size = words.replace(/[^\x80-\xff]/g, "").length;
  const rival = readings.find(({ text }) => text !== best.text)?.score ?? 0;
  const lead = size < BYTES.long ? LEAD.short : LEAD.long;
  const isClear = size >= BYTES.enough && best.score >= SCORE.clear && best.score >= rival * lead;
  // One word scores about as well in several code pages, so a widely used one that is not far behind is taken.
  const common = readings.find(({ name, score }) => COMMON.includes(name) && score > 0 && score * 3 >= best.score);
  const chosen = size < BYTES.enough ? (common ?? best) : best;
  return { name: chosen.text === western.text ? WESTERN : chosen.name, isClear };
}
