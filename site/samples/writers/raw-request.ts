/** A request as bare headers and bytes, for clients that have no helper for its body or its login. */
import { toJson } from "../../data/big-integer.ts";
import { encode, type Pair } from "../../data/wire/escaping.ts";
import { type Part, PLACEHOLDERS, type SampleBody, type Wire } from "../../data/wire/request.ts";
import { escapeControls } from "./literal.ts";

/** What separates the parts of a multipart body that a sample writes itself. */
export const BOUNDARY = "part-boundary-7d1f4c";

/** A stretch of a body: text, or `undefined` for the reader's file. */
export type Chunk = string | undefined;

/** The headers of a part, its name among them. */
export function listRawPartHeaders({ name, text, type, headers }: Part): Pair[] {
  const isFile = text === undefined;
  const contentType = type ?? (isFile ? "application/octet-stream" : undefined);
  return [
    [
      "Content-Disposition",
      `form-data; name="${name.replace(/["\r\n]/g, encode)}"${isFile ? '; filename="file"' : ""}`,
    ],
    ...(contentType ? [["Content-Type", contentType] satisfies Pair] : []),
    ...headers,
  ];
}

function listPartChunks(part: Part): Chunk[] {
  const lines = listRawPartHeaders(part).map((header) => `${header.join(": ")}\r\n`);
  const head = `--${BOUNDARY}\r\n${lines.join("")}\r\n`;
  return part.text === undefined ? [head, undefined, "\r\n"] : [`${head}${part.text}\r\n`];
}

/** A body from start to end. Only a multipart body has more than one chunk. */
export function listChunks(body: SampleBody): Chunk[] {
  if (body.kind === "multipart") return [...body.parts.flatMap(listPartChunks), `--${BOUNDARY}--\r\n`];
  if (body.kind === "json") return [escapeControls(toJson(body.value, 2))];
  return [body.kind === "file" ? undefined : body.text];
}

/** The headers, with the `Content-Type` of a multipart body that `listChunks` wrote. */
export const listRawHeaders = ({ headers, body }: Wire): Pair[] =>
  body?.kind === "multipart" ? [...headers, ["Content-Type", `${body.type}; boundary=${BOUNDARY}`]] : headers;

/** Whether the reader has a file to supply. */
export const readsFile = (body: SampleBody | undefined): boolean => !!body && listChunks(body).includes(undefined);

/** The request's notes, and one for a digest login or a client certificate, which the sample leaves to the reader. */
export const listNotes = ({ notes, login, needsCertificate }: Wire): string[] => [
  ...notes,
  ...(login === "digest" ? ["This needs digest authentication, which the sample does not set up."] : []),
  ...(needsCertificate
    ? [`This needs a client certificate, such as ${PLACEHOLDERS.certificate}. Add it to the client.`]
    : []),
];
