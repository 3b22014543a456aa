/**
 * Samples from @scalar/snippetz. It puts values into code unescaped, so that `$x` in an example would be a variable in
 * Kotlin. So it is given only numbered slots, and each is then replaced by a literal that the language's `quote` wrote.
 */
import type { Pair } from "../../data/wire/escaping.ts";
import { PLACEHOLDERS, type Wire } from "../../data/wire/request.ts";
import { listChunks, listNotes, listRawHeaders, readsFile } from "./raw-request.ts";

interface Plugin {
  generate(request: {
    method: string;
    url: string;
    headers: { name: string; value: string }[];
    postData?: { mimeType: string; text: string };
  }): string;
}

/** A string literal that has a slot in it. The slot of the URL is `https://slot0.invalid`. */
const SLOTTED = /(["'])(?:https:\/\/)?((?:slot\d+(?:: )?)+)(?:\.invalid\/?)?\1/g;
const FILE = "FILE_CONTENTS";

/** Makes a writer from a plugin, the language's string literal, and what starts a comment in it. */
export const wrapPlugin = (plugin: Plugin, quote: (text: string) => string, comment = "//") =>
  function write(wire: Wire): string {
    const { method, url, login, body } = wire;
    const values = [url];
    const toSlot = (value: string) => `slot${values.push(value) - 1}`;
    const basic: Pair[] = login === "basic" ? [["Authorization", "Basic YOUR_BASE64_LOGIN"]] : [];
    const headers = [...basic, ...listRawHeaders(wire)];
    const [, type = ""] = headers.find(([name]) => name === "Content-Type") ?? [];
    const text = body && listChunks(body).map((chunk) => chunk ?? FILE);
    const code = plugin.generate({
      method,
      url: "https://slot0.invalid",
      headers: headers.map(([name, value]) => ({ name: toSlot(name), value: toSlot(value) })),
      postData: text && { mimeType: toSlot(type), text: toSlot(text.join("")) },
    });
    const notes = [
      ...listNotes(wire),
      ...basic.map(() => `YOUR_BASE64_LOGIN is ${PLACEHOLDERS.username}:${PLACEHOLDERS.password} in Base64.`),
      ...(readsFile(body) ? [`Send the bytes of your file in place of ${FILE}.`] : []),
    ];
    const fill = (slots: string) => slots.replace(/slot(\d+)/g, (_, index) => values[Number(index)] ?? "");
    return [
      ...notes.map((note) => `${comment} ${note}`),
      code.replace(SLOTTED, (_, _mark, slots: string) => quote(fill(slots))).trim(),
    ].join("\n");
  };

/** A string literal of Rust and of Swift, which spell a control character as `\u{1b}`. */
export const quoteWithBraces = (text: string): string =>
  `"${text
    .replace(/["\\]/g, "\\$&")
    .replaceAll("\n", "\\n")
    .replace(/[\p{Cc}\p{Bidi_Control}]/gu, (character) => `\\u{${character.charCodeAt(0).toString(16)}}`)}"`;
