/** Files that are partly UTF-8, as when text from an old file is pasted into a new one, or a character is cut in half. */
import { isUtf8 } from "node:buffer";
import { readCodePage, WESTERN } from "./code-pages.ts";

const CHARACTER_OR_BYTE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Whether bytes have UTF-8's byte-order mark, or more of those beyond ASCII fit UTF-8 than would by chance. */
export function isMostlyUtf8(bytes: Buffer): boolean {
  const latin1 = bytes.toString("latin1");
  if (latin1.startsWith("\xef\xbb\xbf")) return true;
  let lead = 0;
  for (const [run] of latin1.matchAll(CHARACTER_OR_BYTE)) lead += run.length > 1 ? run.length - 1 : -1;
  return lead >= 0;
}

/**
 * Whether some word is in UTF-8. Where the file's code page `isDoubleByte`, as GBK is, a few characters in a row can be
 * valid UTF-8 by chance, so only a word of 12 bytes counts.
 */
export function hasUtf8Words(bytes: Buffer, isDoubleByte: boolean): boolean {
  for (const { 0: run, index } of bytes.toString("latin1").matchAll(/[\x80-\xff]+/g)) {
    // In UTF-8, C3 starts an accented Latin letter, E2 80 a dash or a quote, and C4 to DF a Greek or Cyrillic letter.
    const isTelling = run.length >= 12 || (!isDoubleByte && /^(?:\xc3|\xe2\x80|[\xc4-\xdf].{3})/.test(run));
    if (isTelling && isUtf8(bytes.subarray(index, index + run.length))) return true;
  }
  return false;
}

/** Keeps whatever is valid UTF-8, and reads the stray bytes as Windows-1252. `offset` is the first stray one's. */
export function readAroundStrayBytes(bytes: Buffer): { text: string; offset: number } {
  const western = readCodePage(Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), WESTERN);
  let offset: number | undefined;
  const text = bytes.toString("latin1").replace(CHARACTER_OR_BYTE, (run, at: number) => {
    const character = Buffer.from(run, "latin1");
    if (isUtf8(character)) return character.toString();
    offset ??= at;
    return [...character].map((byte) => western[byte]).join("");
  });
  return { text, offset: offset ?? 0 };
}
