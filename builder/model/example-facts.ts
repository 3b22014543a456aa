/** The examples that a page shows for a body. */

import type { Header, MediaType, Spec } from "../../site/data/openapi.ts";
import { isBigInteger, toJson } from "../base/big-integer.ts";
import { oncePer } from "../base/once.ts";
import { t } from "../base/translate.ts";
import { deref } from "../openapi/pointer.ts";
import { readSchema } from "../openapi/schema/meaning.ts";
import { sampleSchema } from "./requests/sample-value.ts";
import { isJunk, isJunkFor } from "./requests/values/junk.ts";
import { nameBody } from "./requests/values/naming.ts";
import { toXml } from "./requests/xml.ts";

/** An example as the spec gives it. */
interface GivenExample {
  /** Its summary, or else its name. */
  title?: string | undefined;
  description?: string | undefined;
  value: unknown;
  /** Where the example is, when the spec does not hold it. */
  url?: string | undefined;
}

/** An example as a page shows it. */
export interface ShownExample extends Omit<GivenExample, "value"> {
  language: "json" | "xml" | "text";
  text: string;
  /** The sentence that says how much was left out, if any was. */
  cut: string | undefined;
  /** All of the text. */
  whole: string;
}

/**
 * Many operations can share one large example, so a page shows 3,000 characters of each. Once a body's examples have
 * taken 9,000, the others get 300.
 */
const MOST = { each: 3000, body: 9000, late: 300 };

/** An error's example of over 1,000 characters is cut to 300. */
const ERROR = { whole: 1000, start: 300 };

const XML_TYPE = /[/+]xml\s*(?:;|$)/i;

/** Every example of a parameter or media type, with refs followed. */
export function listGivenExamples(spec: Spec, holder: Pick<Header, "example" | "examples" | "schema">): GivenExample[] {
  const named = Object.entries(holder.examples ?? {}).map(([name, written]): GivenExample => {
    const example = deref(spec, written);
    const { serializedValue }: Record<string, unknown> = example;
    return {
      title: example.summary || (name === "default" ? undefined : name),
      description: example.description,
      value: [example.value, example.dataValue, serializedValue].find((value) => value !== undefined),
      url: example.externalValue,
    };
  });
  const all = holder.example === undefined ? named : [{ value: holder.example }, ...named];
  return all.filter(({ value }) => !isJunkFor(spec, value, holder));
}

const writeObject = oncePer((value: object) => toJson(value, 2));

/** A value as indented JSON. Many operations share one example, so each is written once. */
const writeJson = (value: unknown) => (typeof value === "object" && value ? writeObject(value) : toJson(value, 2));

function cutText(text: string, most: number): Pick<ShownExample, "text" | "cut" | "whole"> {
  if (text.length <= most) return { text, cut: undefined, whole: text };
  const lineEnd = text.lastIndexOf("\n", most);
  const shown = text.slice(0, lineEnd > most / 2 ? lineEnd : most).replace(/[\ud800-\udbff]$/, "");
  const share = Math.max(1, Math.floor((shown.length / text.length) * 100));
  return { text: shown, cut: t("operation.exampleCut", { share }), whole: text };
}

/** The start of an error's long example. Every operation repeats the same errors, in tabs that few readers open. */
export const shortenError = <T extends ShownExample>(example: T): T =>
  example.text.length > ERROR.whole ? { ...example, ...cutText(example.whole, ERROR.start) } : example;

/** The examples of a body in one media type: its own, else its schema's. An XML body with neither gets a sample. */
export function describeExamples(
  spec: Spec,
  type: string,
  media: MediaType,
  isRequest: boolean,
  path = "",
): ShownExample[] {
  const given = listGivenExamples(spec, media);
  if (given.length === 0 && media.schema !== undefined) {
    const { keywords, types } = readSchema(spec, media.schema);
    const value = keywords.example ?? keywords.examples?.[0];
    if (value !== undefined && !isJunk(spec, value, keywords)) given.push({ value });
    else if (XML_TYPE.test(type) && types.join() !== "string")
      given.push({ value: sampleSchema(spec, media.schema, isRequest ? "request" : "response", nameBody(path)) });
  }
  return showExamples(spec, type, media, given);
}

/** Writes the examples of a body in its media type, each cut to the length that a page shows. */
export function showExamples(spec: Spec, type: string, media: MediaType, given: GivenExample[]): ShownExample[] {
  const isXml = XML_TYPE.test(type);
  let room = MOST.body;
  return given.map(({ value, title, description, url }) => {
    const isWritten = typeof value === "string" && !isBigInteger(value) && !/[/+]json\s*(?:;|$)/i.test(type);
    const write = () => (isWritten ? value : isXml ? toXml(spec, media.schema, value) : writeJson(value));
    const { text, cut, whole } = cutText(value === undefined ? "" : write(), room > 0 ? MOST.each : MOST.late);
    room -= text.length;
    return { title, description, url, text, cut, whole, language: isXml ? "xml" : isWritten ? "text" : "json" };
  });
}
