import { kotlinOkhttp } from "@scalar/snippetz/plugins/kotlin/okhttp";
import type { Wire } from "../../data/wire/request.ts";
import { doubleQuoted } from "./literal.ts";
import { wrapPlugin } from "./snippetz.ts";

/** A string literal. `$` would start a template, and Kotlin has no `\f`. */
const quote = (text: string) =>
  doubleQuoted(text).replace(/\\.|\$/g, (found) => (found === "$" ? "\\$" : found === "\\f" ? "\\u000c" : found));

const write = wrapPlugin(kotlinOkhttp, quote);

/** The Kotlin sample, for OkHttp 4, which wants a body with POST, PUT and PATCH, and refuses one with GET. */
export function writeKotlin(wire: Wire): string {
  const isRefused = wire.method === "GET" && wire.body;
  const notes = [...wire.notes, "This needs a body, which OkHttp cannot send with GET. Use another client."];
  return write(isRefused ? { ...wire, body: undefined, notes } : wire)
    .replace(/^val mediaType = MediaType\.parse\((.*)\)$/m, "val mediaType = $1.toMediaType()")
    .replace(/^val body = RequestBody\.create\(mediaType, (.*)\)$/m, "val body = $1.toRequestBody(mediaType)")
    .replace(/^( {2}\.(?:post|put|patch))\(null\)$/m, '$1("".toRequestBody())');
}
