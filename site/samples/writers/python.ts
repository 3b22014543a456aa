/** A request as a call to Python's requests. */
import { findOtherMultipart, type Part, PLACEHOLDERS, type SampleBody, type Wire } from "../../data/wire/request.ts";
import { doubleQuoted, literal, type Syntax, writeLines } from "./literal.ts";

const INDENT = "    ";
const SYNTAX: Syntax = {
  text: doubleQuoted,
  words: ["None", "True", "False"],
  map: ["{", ": ", "}", "{}"],
  indent: INDENT,
};
const OPEN_FILE = `open("${PLACEHOLDERS.file}", "rb")`;
const LOGIN = `("${PLACEHOLDERS.username}", "${PLACEHOLDERS.password}")`;

const writeTuple = (items: string[]) => `(${items.join(", ")})`;
const writeList = (items: string[]) => writeLines("[", items, "]", INDENT, INDENT);

/** A part is `(name, (file name, content, type, headers))`, and may stop after any of the last three. */
function writePart({ name, text, type, headers }: Part): string {
  const details = text === undefined ? ['"file"', OPEN_FILE] : ["None", doubleQuoted(text)];
  if (type || headers.length > 0) details.push(type ? doubleQuoted(type) : "None");
  if (headers.length > 0) details.push(`{${headers.map((header) => header.map(doubleQuoted).join(": ")).join(", ")}}`);
  return writeTuple([doubleQuoted(name), text === undefined && details.length === 2 ? OPEN_FILE : writeTuple(details)]);
}

function writeBody(body: SampleBody): string {
  // To requests, `json=None` means that there is no body.
  if (body.kind === "json") return body.value === null ? 'data="null"' : `json=${literal(body.value, SYNTAX, 1)}`;
  if (body.kind === "text") return `data=${doubleQuoted(body.text)}.encode()`;
  if (body.kind === "file") return `data=${OPEN_FILE}`;
  if (body.kind === "form") return `data=${writeList(body.fields.map((pair) => writeTuple(pair.map(doubleQuoted))))}`;
  return `files=${writeList(body.parts.map(writePart))}`;
}

const writeCall = (name: string, options: string[]) =>
  options.length > 1 ? writeLines(`${name}(`, options, ")", INDENT) : `${name}(${options.join()})`;

/** The Python sample. */
export function writePython({ method, url, headers, login, needsCertificate, body, notes }: Wire): string {
  const options = [doubleQuoted(url)];
  if (login) options.push(`auth=${login === "digest" ? "requests.auth.HTTPDigestAuth" : ""}${LOGIN}`);
  if (headers.length > 0) options.push(`headers=${literal(Object.fromEntries(headers), SYNTAX, 1)}`);
  if (body) options.push(writeBody(body));
  const certificate = needsCertificate ? [`cert=("${PLACEHOLDERS.certificate}", "${PLACEHOLDERS.key}")`] : [];

  const multipart = findOtherMultipart(body);
  const isUsual = /^(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)$/.test(method);
  const statements = multipart
    ? [
        `request = ${writeCall("requests.Request", [`"${method}"`, ...options])}.prepare()`,
        `request.headers["Content-Type"] = request.headers["Content-Type"].replace("multipart/form-data", ${doubleQuoted(multipart)})`,
        `response = ${writeCall("requests.Session().send", ["request", ...certificate])}`,
      ]
    : [
        `response = ${writeCall(`requests.${isUsual ? method.toLowerCase() : "request"}`, [...(isUsual ? [] : [`"${method}"`]), ...options, ...certificate])}`,
      ];
  return ["import requests", "", ...notes.map((note) => `# ${note}`), ...statements, "print(response.text)"].join("\n");
}
