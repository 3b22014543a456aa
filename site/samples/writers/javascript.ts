/** A request as a call to `fetch`. It runs in Node, and in a browser unless it reads a file or sets a cookie. */

import { toJson } from "../../data/big-integer.ts";
import { findOtherMultipart, type Part, PLACEHOLDERS, type SampleBody, type Wire } from "../../data/wire/request.ts";
import { doubleQuoted, literal, type Syntax, writeLines } from "./literal.ts";

const SYNTAX: Syntax = {
  text: doubleQuoted,
  words: ["null", "true", "false"],
  map: ["{", ": ", "}", "{}"],
  indent: "  ",
};

const openFile = (type?: string) =>
  `await openAsBlob("${PLACEHOLDERS.file}"${type ? `, { type: ${doubleQuoted(type)} }` : ""})`;

function writePart({ name, text, type }: Part): string {
  const append = (value: string) => `body.append(${doubleQuoted(name)}, ${value});`;
  if (text === undefined) return append(`${openFile(type)}, "file"`);
  // Only a Blob has a type. Its empty file name keeps servers from taking the part for an upload.
  return append(type ? `new Blob([${doubleQuoted(text)}], { type: ${doubleQuoted(type)} }), ""` : doubleQuoted(text));
}

/** The statements that make a body, and the option that sends it. */
function writeBody(body: SampleBody): { before: string[]; option: string } {
  if (body.kind === "json") {
    // An object literal would round a long integer and drop a key named __proto__.
    const json = toJson(body.value);
    const isExact = !/\d{16}|"__proto__"/.test(json);
    return {
      before: [],
      option: `body: ${isExact ? `JSON.stringify(${literal(body.value, SYNTAX, 1)})` : doubleQuoted(json)}`,
    };
  }
  if (body.kind === "text") return { before: [], option: `body: ${doubleQuoted(body.text)}` };
  if (body.kind === "file") return { before: [], option: `body: ${openFile()}` };
  if (body.kind === "form") {
    const appends = body.fields.map((pair) => `body.append(${pair.map(doubleQuoted).join(", ")});`);
    return { before: ["const body = new URLSearchParams();", ...appends], option: "body" };
  }
  const before = ["const body = new FormData();", ...body.parts.map(writePart)];
  return findOtherMultipart(body)
    ? { before: [...before, "const encoded = new Response(body);"], option: "body: await encoded.blob()" }
    : { before, option: "body" };
}

function writeHeaders({ headers, login, body }: Wire): string[] {
  const multipart = findOtherMultipart(body);
  const retyped = `encoded.headers.get("Content-Type").split("multipart/form-data").join(${doubleQuoted(multipart ?? "")})`;
  return [
    ...(login === "basic"
      ? [`"Authorization": "Basic " + btoa("${PLACEHOLDERS.username}:${PLACEHOLDERS.password}")`]
      : []),
    ...(login === "digest" ? ['"Authorization": "Digest YOUR_DIGEST_RESPONSE"'] : []),
    ...headers.map((header) => header.map(doubleQuoted).join(": ")),
    ...(multipart ? [`"Content-Type": ${retyped}`] : []),
  ];
}

/** What the request needs and `fetch` cannot do. */
function listLimits({ method, login, needsCertificate, body }: Wire): string[] {
  const hasPartHeaders = body?.kind === "multipart" && body.parts.some(({ headers }) => headers.length > 0);
  return [
    login === "digest" && "fetch does not answer a digest challenge. Compute the response, or use another client.",
    needsCertificate && "This needs a client certificate, which fetch takes from the browser or from a dispatcher.",
    method === "GET" && body && "This needs a body, which fetch cannot send with GET. Use another client.",
    hasPartHeaders && "FormData cannot send the headers that the spec gives a part.",
  ].filter((limit) => typeof limit === "string");
}

/** The JavaScript sample. */
export function writeJavaScript(whole: Wire): string {
  const wire = whole.method === "GET" ? { ...whole, body: undefined } : whole;
  const { method, url, body } = wire;
  const { before = [], option = undefined } = body ? writeBody(body) : {};
  const headers = writeHeaders(wire);
  const options = [
    ...(method === "GET" ? [] : [`method: "${method}"`]),
    ...(headers.length > 0 ? [writeLines("headers: {", headers, "}", "  ", "  ")] : []),
    ...(option ? [option] : []),
  ];
  const readsFile =
    body?.kind === "multipart" ? body.parts.some(({ text }) => text === undefined) : body?.kind === "file";
  return [
    ...(readsFile ? ['import { openAsBlob } from "node:fs";', ""] : []),
    ...[...whole.notes, ...listLimits(whole)].map((note) => `// ${note}`),
    ...(before.length > 0 ? [...before, ""] : []),
    `const response = await fetch(${doubleQuoted(url)}${options.length > 0 ? writeLines(", {", options, "}", "  ") : ""});`,
    "console.log(await response.text());",
  ].join("\n");
}
