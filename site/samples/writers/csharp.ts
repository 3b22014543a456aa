/** A request as top-level statements that use .NET's HttpClient. */
import type { Pair } from "../../data/wire/escaping.ts";
import { PLACEHOLDERS, type SampleBody, type Wire } from "../../data/wire/request.ts";
import { doubleQuoted } from "./literal.ts";
import { type Chunk, listChunks, listNotes, listRawHeaders } from "./raw-request.ts";

/** The headers that .NET keeps on the content, and drops from the request. */
const OF_CONTENT =
  /^(?:content-(?:disposition|encoding|language|location|md5|range|type)|allow|expires|last-modified)$/i;
const LOGIN = [PLACEHOLDERS.username, PLACEHOLDERS.password];

const writeBytes = (chunk: Chunk, quote = doubleQuoted) =>
  chunk === undefined ? `File.ReadAllBytes("${PLACEHOLDERS.file}")` : `Encoding.UTF8.GetBytes(${quote(chunk)})`;

const quoteVerbatim = (text: string) => `@"${text.replaceAll('"', '""')}"`;

function writeBody(body: SampleBody | undefined): string[] {
  const chunks = body ? listChunks(body) : [""];
  if (body?.kind !== "multipart")
    return [
      `request.Content = new ByteArrayContent(${writeBytes(chunks[0], body?.kind === "json" ? quoteVerbatim : doubleQuoted)});`,
    ];
  return [
    "var body = new List<byte>();",
    ...chunks.map((chunk) => `body.AddRange(${writeBytes(chunk)});`),
    "request.Content = new ByteArrayContent(body.ToArray());",
  ];
}

const writeHeader = (header: Pair) =>
  `request${OF_CONTENT.test(header[0]) ? ".Content" : ""}.Headers.TryAddWithoutValidation(${header.map(doubleQuoted).join(", ")});`;

/** The C# sample. */
export function writeCSharp(wire: Wire): string {
  const { method, url, login, body } = wire;
  const headers = listRawHeaders(wire);
  const hasContent = body || headers.some(([name]) => OF_CONTENT.test(name));
  const settings = [
    // With its own cookie jar, the handler may drop a Cookie header.
    ...(headers.some(([name]) => /^cookie$/i.test(name)) ? ["UseCookies = false"] : []),
    ...(login === "digest" ? [`Credentials = new System.Net.NetworkCredential("${LOGIN.join('", "')}")`] : []),
  ];
  const basic = `"Basic " + Convert.ToBase64String(${writeBytes(LOGIN.join(":"))})`;
  return [
    ...(hasContent || login === "basic" ? ["using System.Text;", ""] : []),
    ...listNotes({ ...wire, login: undefined }).map((note) => `// ${note}`),
    `var client = new HttpClient(${settings.length > 0 ? `new HttpClientHandler { ${settings.join(", ")} }` : ""});`,
    `var request = new HttpRequestMessage(new HttpMethod("${method}"), ${doubleQuoted(url)});`,
    ...(hasContent ? writeBody(body) : []),
    ...(login === "basic" ? [`request.Headers.Add("Authorization", ${basic});`] : []),
    ...headers.map(writeHeader),
    "",
    "var response = await client.SendAsync(request);",
    "Console.WriteLine(await response.Content.ReadAsStringAsync());",
  ].join("\n");
}
