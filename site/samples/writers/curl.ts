/** A request as a curl command, for any POSIX shell. */

import { toJson } from "../../data/big-integer.ts";
import { encode } from "../../data/wire/escaping.ts";
import { findOtherMultipart, type Part, PLACEHOLDERS, type SampleBody, type Wire } from "../../data/wire/request.ts";
import { escapeControls } from "./literal.ts";

/** One shell word. A terminal acts on a pasted control character, inside quotes too, so `printf` makes each. */
function quote(text: string): string {
  const printed = (character: string) =>
    `'"$(printf '${[...new TextEncoder().encode(character)].map((byte) => `\\${byte.toString(8)}`).join("")}')"'`;
  return `'${text
    .replaceAll("\0", "")
    .replaceAll("'", "'\\''")
    .replace(/[^\P{Cc}\n\t]/gu, printed)}'`;
}

/** A value inside `-F`, where curl gives a meaning to `;`, and to `@` or `<` at the start. */
const quoteInForm = (text: string) =>
  /^[\w{[][^;]*$/.test(text) && text === text.trim() ? text : `"${text.replace(/["\\]/g, "\\$&")}"`;

function writePart({ name, text, type, headers }: Part): string {
  const field = name.replace(/[=;]/g, encode);
  if (text !== undefined && !type && headers.length === 0) return `--form-string ${quote(`${field}=${text}`)}`;
  const settings = [
    text === undefined ? `@${PLACEHOLDERS.file}` : quoteInForm(text),
    ...headers.map((header) => `headers=${quoteInForm(header.join(": "))}`),
    ...(type ? [`type=${type}`] : []),
  ];
  return `-F ${quote(`${field}=${settings.join(";")}`)}`;
}

function writeBody(body: SampleBody): string[] {
  if (body.kind === "json") return [`--data-raw ${quote(escapeControls(toJson(body.value, 2)))}`];
  if (body.kind === "file") return [`--data-binary @${PLACEHOLDERS.file}`];
  return body.kind === "multipart" ? body.parts.map(writePart) : [`--data-raw ${quote(body.text)}`];
}

/** The curl sample. */
export function writeCurl({ method, url, headers, login, needsCertificate, body, notes }: Wire): string {
  const { username, password, certificate, key } = PLACEHOLDERS;
  const multipart = findOtherMultipart(body);
  const verb = method === "GET" && !body ? "" : method === "HEAD" ? "--head " : `-X ${method} `;
  const lines = [
    `curl ${/[[\]]/.test(url) ? "--globoff " : ""}${verb}${quote(url)}`,
    ...(login ? [`${login === "digest" ? "--digest " : ""}-u '${username}:${password}'`] : []),
    ...(needsCertificate ? [`--cert ${certificate} --key ${key}`] : []),
    ...headers.map(([name, value]) => `-H ${quote(value === "" ? `${name};` : `${name}: ${value}`)}`),
    ...(multipart ? [`-H ${quote(`Content-Type: ${multipart}`)}`] : []),
    ...(body ? writeBody(body) : []),
  ];
  return [...notes.map((note) => `# ${note}`), lines.join(" \\\n  ")].join("\n");
}
