/** A request as a call to Ruby's Net::HTTP. */
import { PLACEHOLDERS, type SampleBody, type Wire } from "../../data/wire/request.ts";
import { doubleQuoted, writeLines } from "./literal.ts";
import { type Chunk, listChunks, listNotes, listRawHeaders } from "./raw-request.ts";

/** A string literal. In double quotes, `#{`, `#$` and `#@` would start code. */
const quote = (text: string) => doubleQuoted(text).replace(/#(?=[{$@])/g, "\\#");

const writeChunk = (chunk: Chunk) => (chunk === undefined ? `File.binread("${PLACEHOLDERS.file}")` : quote(chunk));

function writeBody(body: SampleBody): string {
  const chunks = listChunks(body);
  // No line of JSON is the bare word JSON, so the text cannot end the here document.
  if (body.kind === "json") return `<<~'JSON'\n  ${chunks[0]?.replaceAll("\n", "\n  ")}\nJSON`;
  return chunks.length > 1 ? writeLines("[", chunks.map(writeChunk), "].map(&:b).join", "  ") : writeChunk(chunks[0]);
}

/** The Ruby sample. */
export function writeRuby(wire: Wire): string {
  const { method, url, login, body } = wire;
  const create = /^(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|TRACE)$/.test(method)
    ? `Net::HTTP::${method.charAt(0)}${method.slice(1).toLowerCase()}.new(uri)`
    : `Net::HTTPGenericRequest.new("${method}", ${Boolean(body)}, true, uri)`;
  return [
    'require "net/http"',
    "",
    ...listNotes(wire).map((note) => `# ${note}`),
    `uri = URI(${quote(url)})`,
    `request = ${create}`,
    ...(login === "basic" ? [`request.basic_auth("${PLACEHOLDERS.username}", "${PLACEHOLDERS.password}")`] : []),
    ...listRawHeaders(wire).map(([name, value]) => `request[${quote(name)}] = ${quote(value)}`),
    ...(body ? [`request.body = ${writeBody(body)}`] : []),
    "",
    'response = Net::HTTP.start(uri.hostname, uri.port, use_ssl: uri.scheme == "https") do |http|',
    "  http.request(request)",
    "end",
    "puts response.body",
  ].join("\n");
}
