/** Tells a spec from the other things that turn up in its place. */

import { parseData } from "../base/files/parse.ts";
import { asObject, isObject, type JsonObject, replaceContents } from "../base/json.ts";
import { fail, type Problem } from "../base/problem.ts";
import { withoutNoise } from "./noise.ts";

const RUN_SCANNER = "Run the scanner again, and check that it writes OpenAPI to this file.";

const OTHER_FORMATS: { is: (data: JsonObject) => unknown; name: string; hint: string }[] = [
  {
    is: (data) => asObject(data.info)._postman_id ?? data.collection ?? (Array.isArray(data.item) && data.info),
    name: "a Postman collection",
    hint: "Use the scanner's OpenAPI output. Scribe writes openapi.yaml beside collection.json.",
  },
  { is: (data) => data.asyncapi, name: "an AsyncAPI document", hint: "specsite reads OpenAPI and Swagger 2.0." },
  { is: (data) => data.overlay, name: "an Overlay document", hint: "List it under overlays in the config." },
  { is: (data) => data.swaggerVersion, name: "a Swagger 1.x document", hint: "Convert it to Swagger 2.0 or later." },
  {
    is: (data) => asObject(data.log).entries,
    name: "a HAR recording",
    hint: "List it under recordings in the config.",
  },
];

const SWAGGER_KEYS = ["definitions", "securityDefinitions", "host", "basePath", "consumes", "produces", "schemes"];

function describeValue(data: unknown): string {
  if (data === undefined) return "is empty";
  if (data === null) return "holds only null";
  if (Array.isArray(data)) return data.length === 0 ? "holds only an empty list, []" : "holds a list";
  return "holds plain text";
}

/** Gives the spec one well-formed version field, first among its keys. */
function settleVersion(data: JsonObject, file: string, problems: Problem[]): void {
  const { openapi, swagger, ...rest } = data;
  const written = String(openapi ?? swagger ?? "").trim();
  const [, major, minor = "0", patch = "0"] = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?/.exec(written) ?? [];
  if (major !== undefined && major !== "2" && (major !== "3" || Number(minor) > 2)) {
    const hint = "specsite reads Swagger 2.0 and OpenAPI 3.0, 3.1 and 3.2.";
    fail("unsupported-version", `OpenAPI ${written} is not supported.`, { file, pointer: "/openapi", hint });
  }
  const isSwagger = major ? major === "2" : !("components" in data) && SWAGGER_KEYS.some((key) => key in data);
  const guess = "webhooks" in data || /"type":\[|"const":/.test(major ? "" : JSON.stringify(data)) ? "3.1.0" : "3.0.3";
  const [key, version] = isSwagger ? ["swagger", "2.0"] : ["openapi", major ? `3.${minor}.${patch}` : guess];
  if (data[key] !== version) {
    const message = `The version field is ${written ? `"${written}"` : "missing"}; the file was read as ${key} ${version}.`;
    problems.push({ code: "version-field", severity: "note", message, file, pointer: `/${key}` });
  }
  replaceContents(data, [[key, version], ...Object.entries(rest)]);
}

/** JSON has no way to tell 1.10 from 1.1, but the text does. */
function keepVersionSpelling(data: JsonObject, text: string): void {
  if (!isObject(data.info) || typeof data.info.version !== "number") return;
  const { version } = data.info;
  const spellings = [...text.matchAll(/"version"\s*:\s*([\d.]+)/g)].map((match) => match[1]);
  data.info.version = spellings.find((spelling) => Number(spelling) === version) ?? String(version);
}

/** The spec in some text, or an error that says what the text is instead. */
export function parseSpec(written: string, file: string, problems: Problem[]): JsonObject {
  const text = withoutNoise(written);
  if (text !== written)
    problems.push({
      code: "noise",
      severity: "note",
      message: "Text around the spec, such as PHP warnings, was skipped.",
      file,
      line: 1,
    });
  if (/^\s*<(?:!doctype|html|head|body|\?xml|!--|meta|div|script|title)/i.test(text.slice(0, 1024))) {
    const kind = /log.?in|sign.?in|password/i.test(text) ? "an HTML login page" : "an HTML page";
    fail("not-a-spec", `This is ${kind}, not an OpenAPI spec.`, {
      file,
      line: 1,
      hint: "Use the address of the JSON or YAML itself. If it needs a login, set headers on the version in the config.",
    });
  }
  const data = parseData(text, file, problems);
  const place = { file, line: 1 };
  if (!isObject(data))
    fail("not-a-spec", `The file ${describeValue(data)}, not an OpenAPI spec.`, { ...place, hint: RUN_SCANNER });
  if (!data.openapi && !data.swagger) {
    const other = OTHER_FORMATS.find(({ is }) => is(data));
    if (other) fail("not-a-spec", `This is ${other.name}, not an OpenAPI spec.`, { ...place, hint: other.hint });
    if (!data.paths && !data.webhooks) {
      const message = 'This is not an OpenAPI spec: it has no "openapi", "swagger" or "paths" key.';
      fail("not-a-spec", message, { ...place, hint: RUN_SCANNER });
    }
  }
  settleVersion(data, file, problems);
  keepVersionSpelling(data, text);
  return data;
}
