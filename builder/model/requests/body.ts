/** A request's body: which media type is sent, and what it holds. */

import type { MediaType, RequestBody, Spec } from "../../../site/data/openapi.ts";
import { encode, joinPairs, type Pair, safeHeader, toWellFormed } from "../../../site/data/wire/escaping.ts";
import { classifyMediaType, narrowMediaType } from "../../../site/data/wire/media-kinds.ts";
import type { SampleBody } from "../../../site/data/wire/request.ts";
import { asObject } from "../../base/json.ts";
import { deref } from "../../openapi/pointer.ts";
import { findFileField } from "../../openapi/schema/file-fields.ts";
import { isFile, readSchema } from "../../openapi/schema/meaning.ts";
import { isEncodedText, isUntyped } from "./files.ts";
import { toFormPairs } from "./form.ts";
import { writeMedia } from "./media-types.ts";
import { listParts } from "./multipart.ts";
import { chooseExample, listExamples } from "./sample-value.ts";
import { type Naming, UNNAMED } from "./values/naming.ts";

/** Whether a text is what `encode` gives, with no delimiter or reserved character left bare. */
function isFullyEncoded(text: string): boolean {
  try {
    return encode(decodeURIComponent(text)) === text;
  } catch {
    return false;
  }
}

/** A form as fields, unless a client's own encoding would spoil it, as it would the comma of `b=4,5`. */
function toFormBody(type: string, pairs: Pair[]): SampleBody {
  const text = joinPairs(pairs, "&");
  if (!pairs.flat().every(isFullyEncoded)) return { kind: "text", type, text };
  return { kind: "form", type, text, fields: pairs.map(([a, b]) => [decodeURIComponent(a), decodeURIComponent(b)]) };
}

function sampleMedia(spec: Spec, range: string, media: MediaType, naming: Naming): SampleBody {
  const schema = media.schema ?? (media.itemSchema && { type: "array", items: media.itemSchema });
  const meaning = readSchema(spec, schema);
  const hasExample = listExamples(spec, media).length > 0;
  const isUnknown = isUntyped(meaning) && !hasExample;
  const fallback = isFile(meaning) ? "application/octet-stream" : "application/json";
  const [, type] = safeHeader(["Content-Type", narrowMediaType(range, fallback)]);
  const kind = classifyMediaType(type);
  const value = chooseExample(spec, { ...media, schema }, "request", naming);

  if (kind === "multipart")
    return { kind, type: type.replace(/(?<!\s)\s*;.*/, "").toLowerCase(), parts: listParts(spec, media, value) };
  if (isFile(meaning)) return { kind: "file", type };
  if (kind === "json") return { kind, type, value: isUnknown && value === "string" ? {} : value };
  if (kind === "form" && !(typeof value === "string" && value.includes("=")))
    return toFormBody(type, toFormPairs(spec, media, asObject(value)));
  // Only JSON, YAML and XML have one way to write an object. For CSV or Protocol Buffers, the reader brings a file.
  const isWritable =
    typeof value === "object"
      ? kind === "xml" || kind === "json-lines" || /yaml|^text\/plain/.test(type)
      : kind !== "bytes" ||
        isEncodedText(meaning) ||
        (hasExample && !/^(?:image|audio|video)\/|octet-stream|pdf|zip/.test(type));
  if (isUnknown || !isWritable) return { kind: "file", type };
  return { kind: "text", type, text: toWellFormed(writeMedia(spec, type, schema, value)) };
}

/** The media type that samples send: JSON if the operation takes it, or else its first. A file needs multipart. */
export function chooseMedia(spec: Spec, { content = {} }: RequestBody): [string, MediaType] | undefined {
  const entries = Object.entries(content);
  const json = entries.find(([name]) => classifyMediaType(name) === "json");
  const isUpload =
    json &&
    classifyMediaType(entries[0]?.[0] ?? "") === "multipart" &&
    findFileField(spec, deref(spec, json[1]).schema);
  return (isUpload ? undefined : json) ?? entries[0];
}

/** A body in the media type that `chooseMedia` gives. */
export function sampleBody(spec: Spec, body: RequestBody, naming = UNNAMED): SampleBody | undefined {
  const [type, media] = chooseMedia(spec, body) ?? [];
  return type && media ? sampleMedia(spec, type, deref(spec, media), media.$ref ? UNNAMED : naming) : undefined;
}

/** The `Content-Type` header of a body. A client writes that of a multipart body itself, with its own boundary. */
export const listBodyHeaders = (body: SampleBody | undefined): Pair[] =>
  body && body.kind !== "multipart" ? [["Content-Type", body.type]] : [];
