/** What a media type says about how a value is written. */
import type { SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { isBigInteger, toJson, valueText } from "../../base/big-integer.ts";
import { own } from "../../base/json.ts";
import { toXml } from "./xml.ts";

export type MediaKind = "json" | "json-lines" | "xml" | "form" | "multipart" | "text" | "bytes";

const KINDS: [RegExp, MediaKind][] = [
  [/^multipart\//, "multipart"],
  [/^application\/x-www-form-urlencoded$/, "form"],
  [/ndjson$|jsonl(?:ines)?$|json-seq$/, "json-lines"],
  [/[/+.-]json(?:-[\d.]+)?$|^json$/, "json"],
  [/^(?!image\/).*[/+]xml$/, "xml"],
  [/^text\/|[/+-](?:yaml|graphql|sql|jwt|javascript|sparql-query)$/, "text"],
];

/** The kind of a media type, whatever its case and parameters: `application/problem+json; v=2` is JSON. */
export function classifyMediaType(type: string): MediaKind {
  const essence = type.replace(/;.*/s, "").trim().toLowerCase();
  return KINDS.find(([pattern]) => pattern.test(essence))?.[1] ?? "bytes";
}

const USUAL: Record<string, string> = {
  image: "image/png",
  audio: "audio/mpeg",
  video: "video/mp4",
  text: "text/plain",
  multipart: "multipart/form-data",
};

/** A type that can be sent. A range such as `image/*` gives a usual type within it, or else `fallback`. */
export function narrowMediaType(range: string, fallback: string): string {
  if (!/^[^;]*\*/.test(range)) return range;
  if (/\+(?:json|xml)\b/.test(range)) return range.replace("*+", "");
  return own(USUAL, range.replace(/\/.*/s, "")) ?? fallback;
}

/** Whether a text is a JSON object or list already, as the example of a `type: string` field often is. */
function isJsonText(value: unknown): value is string {
  if (typeof value !== "string" || !/^\s*[[{]/.test(value)) return false;
  try {
    JSON.parse(value);
    return true;
  } catch {
    return false;
  }
}

/** A value as the text of a media type. `name` names the root of XML whose schema has no name. */
export function writeMedia(
  spec: Spec,
  type: string,
  schema: SchemaOrBoolean | undefined,
  value: unknown,
  name?: string,
): string {
  const kind = classifyMediaType(type);
  if (kind === "json") return isJsonText(value) ? value : toJson(value);
  if (kind === "xml") return toXml(spec, schema, value, name);
  if (kind !== "json-lines" || (typeof value === "string" && !isBigInteger(value))) return valueText(value);
  const start = type.includes("json-seq") ? "\x1e" : "";
  return (Array.isArray(value) ? value : [value]).map((item) => `${start}${toJson(item)}\n`).join("");
}
