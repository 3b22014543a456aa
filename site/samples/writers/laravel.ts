/** A request as a call to Laravel's Http facade. */
import { toJson } from "../../data/big-integer.ts";
import type { Pair } from "../../data/wire/escaping.ts";
import { findOtherMultipart, PLACEHOLDERS, type SampleBody, type Wire } from "../../data/wire/request.ts";
import { literal, writeLines } from "./literal.ts";
import { fitsLiteral, INDENT, quote, SYNTAX, writePart } from "./php-syntax.ts";
import { BOUNDARY } from "./raw-request.ts";

/** The call that says how a body is sent, and the array that `post` and its kin take. */
function writeBody(body: SampleBody, takesData: boolean): { call?: string; data?: string } {
  const withBody = (content: string, type = body.type) => ({ call: `withBody(${content}, ${quote(type)})` });
  if (body.kind === "file") return withBody(`file_get_contents('${PLACEHOLDERS.file}')`);
  if (body.kind === "json") {
    const { value, type } = body;
    const isArray = typeof value === "object" && fitsLiteral(value) && Object.keys(value ?? {}).length > 0;
    return takesData && isArray && type === "application/json"
      ? { data: literal(value, SYNTAX, 1) }
      : withBody(quote(toJson(value)));
  }
  if (body.kind === "multipart") {
    const parts = writeLines("[", body.parts.map(writePart), "]", INDENT, INDENT);
    return takesData && !findOtherMultipart(body)
      ? { call: "asMultipart()", data: parts }
      : withBody(
          `(string) new \\GuzzleHttp\\Psr7\\MultipartStream(${parts}, '${BOUNDARY}')`,
          `${body.type}; boundary=${BOUNDARY}`,
        );
  }
  // The keys of a PHP array cannot repeat, as the name of a list does.
  if (takesData && body.kind === "form" && new Map(body.fields).size === body.fields.length)
    return { call: "asForm()", data: literal(Object.fromEntries(body.fields), SYNTAX, 1) };
  return withBody(quote(body.text));
}

function writeHeader([name, value]: Pair): string {
  if (name === "Authorization" && value.startsWith("Bearer ")) return `withToken(${quote(value.slice(7))})`;
  if (name === "Accept" && value === "application/json") return "acceptJson()";
  return `withHeaders([${quote(name)} => ${quote(value)}])`;
}

/** The Laravel sample. */
export function writeLaravel({ method, url, headers, login, needsCertificate, body, notes }: Wire): string {
  const { username, password, certificate, key } = PLACEHOLDERS;
  const takesData = /^(?:POST|PUT|PATCH|DELETE)$/.test(method);
  const { call, data } = body ? writeBody(body, takesData) : {};
  // With no data, `post` would send `[]` as JSON.
  const hasHelper = data || (!body && /^(?:GET|HEAD|DELETE)$/.test(method));
  const calls = [
    ...(login ? [`with${login === "digest" ? "Digest" : "Basic"}Auth('${username}', '${password}')`] : []),
    ...(needsCertificate ? [`withOptions(['cert' => '${certificate}', 'ssl_key' => '${key}'])`] : []),
    ...headers.filter(([name]) => name !== "Content-Type").map(writeHeader),
    ...(call ? [call] : []),
    hasHelper ? `${method.toLowerCase()}(${quote(url)}${data ? `, ${data}` : ""})` : `send('${method}', ${quote(url)})`,
  ];
  return [
    "use Illuminate\\Support\\Facades\\Http;",
    "",
    ...notes.map((note) => `// ${note}`),
    `$response = Http::${calls.join(`\n${INDENT}->`)};`,
    "echo $response->body();",
  ].join("\n");
}
