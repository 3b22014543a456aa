/** Writes a value in a media type. */
import type { SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { classifyMediaType } from "../../../site/data/wire/media-kinds.ts";
import { isBigInteger, toJson, valueText } from "../../base/big-integer.ts";
import { toXml } from "./xml.ts";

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
