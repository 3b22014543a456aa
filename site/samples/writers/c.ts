import { cLibcurl } from "@scalar/snippetz/plugins/c/libcurl";
import { wrapPlugin } from "./snippetz.ts";

const toOctal = (character: string) =>
  [...new TextEncoder().encode(character)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");

/** A string literal, with a line of source for each line of text. `??/` would be a trigraph for a backslash. */
const quote = (text: string) =>
  `"${text
    .replace(/["\\]|(?<=\?)\?/g, "\\$&")
    .replaceAll("\r", "\\r")
    .replace(/[^\P{Cc}\n]/gu, toOctal)
    .replaceAll("\n", '\\n"\n  "')}"`;

/** The C sample, for libcurl. */
export const writeC = wrapPlugin(cLibcurl, quote);
