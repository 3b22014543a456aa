import { cLibcurl } from "@scalar/snippetz/plugins/c/libcurl";
import type { Wire } from "../../data/wire/request.ts";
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

const write = wrapPlugin(cLibcurl, quote);

/** The C sample, for libcurl. Unless told otherwise, libcurl waits for a body after HEAD, and drops an empty header. */
export const writeC = (wire: Wire): string =>
  write(wire)
    .replace(/^(curl_easy_setopt\(hnd, )CURLOPT_CUSTOMREQUEST, "HEAD"/m, "$1CURLOPT_NOBODY, 1L")
    .replace(/^(headers = curl_slist_append\(headers, "[\w.-]+): "/gm, '$1;"');
