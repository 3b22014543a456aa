/** A request in each language. Every value from the spec goes through that language's own quoting. */
import { toJson } from "../../base/big-integer.ts";
import { encode, type Wire } from "../../model/requests/wire.ts";
import { literal, type Syntax } from "./literal.ts";

const FILE = "path/to/file";

const doubleQuoted = (text: string) => JSON.stringify(text);
const formText = (fields: [string, string][]) => fields.map((pair) => pair.map(encode).join("=")).join("&");

function curl({ method, url, headers, body }: Wire): string {
  // A terminal acts on control characters when they are pasted, inside quotes too.
  const word = (text: string) => `'${text.replace(/[^\P{Cc}\n\t]/gu, "").replaceAll("'", "'\\''")}'`;
  const fieldName = (name: string) => name.replace(/[=;"]/g, encode);
  const options = headers.map(([name, value]) => `-H ${word(value === "" ? `${name};` : `${name}: ${value}`)}`);
  if (body?.kind === "json") options.push(`--data-raw ${word(toJson(body.value, 2))}`);
  else if (body?.kind === "text") options.push(`--data-raw ${word(body.text)}`);
  else if (body?.kind === "file") options.push(`--data-binary @${FILE}`);
  else if (body?.kind === "form") options.push(`--data-raw ${word(formText(body.fields))}`);
  else if (body) {
    options.push(...body.fields.map(([name, value]) => `--form-string ${word(`${fieldName(name)}=${value}`)}`));
    options.push(...body.files.map((name) => `-F ${word(`${fieldName(name)}=@${FILE}`)}`));
  }
  const verb = method === "GET" ? "" : method === "HEAD" ? "--head " : `-X ${method} `;
  return [`curl ${url.includes("[") ? "--globoff " : ""}${verb}${word(url)}`, ...options].join(" \\\n  ");
}

const JAVASCRIPT: Syntax = {
  text: doubleQuoted,
  words: ["null", "true", "false"],
  map: ["{", ": ", "}", "{}"],
  indent: "  ",
};

function javascript({ method, url, headers, body }: Wire): string {
  const before: string[] = [];
  const options = method === "GET" ? [] : [`method: "${method}"`];
  if (headers.length > 0) options.push(`headers: ${literal(Object.fromEntries(headers), JAVASCRIPT, 1)}`);
  if (body?.kind === "json") {
    // An object literal would round a long integer and drop a key named __proto__.
    const isExact = !/\d{16}|"__proto__"/.test(toJson(body.value));
    options.push(
      `body: ${isExact ? `JSON.stringify(${literal(body.value, JAVASCRIPT, 1)})` : doubleQuoted(toJson(body.value))}`,
    );
  } else if (body?.kind === "text") options.push(`body: ${doubleQuoted(body.text)}`);
  else if (body?.kind === "file") options.push("body: file");
  else if (body) {
    before.push(`const body = new ${body.kind === "form" ? "URLSearchParams" : "FormData"}();`);
    before.push(...body.fields.map((pair) => `body.append(${pair.map(doubleQuoted).join(", ")});`));
    before.push(
      ...(body.kind === "multipart" ? body.files : []).map((name) => `body.append(${doubleQuoted(name)}, file);`),
      "",
    );
    options.push("body");
  }
  const init = options.length > 0 ? `, {\n${options.map((option) => `  ${option},\n`).join("")}}` : "";
  return [
    ...before,
    `const response = await fetch(${doubleQuoted(url)}${init});`,
    "console.log(await response.text());",
  ].join("\n");
}

const PYTHON: Syntax = { ...JAVASCRIPT, words: ["None", "True", "False"], indent: "    " };

function python({ method, url, headers, body }: Wire): string {
  const isUsual = /^(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)$/.test(method);
  const list = (items: string[]) => `[\n${items.map((item) => `        ${item},\n`).join("")}    ]`;
  const options = [...(isUsual ? [] : [`"${method}"`]), doubleQuoted(url)];
  if (headers.length > 0) options.push(`headers=${literal(Object.fromEntries(headers), PYTHON, 1)}`);
  if (body?.kind === "json") options.push(`json=${literal(body.value, PYTHON, 1)}`);
  else if (body?.kind === "text") options.push(`data=${doubleQuoted(body.text)}.encode()`);
  else if (body?.kind === "file") options.push(`data=open("${FILE}", "rb")`);
  else if (body?.kind === "form")
    options.push(`data=${list(body.fields.map((pair) => `(${pair.map(doubleQuoted).join(", ")})`))}`);
  else if (body) {
    const fields = body.fields.map(([name, value]) => `(${doubleQuoted(name)}, (None, ${doubleQuoted(value)}))`);
    options.push(
      `files=${list([...fields, ...body.files.map((name) => `(${doubleQuoted(name)}, open("${FILE}", "rb"))`)])}`,
    );
  }
  const call = options.length > 1 ? `\n${options.map((option) => `    ${option},\n`).join("")}` : options.join();
  return `import requests\n\nresponse = requests.${isUsual ? method.toLowerCase() : "request"}(${call})\nprint(response.text)`;
}

const PHP: Syntax = {
  text: (text) => `'${text.replace(/['\\]/g, "\\$&")}'`,
  words: ["null", "true", "false"],
  map: ["[", " => ", "]", "new stdClass()"],
  indent: "    ",
};

function php({ method, url, headers, body }: Wire): string {
  const file = `fopen('${FILE}', 'r')`;
  const options = headers.length > 0 ? [`'headers' => ${literal(Object.fromEntries(headers), PHP, 1)}`] : [];
  if (body?.kind === "json") options.push(`'json' => ${literal(body.value, PHP, 1)}`);
  else if (body?.kind === "text") options.push(`'body' => ${PHP.text(body.text)}`);
  else if (body?.kind === "file") options.push(`'body' => ${file}`);
  else if (body?.kind === "form") options.push(`'body' => ${PHP.text(formText(body.fields))}`);
  else if (body) {
    const parts = [
      ...body.fields.map(([name, value]) => [name, PHP.text(value)]),
      ...body.files.map((name) => [name, file]),
    ];
    options.push(
      `'multipart' => [\n${parts.map(([name = "", contents]) => `        ['name' => ${PHP.text(name)}, 'contents' => ${contents}],\n`).join("")}    ]`,
    );
  }
  const settings = options.length > 0 ? `, [\n${options.map((option) => `    ${option},\n`).join("")}]` : "";
  return `$client = new GuzzleHttp\\Client();\n\n$response = $client->request('${method}', ${PHP.text(url)}${settings});\necho $response->getBody();`;
}

/** The languages of the generated samples. `names` are what `x-codeSamples` may call each. */
export const LANGUAGES = [
  { label: "curl", language: "bash", names: /^(?:curl|shell|sh|bash)$/i, write: curl },
  { label: "JavaScript", language: "js", names: /^(?:javascript|js|node(?:\.?js)?)$/i, write: javascript },
  { label: "Python", language: "python", names: /^(?:python|py)$/i, write: python },
  { label: "PHP", language: "php", names: /^php$/i, write: php },
];
