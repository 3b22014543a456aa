/** A parameter's value as it stands in the request. */
import type { Header, Parameter, Spec } from "../../../site/data/openapi.ts";
import { encode, type Pair, safeHeader } from "../../../site/data/wire/escaping.ts";
import { classifyMediaType } from "../../../site/data/wire/media-kinds.ts";
import { toStyledPairs, toStyledText } from "../../../site/data/wire/styles.ts";
import { readStyling } from "../../../site/data/wire/stylings.ts";
import { isObject } from "../../base/json.ts";
import { deref } from "../../openapi/pointer.ts";
import { toFormPairs } from "./form.ts";
import { writeMedia } from "./media-types.ts";

/** The media type that a parameter with `content` is written in. */
function readContent(spec: Spec, { content = {} }: Header) {
  const [type, media] = Object.entries(content)[0] ?? [];
  return type !== undefined && media ? { type, media: deref(spec, media) } : undefined;
}

/**
 * A parameter's pairs, escaped for their place. A path parameter has one: its own name, and the text that replaces it.
 * OpenAPI 3.2's `querystring` has a pair with no name, unless it is a form.
 */
export function serializeParameter(spec: Spec, parameter: Parameter, given: unknown): Pair[] {
  const { name, in: place } = parameter;
  const content = readContent(spec, parameter);
  if (place === "querystring" && isObject(given) && (!content || classifyMediaType(content.type) === "form"))
    return toFormPairs(spec, content?.media ?? {}, given);

  const value = content ? writeMedia(spec, content.type, content.media.schema, given, name) : given;
  if (place === "querystring") {
    const isEncoded = !content || classifyMediaType(content.type) === "form";
    return [["", isEncoded ? String(value).replace(/[^!-~]|["#'<>{}]/gu, encode) : encode(String(value))]];
  }
  const styling = readStyling(parameter);
  // An empty segment would reach another route, so the parameter's name stands in for it.
  if (place === "path") return [[name, toStyledText(name, value, styling) || encode(name)]];
  if (place === "header") return [safeHeader([name, toStyledText(name, value, styling)])];
  return toStyledPairs(name, value, styling);
}
