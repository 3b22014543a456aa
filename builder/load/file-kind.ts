/** Guesses what a file is from its name and text, without parsing it, so that a damaged file is still recognised. */
import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";

/** `spec` includes a part of one, an overlay and a Postman collection: whatever describes the API. */
export type FileKind = "config" | "secrets" | "server code" | "recording" | "route list" | "spec";

const BY_NAME: [FileKind, RegExp][] = [
  ["config", /^(?:specsite\.config\.|\.?redocly\.ya?ml$)/i],
  ["secrets", /^\.env\b|\.env$|^\.?htpasswd$|^\.dev\.vars$/i],
  ["server code", /\.(?:php|phtml)$/i],
  ["recording", /\.har(?:\.gz)?$/i],
  ["spec", /\.(?:json|ya?ml)\.(?:gz|br|zip)$/i],
];

/** Signs that are clear in any file, such as a script or an HTML page with a spec inside. */
const IN_ANY_TEXT: [FileKind, RegExp][] = [
  ["secrets", /^-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----\r?\n[\w+/:, -]{20}/m],
  ["spec", /(?:^|[{,"'] ?)(?:openapi|swagger)["']? ?: ?["']?[23]\.\d/m],
];

/** Signs that count only in JSON and YAML. */
const IN_DATA: [FileKind, RegExp][] = [
  ["recording", /"startedDateTime" ?:/],
  ["route list", /"uri" ?:[^{}]{0,2000}"middleware" ?:/],
  [
    "spec",
    /[\s{,"'](?:openapi|swagger|overlay|paths|components|operationId|requestBody|responses|schema|\$ref|allOf|oneOf|anyOf|_postman_id|x-internal)["']? ?:/,
  ],
  ["spec", /[\s{,"']type["']? ?:[ "'[]{0,4}(?:object|array|string|integer|number|boolean)\b/],
  ["spec", /[\s{,"']in["']? ?:[ "']{0,3}(?:query|path|header|cookie)\b/],
];

const DATA_NAME = /\.(?:json[c5]?|ya?ml)(?:\W|$)/i;
const MEDIA_NAME = /\.(?:png|jpe?g|gif|webp|avif|ico|svg|woff2?|[ot]tf|mp[34]|webm|pdf|zip|gz)$/i;
const MOST_BYTES = 200e6;

/** A file's ASCII characters in any encoding, UTF-16 included. Empty for media, and for a file that cannot be read. */
export function readAscii(file: string): string {
  try {
    const stats = statSync(file);
    if (MEDIA_NAME.test(file) || !stats.isFile() || stats.size > MOST_BYTES) return "";
    return readFileSync(file, "latin1")
      .replaceAll("\0", "")
      .replace(/^[\x80-\xff]+/, "");
  } catch {
    return "";
  }
}

/** What a file with this path and text is, if it is of a kind that needs care. */
export function guessFileKind(file: string, text: string): FileKind | undefined {
  const name = basename(file);
  const signs = DATA_NAME.test(name) ? [...IN_DATA, ...IN_ANY_TEXT] : IN_ANY_TEXT;
  const padded = `\n${text}`;
  return (BY_NAME.find(([, sign]) => sign.test(name)) ?? signs.find(([, sign]) => sign.test(padded)))?.[0];
}

/** The names of pages, and of the components, style sheets and images that pages use. */
export const AUTHORED_NAME = /\.(?:mdx?|[cm]?[jt]sx?|css|svg|png|jpe?g|gif|webp|avif|ico|pdf|woff2?)$/i;
