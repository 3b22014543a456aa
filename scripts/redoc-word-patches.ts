/** Has Redoc take from the site's catalogue the words that its `labels` option cannot set. */
import { type BrowserKey, WORDING_GLOBAL } from "../languages/catalogue.ts";
import type { Patch } from "./patch-drivers.ts";

const TEXTS = `globalThis.${WORDING_GLOBAL}.texts`;

/** A string in Redoc's code, the text that replaces its words, and how often it is drawn. */
const WORDS: [literal: string, key: BrowserKey, matches?: number][] = [
  ["Request Body schema: ", "redoc.requestBody"],
  ["Response Schema: ", "redoc.responseSchema"],
  [" Response Headers ", "redoc.responseHeaders"],
  ["Authorizations:", "redoc.authorizations"],
  ["Required scopes: ", "redoc.scopes"],
  [" Expand all ", "redoc.expandAll"],
  [" Collapse all ", "redoc.collapseAll"],
  [" Callbacks ", "redoc.callbacks"],
  [" Callback payload samples ", "redoc.callbackSamples"],
  ["additional property", "redoc.additionalProperty"],
  ["property name", "redoc.propertyName"],
  ["characters", "redoc.characters"],
  ["non-empty", "redoc.nonEmpty"],
  ["One of", "redoc.oneOf", 2],
  ["Any of", "redoc.anyOf"],
  ["Payload", "redoc.payload"],
  ["Copy", "shell.copy"],
  ["Copied", "shell.copied"],
];

/** Words that Redoc also uses for something else, and so are replaced only as an element's content. */
const CONTENTS: typeof WORDS = [
  ["required", "redoc.required", 2],
  ["Content type", "redoc.contentType"],
  ["Example", "redoc.example"],
];

/** The code for a text, with the spaces that Redoc has around the literal. */
const readText = (literal: string, key: BrowserKey) =>
  `("${literal.startsWith(" ") ? " " : ""}"+${TEXTS}["${key}"]+"${literal.endsWith(" ") ? " " : ""}")`;

/** The patches, without the package that they are for. */
export const REDOC_WORDS: Omit<Patch, "package" | "file">[] = [
  ...WORDS.map(([literal, key, matches = 1]) => ({
    name: key,
    find: `"${literal}"`,
    replace: readText(literal, key),
    matches,
  })),
  ...CONTENTS.map(([literal, key, matches = 1]) => ({
    name: key,
    find: new RegExp(`(?<=createElement\\(\\w+,(?:null|\\{[^{}]*\\}),)"${literal}"(?=\\))`),
    replace: readText(literal, key),
    matches,
  })),
  {
    name: "headings of parameters",
    find: /(\w+)," Parameters"/,
    replace: `${TEXTS}["redoc.parameters."+$1]??$1+" Parameters"`,
    matches: 1,
  },
];
