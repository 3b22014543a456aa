/** Bodies: JSON, XML, text, files, forms and multipart. See wire-cases.ts. */

/** The file that every client uploads. */
export const FILE = { path: "path/to/file", name: "file", content: "chart\r\nbytes" };

const FORM = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data";

const posting = (id, type, media, want, openapi = undefined) => ({
  id,
  ...(openapi && { openapi }),
  method: "post",
  path: `/${id}`,
  operation: { requestBody: { required: true, content: { [type]: media } } },
  want: { method: "POST", url: `/${id}`, headers: { "content-type": type }, ...want },
});
const fields = (properties, encoding = undefined) => ({
  schema: { type: "object", required: Object.keys(properties), properties },
  ...(encoding && { encoding }),
});
const form = (id, properties, encoding, body) => posting(id, FORM, fields(properties, encoding), { body });
const multipart = (id, properties, encoding, parts, openapi = undefined) =>
  posting(id, MULTIPART, fields(properties, encoding), { parts }, openapi);

const text = (example) => ({ type: "string", example });
const numbers = { type: "array", items: { type: "integer" }, example: [4, 5] };
const port = { type: "object", properties: { port: text("Oban") } };
const binary = { type: "string", format: "binary" };
const boat = { $ref: "#/components/schemas/Boat" };
const part = (name, content, type = undefined) => ({ name, content, ...(type && { type }) });
const file = (name, type = undefined) => ({ ...part(name, FILE.content, type), filename: FILE.name });
const files = (id, schema) => multipart(id, { "scans[]": schema }, undefined, [file("scans[]")], "3.1.0");

export const BODY_CASES = [
  posting("json", "application/json", { schema: boat }, { json: { id: 7, name: "Tern" } }),
  posting("json-suffix", "application/merge-patch+json", { schema: port }, { json: { port: "Oban" } }),
  posting("json-text", "application/json", { schema: text("Tern") }, { json: "Tern" }),
  posting("json-false", "application/json", { schema: { type: "boolean" }, example: false }, { json: false }),
  posting("json-null", "application/json", { schema: { type: "null" }, example: null }, { json: null }, "3.1.0"),
  posting("xml", "application/xml", { schema: boat }, { body: '<Boat id="7"><name>Tern</name></Boat>' }),
  posting("xml-written", "text/xml", { schema: boat, example: '<Boat id="8"/>' }, { body: '<Boat id="8"/>' }),
  posting("text", "text/plain", { schema: text("@é\nb") }, { body: "@é\nb" }),
  posting("raw-file", "application/octet-stream", { schema: binary }, { body: FILE.content }),
  posting("raw-file-no-schema", "image/png", {}, { body: FILE.content }, "3.1.0"),

  form("form", { a: text("x y&z"), b: numbers }, undefined, "a=x%20y%26z&b=4&b=5"),
  form("form-brackets", { "b[]": numbers }, undefined, "b%5B%5D=4&b%5B%5D=5"),
  form("form-object", { meta: port }, undefined, "meta=%7B%22port%22%3A%22Oban%22%7D"),
  form("form-commas", { b: numbers }, { b: { style: "form", explode: false } }, "b=4,5"),
  form("form-pipes", { b: numbers }, { b: { style: "pipeDelimited", explode: false } }, "b=4%7C5"),
  form("form-explode", { meta: port }, { meta: { style: "form", explode: true } }, "port=Oban"),
  form("form-deep", { meta: port }, { meta: { style: "deepObject", explode: true } }, "meta%5Bport%5D=Oban"),
  form("form-reserved", { a: text("x/y") }, { a: { allowReserved: true } }, "a=x/y"),

  multipart("multipart", { a: text("@x;type=y"), b: binary }, undefined, [part("a", "@x;type=y"), file("b")]),
  multipart("multipart-list", { "b[]": numbers }, undefined, [part("b[]", "4"), part("b[]", "5")]),
  multipart("multipart-object", { meta: port }, undefined, [part("meta", { port: "Oban" }, "application/json")]),
  multipart(
    "multipart-objects",
    { stops: { type: "array", items: port, example: [{ port: "Oban" }, { port: "Uig" }] } },
    undefined,
    [part("stops", { port: "Oban" }, "application/json"), part("stops", { port: "Uig" }, "application/json")],
  ),
  multipart(
    "multipart-types",
    { meta: port, log: text("a,b"), scan: binary },
    { meta: { contentType: "application/json" }, log: { contentType: "text/csv" }, scan: { contentType: "image/png" } },
    [part("meta", { port: "Oban" }, "application/json"), part("log", "a,b", "text/csv"), file("scan", "image/png")],
  ),
  multipart("multipart-commas", { b: numbers }, { b: { style: "form", explode: false } }, [part("b", "4,5")], "3.1.0"),
  multipart(
    "multipart-deep",
    { meta: port },
    { meta: { style: "deepObject", explode: true } },
    [part("meta[port]", "Oban")],
    "3.1.0",
  ),
  multipart("file-nullable", { scan: { ...binary, nullable: true } }, undefined, [file("scan")]),
  multipart("file-any-of", { scan: { anyOf: [binary, { type: "null" }] } }, undefined, [file("scan")], "3.1.0"),
  files("files", { type: "array", items: binary }),
  files("files-media-type", { type: "array", items: { type: "string", contentMediaType: "application/octet-stream" } }),
  files("files-nullable", { type: ["array", "null"], items: binary }),
  files("files-any-of", { anyOf: [{ type: "array", items: binary }, { type: "null" }] }),
];
