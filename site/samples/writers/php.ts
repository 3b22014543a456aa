/** A request as a call to PHP's Guzzle. */

import { toJson } from "../../data/big-integer.ts";
import { findOtherMultipart, PLACEHOLDERS, type SampleBody, type Wire } from "../../data/wire/request.ts";
import { literal, writeLines } from "./literal.ts";
import { fitsLiteral, INDENT, OPEN_FILE, quote, SYNTAX, writePart } from "./php-syntax.ts";
import { BOUNDARY } from "./raw-request.ts";

function writeBody(body: SampleBody): string {
  if (body.kind === "json") {
    return fitsLiteral(body.value)
      ? `'json' => ${literal(body.value, SYNTAX, 1)}`
      : `'body' => ${quote(toJson(body.value))}`;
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
