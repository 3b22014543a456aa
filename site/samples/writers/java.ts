/** A request as a program that uses the HttpClient of Java 17. */
import { encode } from "../../data/wire/escaping.ts";
import { PLACEHOLDERS, type SampleBody, type Wire } from "../../data/wire/request.ts";
import { doubleQuoted } from "./literal.ts";
import { type Chunk, listChunks, listNotes, listRawHeaders, readsFile } from "./raw-request.ts";

/** The headers that HttpClient throws an exception for. */
const RESTRICTED = /^(?:connection|expect|host|upgrade)$/i;
const INDENT = "\n        ";

const writeChunk = (chunk: Chunk) =>
  chunk === undefined
    ? `BodyPublishers.ofFile(Path.of("${PLACEHOLDERS.file}"))`
    : `BodyPublishers.ofString(${doubleQuoted(chunk)})`;

function writeBody(body: SampleBody | undefined): string {
  if (!body) return "BodyPublishers.noBody()";
  const chunks = listChunks(body);
  if (chunks.length > 1) return `BodyPublishers.concat(${INDENT}${chunks.map(writeChunk).join(`,${INDENT}`)})`;
  const [text] = chunks;
  if (body.kind !== "json" || !text?.includes("\n")) return writeChunk(text);
  return `BodyPublishers.ofString("""${`\n${text}`.replaceAll("\\", "\\\\").replaceAll("\n", INDENT)}""")`;
}

/** The Java sample. */
export function writeJava(wire: Wire): string {
  const { method, url, login, body } = wire;
  const headers = listRawHeaders(wire);
  const refused = headers.filter(([name]) => RESTRICTED.test(name));
  const notes = [...listNotes(wire), ...refused.map(([name]) => `HttpClient does not let a program set ${name}.`)];
  const basic = `Base64.getEncoder().encodeToString("${PLACEHOLDERS.username}:${PLACEHOLDERS.password}".getBytes())`;
  const hasMethod = method !== "GET" || body;
  const calls = [
    // URI.create refuses these characters, which other clients send as they are.
    `.uri(URI.create(${doubleQuoted(url.replace(/["<>\\^`|]/g, encode))}))`,
    ...(login === "basic" ? [`.header("Authorization", "Basic " + ${basic})`] : []),
    ...headers.flatMap((header) => (refused.includes(header) ? [] : `.header(${header.map(doubleQuoted).join(", ")})`)),
    ...(hasMethod ? [`.method("${method}", ${writeBody(body)})`] : []),
    ".build();",
  ];
  return [
    "import java.net.URI;",
    "import java.net.http.*;",
    ...(hasMethod ? ["import java.net.http.HttpRequest.BodyPublishers;"] : []),
    ...(readsFile(body) ? ["import java.nio.file.Path;"] : []),
    ...(login === "basic" ? ["import java.util.Base64;"] : []),
    "",
    "class Main {",
    "  public static void main(String[] args) throws Exception {",
    ...notes.map((note) => `    // ${note}`),
    "    var request = HttpRequest.newBuilder()",
    ...calls.map((call) => `      ${call}`),
    "    var response = HttpClient.newHttpClient()",
    "      .send(request, HttpResponse.BodyHandlers.ofString());",
    "    System.out.println(response.body());",
    "  }",
    "}",
  ].join("\n");
}
