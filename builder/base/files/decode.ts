/** The one decoder, for every file that a user saves and every spec that is fetched or printed. */
import { isUtf8 } from "node:buffer";
import { findCodePage, readCodePage, WESTERN } from "./code-pages.ts";
import { guessCodePage } from "./guess-code-page.ts";
import { hasUtf8Words, isMostlyUtf8, readAroundStrayBytes } from "./mixed-utf8.ts";

/** Text, and how it was got from its bytes. */
export interface Decoded {
  text: string;
  /** Set when nothing marked the encoding, or when the bytes did not keep to it. */
  guess?: {
    encoding: string;
    /** `unclear` is too little evidence, `mixed` is partly UTF-8, and `damaged` has bytes that the encoding lacks. */
    evidence: "clear" | "unclear" | "mixed" | "damaged";
    /** The offset in the bytes of the first one that is in doubt. */
    offset: number;
  };
}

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

function decodeLegacy(bytes: Buffer, charset: string | undefined): Decoded {
  if (isMostlyUtf8(bytes)) {
    const { text, offset } = readAroundStrayBytes(bytes);
    return { text, guess: { encoding: WESTERN, evidence: "mixed", offset } };
  }
  const declared = charset && findCodePage(charset);
  const { name, isClear } = guessCodePage(bytes);
  const text = readCodePage(bytes, name);
  if (declared) {
    // Many servers declare Latin-1 whatever they send, so clear evidence of another code page outweighs that one.
    const asDeclared = readCodePage(bytes, declared);
    const isDefault = declared === WESTERN && name !== WESTERN && isClear;
    if (!isDefault && !asDeclared.includes("\uFFFD")) return { text: asDeclared };
  }
  let evidence: NonNullable<Decoded["guess"]>["evidence"] = isClear ? "clear" : "unclear";
  if (isClear && text.includes("\uFFFD")) evidence = "damaged";
  if (hasUtf8Words(bytes, text.length < bytes.length)) evidence = "mixed";
  return { text, guess: { encoding: name, evidence, offset: bytes.findIndex((byte) => byte > 0x7f) } };
}

function decodeBytes(bytes: Buffer, charset: string | undefined): Decoded {
  const wide = wideEncoding(bytes);
  if (wide === "utf-32le" || wide === "utf-32be") return { text: decodeUtf32(bytes, wide === "utf-32le") };
  if (wide) return { text: new TextDecoder(wide).decode(bytes) };
  // Valid UTF-8 outweighs a declared charset: it is seldom valid by chance, and a server's default is often wrong.
  return isUtf8(bytes) ? { text: bytes.toString() } : decodeLegacy(bytes, charset);
}

/** A file's text with Unix line ends and no byte-order mark. `charset` is what a server declared it to be in. */
export function decode(bytes: Uint8Array, charset?: string): Decoded {
  let { text, guess } = decodeBytes(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength), charset);
  while (text.startsWith("\uFEFF")) text = text.slice(1);
  return { text: text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text, ...(guess && { guess }) };
}
