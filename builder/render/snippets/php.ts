/** A request as a call to PHP's Guzzle. */

import type { Pair } from "../../../site/data/wire/escaping.ts";
import { toJson } from "../../base/big-integer.ts";
import { findOtherMultipart, type SampleBody } from "../../model/requests/body.ts";
import type { Part } from "../../model/requests/multipart.ts";
import { PLACEHOLDERS, type Wire } from "../../model/requests/wire.ts";
import { literal, type Syntax, writeLines } from "./literal.ts";

/** A string literal. Only double quotes can spell a control character, and in them `$` starts a variable. */
function quote(text: string): string {
  if (!/[^\P{Cc}\n\t]/u.test(text)) return `'${text.replace(/['\\]/g, "\\$&")}'`;
  const escaped = text.replace(/["\\$]/g, "\\$&");
  return `"${escaped.replace(/\p{Cc}/gu, (character) => `\\u{${character.charCodeAt(0).toString(16)}}`)}"`;
}

const INDENT = "    ";
const SYNTAX: Syntax = {
  text: quote,
  words: ["null", "true", "false"],
  map: ["[", " => ", "]", "new stdClass()"],
  indent: INDENT,
};
const OPEN_FILE = `fopen('${PLACEHOLDERS.file}', 'r')`;
const BOUNDARY = "part-boundary-7d1f4c";

function writePart({ name, text, type, headers }: Part): string {
  const all: Pair[] = type ? [["Content-Type", type], ...headers] : headers;
  const more =
    all.length > 0 ? `, 'headers' => [${all.map((header) => header.map(quote).join(" => ")).join(", ")}]` : "";
  return `['name' => ${quote(name)}, 'contents' => ${text === undefined ? OPEN_FILE : quote(text)}${more}]`;
}

function writeBody(body: SampleBody): string {
  if (body.kind === "json") {
    // Guzzle takes null for no body, and PHP would round a long integer and make a list of `{"0": …}`.
    const json = toJson(body.value);
    const isExact = body.value !== null && !/\d{19}|\{"0":/.test(json);
    return isExact ? `'json' => ${literal(body.value, SYNTAX, 1)}` : `'body' => ${quote(json)}`;
  }
  if (body.kind === "file") return `'body' => ${OPEN_FILE}`;
  if (body.kind === "multipart") {
    const parts = writeLines("[", body.parts.map(writePart), "]", INDENT, INDENT);
    return findOtherMultipart(body)
      ? `'body' => new GuzzleHttp\\Psr7\\MultipartStream(${parts}, '${BOUNDARY}')`
      : `'multipart' => ${parts}`;
  }
  // The keys of a PHP array cannot repeat, as the name of a list does.
  if (body.kind === "form" && body.fields.length > 0 && new Map(body.fields).size === body.fields.length)
    return writeLines(
      "'form_params' => [",
      body.fields.map((pair) => pair.map(quote).join(" => ")),
      "]",
      INDENT,
      INDENT,
    );
  return `'body' => ${quote(body.text)}`;
}

/** The PHP sample. */
export function writePhp({ method, url, headers, login, needsCertificate, body, notes }: Wire): string {
  const { username, password, certificate, key } = PLACEHOLDERS;
  const multipart = findOtherMultipart(body);
  const all = multipart ? [...headers, ["Content-Type", `${multipart}; boundary=${BOUNDARY}`]] : headers;
  const options = [
    ...(login ? [`'auth' => ['${username}', '${password}'${login === "digest" ? ", 'digest'" : ""}]`] : []),
    ...(needsCertificate ? [`'cert' => '${certificate}'`, `'ssl_key' => '${key}'`] : []),
    ...(all.length > 0 ? [`'headers' => ${literal(Object.fromEntries(all), SYNTAX, 1)}`] : []),
    ...(body ? [writeBody(body)] : []),
  ];
  const settings = options.length > 0 ? writeLines(", [", options, "]", INDENT) : "";
  return [
    "$client = new GuzzleHttp\\Client();",
    "",
    ...notes.map((note) => `// ${note}`),
    `$response = $client->request('${method}', ${quote(url)}${settings});`,
    "echo $response->getBody();",
  ].join("\n");
}
