/** A request as a program that uses Go's net/http. */
import { PLACEHOLDERS, type Wire } from "../../data/wire/request.ts";
import { doubleQuoted, writeLines } from "./literal.ts";
import { type Chunk, listChunks, listNotes, listRawHeaders, readsFile } from "./raw-request.ts";

/** A string literal. Go refuses a byte order mark in its source. */
const quote = (text: string) => doubleQuoted(text).replaceAll("\uFEFF", "\\ufeff");

const CHECK = "if err != nil {\n\t\tpanic(err)\n\t}";

function writeChunk(chunk: Chunk): string {
  if (chunk === undefined) return "string(file)";
  return /["\n]/.test(chunk) && !/[`\uFEFF]|[^\P{Cc}\n]/u.test(chunk) ? `\`${chunk}\`` : quote(chunk);
}

/** The Go sample. */
export function writeGo(wire: Wire): string {
  const { method, url, login, body } = wire;
  const chunks = body ? listChunks(body).map(writeChunk) : [];
  const text = chunks.length > 1 ? writeLines("", [chunks.join(" +\n\t\t")], "", "\t", "\t") : chunks.join();
  const imports = ["io", "net/http", "os", ...(body ? ["strings"] : [])];
  const statements = [
    ...listNotes(wire).map((note) => `// ${note}`),
    ...(readsFile(body) ? [`file, err := os.ReadFile("${PLACEHOLDERS.file}")`, CHECK] : []),
    ...(body ? [`body := strings.NewReader(${text})`] : []),
    `req, err := http.NewRequest("${method}", ${quote(url)}, ${body ? "body" : "nil"})`,
    CHECK,
    ...(login === "basic" ? [`req.SetBasicAuth("${PLACEHOLDERS.username}", "${PLACEHOLDERS.password}")`] : []),
    ...listRawHeaders(wire).map(([name, value]) =>
      /^host$/i.test(name) ? `req.Host = ${quote(value)}` : `req.Header.Set(${quote(name)}, ${quote(value)})`,
    ),
    "res, err := http.DefaultClient.Do(req)",
    CHECK,
    "defer res.Body.Close()",
    "io.Copy(os.Stdout, res.Body)",
  ];
  return [
    "package main",
    `import (\n${imports.map((name) => `\t"${name}"\n`).join("")})`,
    `func main() {\n${statements.map((statement) => `\t${statement}\n`).join("")}}`,
  ].join("\n\n");
}
