/** What the builder works out for the drivers and leaves in their spec, under keys that the reader never sees. */
import type { JsonObject } from "./openapi.ts";
import type { Pair } from "./wire/escaping.ts";

/** Sample values by name. There are several when the value is one of several options, and the first is the default. */
export type Samples = Record<string, unknown>;

/**
 * The keys of the `Samples` for a body that has no example. A body that is just a `$ref` has its schema's
 * name there instead, and that schema has the samples, so that operations share them.
 */
export const SAMPLE_KEYS = { request: "x-specsite-request", response: "x-specsite-response" } as const;

/** The key of the value that try-it starts a parameter from. It is no example, since the author did not write it. */
export const START_KEY = "x-specsite-start";

/** The key, at the root of a schema page's spec, of an Example Object with that schema's sample. */
export const SCHEMA_SAMPLE_KEY = "x-specsite-sample";

/** The key of the `Inputs` on a request's media type. */
export const INPUTS_KEY = "x-specsite-inputs";

/** What try-it's inputs for a form or a file are. */
export interface Inputs {
  /** The whole body is one file. */
  isFile?: true;
  /** The fields that take a file or a list of files. */
  files?: Record<string, "one" | "many">;
  /** The starting value of each field. A field that has none starts empty. */
  start?: JsonObject;
  /** The fields that have no input, since each value inside them has one. */
  split?: string[];
  /** The headers of each field's parts. */
  headers?: Record<string, Pair[]>;
}

/** The key of the media type of a `querystring` parameter, which the drivers are given as a `query` parameter. */
export const WHOLE_QUERY_KEY = "x-specsite-whole-query";
