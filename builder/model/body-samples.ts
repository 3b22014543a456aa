/** The samples that the column beside an operation shows for a body. */

import type { MediaType, Spec } from "../../site/data/openapi.ts";
import { classifyMediaType } from "../../site/data/wire/media-kinds.ts";
import { getOrMake } from "../base/once.ts";
import { isFile, readSchema } from "../openapi/schema/meaning.ts";
import type { Travel } from "../openapi/schema/validate.ts";
import { type ShownExample, showExamples } from "./example-facts.ts";
import { listSamples } from "./requests/list-samples.ts";
import { writeMedia } from "./requests/media-types.ts";
import { nameBody } from "./requests/values/naming.ts";

/** An example or a generated sample, with the media types in which it reads the same. */
export interface BodySample extends ShownExample {
  types: string[];
}

/** One media type of a body, with the examples that the spec gives for it. */
interface Medium {
  type: string;
  media: MediaType;
  examples: ShownExample[];
}

function generateSamples(spec: Spec, { type, media }: Medium, travel: Travel, path: string): ShownExample[] {
  const schema = media.schema ?? (media.itemSchema && { type: "array", items: media.itemSchema });
  if (typeof schema !== "object" || isFile(readSchema(spec, schema))) return [];
  const isLines = classifyMediaType(type) === "json-lines";
  const given = Object.entries(listSamples(spec, schema, travel, nameBody(path)))
    .filter(([, value]) => value !== undefined)
    .map(([title, value]) => ({ title, value: isLines ? writeMedia(spec, type, schema, value) : value }));
  return showExamples(spec, type, media, given);
}

/** The examples of each media type, or else samples of its schema: one for each option, if that is a choice. */
export function listBodySamples(spec: Spec, content: Medium[], travel: Travel, path: string): BodySample[] {
  const alike = new Map<string, BodySample>();
  for (const medium of content) {
    for (const sample of medium.examples.length > 0 ? medium.examples : generateSamples(spec, medium, travel, path)) {
      const key = `${sample.title ?? ""} ${sample.url} ${sample.text}`;
      const { types } = getOrMake(alike, key, (): BodySample => ({ types: [], ...sample }));
      if (!types.includes(medium.type)) types.push(medium.type);
    }
  }
  return [...alike.values()];
}
