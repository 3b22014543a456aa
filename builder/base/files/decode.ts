/** What the bytes of a text file are in, going by a byte-order mark or by where the zero bytes fall. */
function wideEncoding(bytes: Uint8Array): "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be" | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0 && b === 0) return "utf-32be";
  if (c === 0 && d === 0) return "utf-32le";
  if ((a === 0xff && b === 0xfe) || b === 0) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || a === 0) return "utf-16be";
  return undefined;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = "";
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    text += String.fromCodePoint(Math.min(view.getUint32(at, littleEndian), 0x10ffff));
  }
  return text;
}

// Some Node releases decode windows-1252 as Latin-1, which differs in just this range.
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
const fromWindows1252 = (latin1: string) =>
  latin1.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));

const UTF8_OR_BYTE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Text that is not all UTF-8: whatever is valid UTF-8 stays so, and the other bytes are Windows-1252. */
function decodeLegacy(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString("latin1")
    .replace(UTF8_OR_BYTE, (run) => (run.length > 1 ? Buffer.from(run, "latin1").toString() : fromWindows1252(run)));
}

/** A file's text with Unix line ends and no byte-order mark. `guessed` says that nothing marked its encoding. */
export function decode(bytes: Uint8Array): { text: string; guessed: boolean } {
  const wide = wideEncoding(bytes);
  let text: string;
  let guessed = false;
  if (wide === "utf-32le" || wide === "utf-32be") text = decodeUtf32(bytes, wide === "utf-32le");
  else if (wide) text = new TextDecoder(wide).decode(bytes);
  else {
    try {
      text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    } catch {
      text = decodeLegacy(bytes);
      guessed = true;
    }
  }
  while (text.startsWith("\uFEFF")) text = text.slice(1);
  return { text: text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text, guessed };
}
